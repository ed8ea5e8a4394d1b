//! Works the main control of each recipe in the `visibility` group.

use e2e::Page;

use crate::site;

/// Brings the demo's panel on screen, and scrolls it to `top`.
fn scroll_panel(page: &Page, top: i32) {
    page.scroll_into_view("#demo .panel");
    page.run(&format!("$('#demo .panel').scrollTop = {top}"));
    page.frames(2);
}

/// Waits until the first match in the demo has exactly this text.
fn wait_exactly(page: &Page, selector: &str, text: &str) {
    page.wait_eq(&format!("$('#demo {selector}').textContent"), text);
}

const END: i32 = 1_000_000;

#[test]
fn the_cards_in_view_light_up() {
    let page = site::open("in-view-basics");
    scroll_panel(&page, 0);
    page.wait_count("#demo .on", 3);
    scroll_panel(&page, END);
    page.wait_present("#demo p:last-child.on");
    page.wait_present("#demo p:first-child.off");
}

#[test]
fn a_stop_is_revealed_and_with_once_it_stays() {
    let page = site::open("reveal-on-scroll");
    let opacity = "getComputedStyle($('#demo article:last-child h3')).opacity";
    page.wait_eq(opacity, "0");
    page.click("#demo [type=checkbox]");
    scroll_panel(&page, END);
    page.wait_eq(opacity, "1");
    scroll_panel(&page, 0);
    page.wait_present("#demo article:first-child[data-visibility=in]");
    page.frames(3);
    assert_eq!(
        page.count("#demo article:last-child[data-visibility=in]"),
        1
    );
    page.click("#demo [type=checkbox]");
    page.wait_eq(opacity, "0");
}

#[test]
fn each_slider_of_the_playground_changes_the_verdict() {
    let page = site::open("playground");
    for (slider, value, verdict) in [
        ("Down", "130", "Out of view: 25% inside, out below"),
        ("Threshold", "20", "In view: 25% inside, out below"),
        ("Margin", "0", "Out of view: 0% inside, out below"),
        ("Root", "220", "In view: 25% inside, out below"),
        ("Down", "0", "In view: 100% inside, fully"),
        ("Across", "90", "In view: 50% inside, out right"),
    ] {
        page.set_value(&format!("#demo [name={slider}]"), value);
        wait_exactly(&page, "output", verdict);
    }
}

#[test]
fn the_target_of_the_playground_follows_the_mouse() {
    let page = site::open("playground");
    page.drag("#demo .target", 0, -200);
    wait_exactly(&page, "output", "In view: 50% inside, out above");
    page.drag("#demo .target", -90, 110);
    wait_exactly(&page, "output", "In view: 50% inside, out left");
    page.hover("#demo .root");
    page.frames(3);
    assert_eq!(page.eval("$('#demo [name=Across]').value"), "-90");
}

#[test]
fn the_measurements_follow_the_target_while_it_is_active() {
    let page = site::open("playground");
    let heights = r"$('#demo pre').textContent.match(/\d+(?=px high)/g).map(Number)";
    page.wait_eq(heights, [220, 80, 60]);
    for (slider, value) in [("Threshold", "0"), ("Down", "110"), ("Margin", "0")] {
        page.set_value(&format!("#demo [name={slider}]"), value);
    }
    page.wait_eq(heights, [140, 80, 0]);
    page.wait_text("#demo output", "In view: 0%");
    page.click("#demo [name='Touching counts']");
    page.wait_text("#demo output", "Out of view: 0%");

    page.click("#demo [name=Active]");
    page.frames(5);
    page.set_value("#demo [name=Down]", "0");
    page.frames(5);
    assert!(page.text("#demo output").starts_with("Out of view: 0%"));
    page.click("#demo [name=Active]");
    page.wait_eq(heights, [140, 80, 80]);
    page.wait_text("#demo output", "In view: 100%");
}

#[test]
fn the_marker_gives_each_event_with_its_direction() {
    let page = site::open("in-view-basics");
    page.frames(3);
    for (top, line) in [
        (400, "The marker entered, scrolling down ↓"),
        (END, "The marker left, scrolling down ↓"),
        (600, "The marker entered, scrolling up ↑"),
    ] {
        scroll_panel(&page, top);
        wait_exactly(&page, "output", line);
    }
}

#[test]
fn a_paused_message_is_read_only_after_resuming() {
    let page = site::open("delay-and-pause");
    page.set_value("#demo [type=range]", "0");
    page.click_text("#demo button", "Pause");
    wait_exactly(&page, "output", "Paused");
    scroll_panel(&page, 220);
    page.frames(5);
    assert_eq!(page.text("#demo output"), "Paused");
    page.click_text("#demo button", "Pause");
    wait_exactly(&page, "output", "Read");
    scroll_panel(&page, 0);
    page.click_text("#demo button", "Reset");
    wait_exactly(&page, "output", "Unread");
}

