//! Device scales and window sizes.

use e2e::Page;

use crate::fixture::{assets, noted, open, site, visit, wait_state};

fn open_at_scale(scale: f64, fixture: &str) -> Page {
    let page = Page::at_scale(site(), scale);
    visit(&page, fixture);
    page
}

#[test]
fn threshold_one_is_met_at_fractional_device_scales() {
    for scale in [1.1, 1.25] {
        let page = open_at_scale(scale, "fractions");
        page.wait_eq(&noted("entered"), 12);
        page.wait_eq(&noted("exposed"), 12);
    }
}

#[track_caller]
fn assert_files(page: &Page, expected: [&str; 5]) {
    page.wait_count("[data-lazy=loaded]", 5);
    page.frames(5);
    assert_eq!(assets(page), expected);
}

#[test]
fn at_device_scale_two_each_picture_fetches_only_its_dense_file() {
    let files = [
        "auto-600w",
        "behind-2x",
        "dense-2x",
        "sized-600w",
        "wide-2x",
    ];
    assert_files(&open_at_scale(2.0, "density"), files);
}

#[test]
fn at_device_scale_one_each_picture_fetches_only_its_plain_file() {
    let files = [
        "auto-300w",
        "behind-1x",
        "dense-1x",
        "sized-300w",
        "wide-1x",
    ];
    assert_files(&open("density"), files);
}

#[test]
fn resizing_the_window_fetches_only_the_matching_background_and_keeps_its_gradient() {
    let page = open("breakpoints");
    wait_state(&page, "#hero", "loaded");
    let mut expected = Vec::new();
    for (width, name) in [(1280, "large"), (800, "medium"), (400, "small")] {
        page.set_viewport(width, 800);
        let background = "getComputedStyle($('#hero')).backgroundImage";
        page.wait_for(&format!("{background}.includes('/{name}')"));
        let layers: String = page.get(background);
        assert!(layers.starts_with("linear-gradient("), "{layers}");
        page.frames(5);
        expected.push(name);
        assert_eq!(assets(&page), expected);
    }
}
