//! The recipes about pictures: which file is loaded, and what shows meanwhile.

mod looks;
mod sources;

use crate::pictures::{requested_numbers, wait_filled, wait_loaded};
use crate::site;

#[test]
fn opening_the_grid_requests_only_pictures_on_or_near_the_screen_each_once() {
    let page = site::blank();
    // With no cache to hide behind, a second request for a picture would reach the server.
    page.site().header("cache-control", "no-store");
    site::show(&page, "grid");
    page.wait_count("#demo img", 1000);
    wait_filled(&page, ".picture-grid");
    page.frames(10);
    page.wait_count("#demo img[data-lazy=loading]", 0);

    let numbers = requested_numbers(&page);
    assert!(
        numbers.is_sorted_by(|a, b| a < b),
        "requested twice: {numbers:?}"
    );
    let within = |screens: &str| -> usize {
        page.get(&format!("$$('#demo img').filter((img) => img.getBoundingClientRect().top < innerHeight * {screens}).length"))
    };
    let (on_screen, near) = (within("0.9"), within("3.5"));
    assert!(
        on_screen >= 8 && near <= 120,
        "{on_screen} on screen, {near} near"
    );
    assert!((0..on_screen).all(|n| numbers.contains(&n)), "{numbers:?}");
    assert!(
        numbers.iter().all(|n| *n < near),
        "{near} are near: {numbers:?}"
    );
}

#[test]
fn a_jump_in_the_grid_skips_the_pictures_between() {
    let page = site::open("grid");
    wait_filled(&page, ".picture-grid");
    page.scroll_into_view("#demo img:nth-of-type(600)");
    wait_loaded(&page, "img:nth-of-type(600)");
    wait_filled(&page, ".picture-grid");
    let numbers = requested_numbers(&page);
    assert!(
        numbers.iter().all(|n| *n < 120 || n.abs_diff(600) < 120),
        "{numbers:?}"
    );
}
