//! Works the main control of each recipe in the `visibility` group.

use e2e::{Page, until_eq};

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
fn the_threshold_decides_which_cards_light_up() {
    let page = site::open("in-view-basics");
    scroll_panel(&page, 0);
    page.wait_count("#demo li.on", 2);
    page.set_value("#demo [type=range]", "10");
    page.wait_count("#demo li.on", 3);
    scroll_panel(&page, END);
    page.wait_present("#demo li:last-child.on");
    page.wait_present("#demo li:first-child:not(.on)");
}

#[test]
fn a_stop_is_revealed_and_with_once_it_stays() {
    let page = site::open("reveal-on-scroll");
    let opacity = "getComputedStyle($('#demo article:last-child .stop')).opacity";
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
}

#[test]
fn each_slider_of_the_playground_changes_the_verdict() {
    let page = site::open("playground");
    for (slider, value, verdict) in [
        ("Target", "130", "Out of view25% inside"),
        ("Threshold", "20", "In view25% inside"),
        ("Margin", "0", "Out of view0% inside"),
        ("Root", "220", "In view25% inside"),
    ] {
        page.set_value(&format!("#demo [name={slider}]"), value);
        wait_exactly(&page, ".verdict", verdict);
    }
}

#[test]
fn the_ratio_and_edges_follow_the_scroll() {
    let page = site::open("ratio-and-edges");
    wait_exactly(&page, "span.on", "● below");
    scroll_panel(&page, 260);
    wait_exactly(&page, "span.on", "● fully");
    scroll_panel(&page, 400);
    wait_exactly(&page, "span.on", "● above");
    wait_exactly(&page, "output", "50%");
}

#[test]
fn the_measurements_follow_the_card_while_it_is_active() {
    let page = site::open("measurements");
    let heights = "$$('#demo td:last-child').map((cell) => Number(cell.textContent))";
    wait_exactly(&page, "output", "In view");
    page.wait_eq(heights, [240, 160, 0]);
    page.click("#demo [name='Touching counts']");
    wait_exactly(&page, "output", "Out of view");
    scroll_panel(&page, 96);
    wait_exactly(&page, ".card", "60% at the last report");
    page.wait_eq(heights, [240, 160, 96]);

    page.click("#demo [name=Active]");
    page.frames(5);
    scroll_panel(&page, 200);
    page.frames(5);
    assert_eq!(page.text("#demo .card"), "60% at the last report");
    page.click("#demo [name=Active]");
    page.wait_eq(heights, [240, 160, 160]);
}

#[test]
fn the_log_gives_each_event_with_its_direction() {
    let page = site::open("enter-and-leave");
    page.frames(3);
    for (top, line) in [
        (120, "Entered, scrolling down ↓"),
        (END, "Left, scrolling down ↓"),
        (400, "Entered, scrolling up ↑"),
    ] {
        scroll_panel(&page, top);
        wait_exactly(&page, ".log p", line);
    }
}

#[test]
fn a_paused_message_is_read_only_after_resuming() {
    let page = site::open("delay-and-pause");
    page.set_value("#demo [type=range]", "0");
    page.click_text("#demo button", "Pause");
    wait_exactly(&page, ".status b", "Paused");
    scroll_panel(&page, 220);
    page.frames(5);
    assert_eq!(page.text("#demo .status b"), "Paused");
    page.click_text("#demo button", "Pause");
    wait_exactly(&page, ".status b", "Read");
    scroll_panel(&page, 0);
    page.click_text("#demo button", "Reset");
    wait_exactly(&page, ".status b", "Unread");
}

