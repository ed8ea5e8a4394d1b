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

pub fn choose(page: &Page, label: &str) {
    page.click_text("#demo button", label);
    page.wait_for(&format!(
        "$$('#demo [aria-pressed=true]').some(button => button.textContent === '{label}')"
    ));
}

#[test]
fn the_log_follows_the_threshold_and_tells_of_leaves() {
    let page = site::open("exposure-log");
    scroll_panel(&page, 0);
    page.wait_count("#demo .seen", 2);
    page.frames(5);
    assert_eq!(page.count("#demo .log .expose"), 2);
    choose(&page, "Any part");
    scroll_panel(&page, 0);
    page.wait_count("#demo .seen", 3);
    scroll_panel(&page, 9000);
    page.wait_text("#demo .log", "leave Heron Lake, seen");
    page.wait_text("#demo .log", "expose Gull Islands");
    page.wait_text("#demo .log", "expose The end of the list");
    page.assert_no_console_errors();
}

#[test]
fn each_preset_counts_no_sooner_than_its_dwell() {
    let page = site::open("dwell-presets");
    let counted_after = || {
        page.wait_text("#demo output", "Counted after");
        page.get::<u32>("parseInt($('#demo output').textContent.split(' ')[2])")
    };
    page.wait_text("#demo output", "Waiting for 50% in view for 1 s");
    scroll_panel(&page, 200);
    assert!(counted_after() >= 1000);

    choose(&page, "Video");
    page.wait_text("#demo output", "2 s of playback");
    scroll_panel(&page, 200);
    page.run("const video = $('#demo video'); video.muted = true; await video.play();");
    assert!(counted_after() >= 2000);
    page.assert_no_console_errors();
}

#[test]
fn keys_count_a_print_once_across_lists_until_a_reset() {
    let page = site::open("keys-and-resets");
    let expect = |counts: [u32; 4]| {
        page.run("$('#demo ul').scrollIntoView({ block: 'center', behavior: 'instant' })");
        let read = "$$('#demo .count').map(cell => Number(cell.textContent))";
        page.wait_eq(read, counts);
        page.frames(5);
        assert_eq!(page.get::<[u32; 4]>(read), counts);
    };
    expect([1, 1, 1, 0]);
    choose(&page, "Popular");
    expect([1, 1, 1, 1]);
    page.click("#demo [aria-label='Reset Dunes']");
    expect([1, 1, 2, 1]);
    page.click("#demo .reset");
    expect([2, 1, 3, 2]);
    page.assert_no_console_errors();
}

#[test]
fn the_dashboard_holds_impressions_until_their_batch_goes_out() {
    let page = site::open("impression-dashboard");
    let figures = "$$('#demo dd').map(figure => Number(figure.textContent))";
    choose(&page, "20");
    choose(&page, "600 s");
    // What was seen before that may be on the timer of the shorter wait.
    page.click("#demo .send");
    scroll_panel(&page, 0);
    page.wait_for(&format!("{figures}[0] + {figures}[1] >= 4"));
    scroll_panel(&page, 9000);
    page.wait_for(&format!(
        "{figures}[0] + {figures}[1] >= 8 && {figures}[0] > 0"
    ));
    let [waiting, delivered, batches] = page.get::<[u32; 3]>(figures);
    page.click("#demo .send");
    page.wait_eq(&format!("{figures}[2]"), batches + 1);
    assert!(page.get::<[u32; 3]>(figures)[1] >= delivered + waiting);
    page.assert_no_console_errors();
}

#[test]
fn hidden_slots_count_only_once_they_show() {
    const STATUSES: &str = "$$('#demo output').map((output) => output.textContent)";
    let page = site::open("hidden-slots");
    page.scroll_into_view("#demo ul");
    page.frames(8);
    page.wait_eq(STATUSES, ["Not counted"; 3]);
    page.click("#demo [type=checkbox]");
    page.wait_eq(STATUSES, ["Counted"; 3]);
}
