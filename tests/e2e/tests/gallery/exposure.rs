//! The recipes that measure what was seen.

use e2e::Page;

use crate::site;

/// Brings the demo's first scroll panel wholly on screen, and scrolls it to `top`.
pub fn scroll_panel(page: &Page, top: u32) {
    page.run(&format!(
        "const panel = $('#demo [role=region]');
         panel.scrollIntoView({{ block: 'center', behavior: 'instant' }});
         panel.scrollTop = {top};"
    ));
}

/// Waits until the log has exactly `count` lines that start with `text`, and sees that it stays so.
#[track_caller]
fn assert_logged(page: &Page, text: &str, count: usize) {
    let lines = format!(
        "$$('#demo .log > *').filter((line) => line.textContent.startsWith('{text}')).length"
    );
    page.wait_eq(&lines, count);
    page.frames(5);
    assert_eq!(page.get::<usize>(&lines), count, "{text}");
}

#[test]
fn the_log_tells_of_exposures_and_leaves() {
    let page = site::open("exposure-log");
    scroll_panel(&page, 0);
    assert_logged(&page, "Saw", 2);
    scroll_panel(&page, 9000);
    for line in ["Left Lakes after", "Saw Islands", "Reached the end"] {
        assert_logged(&page, line, 1);
    }
    page.click("#demo [name='Count every entry']");
    scroll_panel(&page, 0);
    assert_logged(&page, "Saw Dunes", 2);
    page.assert_no_console_errors();
}

#[test]
fn each_preset_counts_no_sooner_than_its_dwell() {
    let page = site::open("dwell-presets");
    let counted_after = || {
        page.wait_text("#demo output", "Counted after");
        page.get::<u32>("parseInt($('#demo output').textContent.split(' ')[2])")
    };
    page.wait_text("#demo output", "Not counted");
    scroll_panel(&page, 200);
    assert!(counted_after() >= 1000);

    page.set_value("#demo select", "Video: 50% for 2 s of playback");
    page.wait_text("#demo output", "Not counted");
    scroll_panel(&page, 200);
    page.run("const video = $('#demo video'); video.muted = true; await video.play();");
    assert!(counted_after() >= 2000);
    page.assert_no_console_errors();
}

#[test]
fn a_key_counts_once_in_both_of_its_places_until_a_reset() {
    let page = site::open("exposure-log");
    scroll_panel(&page, 0);
    assert_logged(&page, "Saw Lakes", 1);
    scroll_panel(&page, 9000);
    assert_logged(&page, "Saw Islands", 1);
    assert_logged(&page, "Saw Lakes", 1);
    page.click("#demo article:last-of-type button");
    assert_logged(&page, "Saw Lakes", 2);
    assert_logged(&page, "Saw Islands", 1);
    page.click_text("#demo button", "New page view");
    assert_logged(&page, "Saw Islands", 2);
    page.assert_no_console_errors();
}

#[test]
fn the_dashboard_holds_impressions_until_their_batch_goes_out() {
    let page = site::open("impression-dashboard");
    let figures = "$$('#demo b').map(figure => Number(figure.textContent))";
    page.set_value("#demo [name='Batch size']", "20");
    page.set_value("#demo [name='Wait in seconds']", "120");
    // What was seen before that may be on the timer of the shorter wait.
    page.click_text("#demo button", "Send now");
    scroll_panel(&page, 0);
    page.wait_for(&format!("{figures}[0] + {figures}[1] >= 4"));
    scroll_panel(&page, 9000);
    page.wait_for(&format!(
        "{figures}[0] + {figures}[1] >= 8 && {figures}[0] > 0"
    ));
    let [waiting, delivered, batches] = page.get::<[u32; 3]>(figures);
    page.click_text("#demo button", "Send now");
    page.wait_eq(&format!("{figures}[2]"), batches + 1);
    assert!(page.get::<[u32; 3]>(figures)[1] >= delivered + waiting);
    page.wait_text("#demo .log", "Saw Islands");
    page.wait_text("#demo .log", "Sent a batch of");
    page.assert_no_console_errors();
}

#[test]
fn a_hidden_advert_counts_only_once_it_shows() {
    let page = site::open("exposure-log");
    scroll_panel(&page, 0);
    assert_logged(&page, "Saw Dunes", 1);
    assert_logged(&page, "Saw Advert", 0);
    page.click("#demo [name='Show the advert']");
    assert_logged(&page, "Saw Advert", 1);
    page.click("#demo [name='Show the advert']");
    assert_logged(&page, "Left Advert", 1);
}