#[test]
fn the_navigation_marks_the_current_section() {
    let page = site::open("scroll-spy");
    page.click_text("#demo nav button", "Dunes");
    wait_exactly(&page, "[aria-current]", "Dunes");
    scroll_panel(&page, END);
    wait_exactly(&page, "[aria-current]", "Islands");
}

#[test]
fn the_feed_fails_recovers_and_ends() {
    let page = site::open("infinite-scroll");
    let scroll_until = |text: &str| {
        let script = "$('#demo .panel').scrollTop = 1e6, $('#demo .panel p').textContent";
        page.scroll_into_view("#demo .panel");
        page.wait_for(&format!("({script}).includes('{text}')"));
    };
    page.click("#demo [type=checkbox]");
    scroll_until("did not answer");
    page.click("#demo [type=checkbox]");
    page.click_text("#demo button", "Try again");
    scroll_until("That is all");
    assert_eq!(page.count("#demo img"), 36);
}

#[test]
fn an_image_keeps_its_element_as_the_feed_grows_and_another_day_starts_over() {
    let page = site::open("infinite-scroll");
    page.scroll_into_view("#demo .panel");
    page.wait_for("window.first = $('#demo img')");
    page.wait_for("($('#demo .panel').scrollTop = 1e6, $$('#demo img').length >= 18)");
    assert_eq!(
        page.eval("first === $('#demo img') && first.alt"),
        "Landscape 1"
    );

    page.click_text("#demo button", "Day 2");
    page.wait_eq("$('#demo img').alt", "Landscape 8");
    page.assert_no_console_errors();
}

#[test]
fn phrases_light_up_only_while_the_guard_is_held() {
    let page = site::open("plain-function");
    scroll_panel(&page, 0);
    wait_exactly(&page, "mark.lit", "standing still");
    wait_exactly(&page, "output", "Not finished");
    page.click("#demo [type=checkbox]");
    wait_exactly(&page, "output", "Not watching");
    page.frames(5);
    scroll_panel(&page, END);
    assert_eq!(page.count("#demo p:last-child mark.lit"), 0);
    page.click("#demo [type=checkbox]");
    page.wait_present("#demo p:last-child mark.lit");
    wait_exactly(&page, "output", "Read to the end");
}

#[test]
fn the_manual_detector_measures_only_when_asked() {
    let page = site::open("detectors");
    let last = "#demo .tile:last-child[data-visibility=in]";
    page.set_value("#demo select", "Debounced");
    scroll_panel(&page, END);
    page.wait_present(last);
    page.set_value("#demo select", "Manual");
    page.frames(10);
    scroll_panel(&page, 0);
    page.frames(5);
    assert_eq!(page.count(last), 1);
    page.click_text("#demo button", "Measure now");
    page.wait_count(last, 0);

    page.set_value("#demo select", "Own events");
    page.frames(10);
    scroll_panel(&page, END);
    page.wait_present(last);
    wait_exactly(&page, ".tile:last-child", "100%");
}

#[test]
fn covering_the_picture_puts_it_out_where_the_browser_can_tell() {
    let page = site::open("occlusion");
    let verdicts = "$$('#demo output').map((it) => it.textContent.split(' ')[0]).join()";
    let can_tell = page.get("'trackVisibility' in IntersectionObserver.prototype");
    page.scroll_into_view("#demo img");
    page.wait_eq(verdicts, "In,In");
    page.click_text("#demo button", "Cover");
    page.wait_present("#demo .cover");
    page.wait_eq(verdicts, if can_tell { "In,Out" } else { "In,In" });
}

#[test]
fn the_fakes_alone_decide_when_the_message_is_read() {
    let page = site::open("fake-viewport");
    page.set_value("#demo [type=range]", "60");
    page.wait_text("#demo label", "60%");
    for (clock, verdict) in [("Clock: 5 s", "Unread"), ("Clock: 10 s", "Read")] {
        page.click_text("#demo button", "Advance");
        wait_exactly(&page, "output", clock);
        assert_eq!(page.text("#demo b"), verdict);
    }
}

#[test]
fn the_row_keeps_one_width_of_days_ahead() {
    let page = site::open("infinite-scroll");
    page.run("window.row = $('#demo .days')");
    let ahead = "row.scrollWidth - row.scrollLeft >= 2 * row.clientWidth";
    page.wait_for(ahead);
    let days = page.count("#demo .days button");
    page.run("row.scrollLeft = 1e6");
    page.wait_for(&format!(
        "{ahead} && $$('#demo .days button').length > {days}"
    ));
}

#[test]
fn the_hook_follows_its_ref_from_one_message_to_the_next() {
    let page = site::open("delay-and-pause");
    page.set_value("#demo [type=range]", "0");
    scroll_panel(&page, 220);
    wait_exactly(&page, "output", "Read");
    scroll_panel(&page, 0);
    page.frames(3);
    assert_eq!(page.text("#demo output"), "Read");
    scroll_panel(&page, 220);
    page.click_text("#demo button", "Next message");
    wait_exactly(&page, "output", "Unread");
    scroll_panel(&page, 220);
    wait_exactly(&page, "output", "Read");
}