#[test]
fn the_navigation_marks_the_current_section() {
    let page = site::open("scroll-spy");
    page.click_text("#demo nav button", "The dunes");
    wait_exactly(&page, "[aria-current]", "The dunes");
    scroll_panel(&page, END);
    wait_exactly(&page, "[aria-current]", "The islands");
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
fn the_feed_goes_on_where_it_was_after_back() {
    let page = site::open("infinite-scroll");
    let scroll_until = |count: usize| {
        page.scroll_into_view("#demo .panel");
        page.wait_for(&format!(
            "$$('#demo img').length >= {count} || ($('#demo .panel').scrollTop = 1e6, false)"
        ));
    };
    scroll_until(18);
    page.run("$('#demo .panel').scrollTop = 150");
    page.frames(3);
    page.click("#recipes a[href='#/endless-row']");
    site::wait_for_demo(&page, "endless-row");
    page.back();
    site::wait_for_demo(&page, "infinite-scroll");
    page.wait_eq("$('#demo .panel').scrollTop", 150);
    assert!(page.count("#demo img") >= 18);
    scroll_until(36);
    let names: Vec<_> = (1..=36)
        .map(|number| format!("Landscape {number}"))
        .collect();
    page.wait_eq("$$('#demo img').map((image) => image.alt)", names);

    page.click_text("#demo button", "Start over");
    page.wait_for("$$('#demo img').length < 36 && $('#demo img')?.alt === 'Landscape 1'");
    page.assert_no_console_errors();
}

#[test]
fn a_row_keeps_its_state_as_the_list_grows() {
    let page = site::open("growing-list");
    page.click("#demo [type=checkbox]");
    page.wait_for("($('#demo .panel').scrollTop = 1e6, $$('#demo label').length === 50)");
    page.wait_eq(
        "$$('#demo :checked').map((box) => box.parentNode.textContent)",
        ["Day 1"],
    );
}

#[test]
fn ten_thousand_grouped_rows_report_after_a_jump() {
    let page = site::open("grouped-rows");
    page.click_text("#demo button", "Time a scroll");
    page.wait_text("#demo output", "ms a frame");
    page.click_text("#demo button", "10,000");
    page.wait_count("#demo .panel p", 10_000);
    scroll_panel(&page, 5000 * 40 + 20);
    wait_exactly(&page, "p.on", "5001");
    page.wait_count("#demo p.on", 10);
}

#[test]
fn the_album_and_its_banner_load_when_it_is_reached() {
    let page = site::open("release-together");
    let banner = || page.log().count("/pictures/landscape/30-800.jpg");
    scroll_panel(&page, 0);
    page.frames(5);
    assert_eq!(
        (page.text("#demo output").as_str(), banner()),
        ("0 of 24 loaded", 0)
    );
    scroll_panel(&page, END);
    wait_exactly(&page, "output", "24 of 24 loaded");
    until_eq(banner, 1);
}

#[test]
fn phrases_light_up_only_while_the_guard_is_held() {
    let page = site::open("plain-function");
    scroll_panel(&page, 0);
    wait_exactly(&page, "mark.lit", "standing still");
    wait_exactly(&page, "output", "Not finished");
    page.click("#demo [type=checkbox]");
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
    page.click_text("#demo button", "Debounced");
    scroll_panel(&page, END);
    page.wait_present(last);
    page.click_text("#demo button", "Manual");
    page.wait_text("#demo fieldset", "Measure now");
    page.frames(10);
    scroll_panel(&page, 0);
    page.frames(5);
    assert_eq!(page.count(last), 1);
    page.click_text("#demo button", "Measure now");
    page.wait_count(last, 0);

    page.click_text("#demo button", "Own events");
    page.wait_count("#demo fieldset button", 6);
    page.frames(10);
    scroll_panel(&page, END);
    page.wait_present(last);
}

#[test]
fn covering_the_picture_puts_it_out_where_the_browser_can_tell() {
    let page = site::open("occlusion");
    let verdicts = "$$('#demo dd').map((it) => it.className).join()";
    let can_tell = page.get("'trackVisibility' in IntersectionObserver.prototype");
    page.scroll_into_view("#demo img");
    page.wait_eq(verdicts, "in,in");
    page.click_text("#demo button", "Cover");
    page.wait_present("#demo .cover");
    page.wait_eq(verdicts, if can_tell { "in,out" } else { "in,in" });
}

#[test]
fn the_fakes_alone_decide_when_the_message_is_read() {
    let page = site::open("fake-viewport");
    page.set_value("#demo [type=range]", "60");
    page.wait_text("#demo label output", "60%");
    for (clock, verdict) in [("Clock: 5 s", "Unread"), ("Clock: 10 s", "Read")] {
        page.click_text("#demo button", "Advance");
        wait_exactly(&page, ".clock", clock);
        assert_eq!(page.text("#demo b"), verdict);
    }
}

#[test]
fn the_row_keeps_one_width_of_days_ahead() {
    let page = site::open("endless-row");
    page.run("window.row = $('#demo .panel')");
    let ahead = "row.scrollWidth - row.scrollLeft >= 2 * row.clientWidth";
    page.wait_for(ahead);
    let days = page.count("#demo p");
    page.run("row.scrollLeft = 1e6");
    page.wait_for(&format!("{ahead} && $$('#demo p').length > {days}"));
}

#[test]
fn the_hook_follows_its_ref_from_one_element_to_another() {
    let page = site::open("changing-elements");
    scroll_panel(&page, 0);
    wait_exactly(&page, "[role=status] b", "Not seen");
    page.click_text("#demo button", "Near card");
    wait_exactly(&page, "[role=status] b", "Seen");
    page.click_text("#demo button", "Far card");
    wait_exactly(&page, "[role=status] b", "Not seen");
    scroll_panel(&page, END);
    wait_exactly(&page, "[role=status] b", "Seen");
}
