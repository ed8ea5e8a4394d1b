//! What is painted while a picture arrives, and after it has failed.

use e2e::{until, until_eq};

use crate::fixture::{open, wait_state};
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
fn over_a_placeholder_a_failure_shows_the_alt_text_and_no_icon() {
    let page = open("failed");
    page.wait_count("[data-lazy=error]", 2);
    until("the alt text", || red_pixels(&page, "#words") > 100);
    let covered = count_pixels(&page, "#spaces", |pixel| *pixel != [0, 0, 255]);
    assert_eq!(covered, 0);
    page.screenshot("failed");
}

/// A feature of Chromium's.
mod chromium {
    use super::*;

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
