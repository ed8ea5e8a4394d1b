//! What is painted while a picture arrives, and after it has failed.

use e2e::{json, until, until_eq};

use crate::fixture::{assets, open, wait_state};
use crate::screenshot::{count_pixels, red_pixels};

#[test]
fn a_picture_shows_as_it_arrives_unless_it_is_to_show_whole() {
    let page = open("arriving");
    for id in ["#plain", "#instant"] {
        until("the first rows", || red_pixels(&page, id) > 0);
    }
    wait_state(&page, "#whole", "loading");
    assert_eq!(red_pixels(&page, "#whole"), 0);
    page.site().release("whole");
    until_eq(|| red_pixels(&page, "#whole"), 200 * 300);
}

#[test]
fn a_picture_that_began_off_screen_shows_what_has_arrived_once_it_is_on_screen() {
    let page = open("ahead");
    for (ahead, name) in [(4000, "a"), (10_400, "x")] {
        let id = format!("#{name}");
        page.scroll_to(ahead);
        until_eq(|| page.log().count(name), 1);
        page.scroll_into_view(&id);
        until("the first rows", || red_pixels(&page, &id) > 0);
        wait_state(&page, &id, "loading");
        assert_eq!(page.log().count(name), 1);
    }
}

#[test]
fn over_a_placeholder_a_failure_shows_the_alt_text_and_no_icon() {
    let page = open("failed");
    page.wait_count("[data-lazy=error]", 2);
    until("the alt text", || red_pixels(&page, "#words") > 100);
    let covered = count_pixels(&page, "#spaces", |pixel| *pixel != [0, 0, 255]);
    assert_eq!(covered, 0);
    page.screenshot("failed");
}

/// What only Chromium can report.
mod chromium {
    use super::*;

    #[test]
    fn a_row_that_starts_off_screen_costs_one_layout_at_most() {
        let page = open("ahead");
        page.frames(3);
        page.devtools("Performance.enable", json!({}));
        let layouts = || {
            let answer = page.devtools("Performance.getMetrics", json!({}));
            let mut metrics = answer["metrics"].as_array().unwrap().iter();
            let count = metrics.find(|metric| metric["name"] == "LayoutCount");
            count.unwrap()["value"].as_f64().unwrap()
        };
        let before = layouts();
        page.scroll_to(4000);
        until_eq(|| assets(&page), ["a", "b"]);
        page.frames(3);
        assert_eq!(layouts(), before);

        page.scroll_to(0);
        page.wait_count("[data-lazy=loading]", 0);
        page.frames(3);
        let before = layouts();
        page.scroll_to(10_400);
        until_eq(|| assets(&page), ["a", "b", "x", "y", "z"]);
        page.frames(3);
        // A new density changes the natural size.
        assert_eq!(layouts(), before + 1.0);
    }

    #[test]
    fn a_fading_hero_is_the_largest_contentful_paint_long_before_its_fade_ends() {
        let page = open("hero");
        page.run(
            "new PerformanceObserver((list) => (window.largest = list.getEntries().at(-1).url))
                .observe({ type: 'largest-contentful-paint', buffered: true })",
        );
        page.wait_for("largest.endsWith('hero')");
        assert_eq!(page.eval("document.getAnimations().length"), 1);
    }
}
