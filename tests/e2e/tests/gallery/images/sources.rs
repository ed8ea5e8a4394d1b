//! Which file a picture asks for.

use e2e::Page;

use crate::pictures::{assert_waiting, requested, wait_file, wait_loaded};
use crate::site;

fn requests_for(page: &Page, part: &str) -> Vec<String> {
    let mut names = requested(page);
    names.retain(|name| name.contains(part));
    names
}

#[test]
fn a_measured_picture_moves_up_to_a_larger_file_as_it_grows() {
    let page = site::open("responsive");
    page.wait_text("#demo figure:nth-child(1) output", "1-200.jpg");
    page.wait_text("#demo figure:nth-child(2) output", "2-400.jpg");
    page.wait_text("#demo figure:nth-child(3) output", "3-400.jpg");

    page.set_value("#demo [type=range]", "100");
    page.wait_text("#demo figure:nth-child(1) output", "1-800.jpg");
    assert_eq!(
        requests_for(&page, "/1-"),
        ["landscape/1-200.jpg", "landscape/1-800.jpg"]
    );
}

#[test]
fn only_the_best_format_on_offer_is_requested() {
    let page = site::open("art-direction");
    page.wait_text("#demo .formats output", "0-800.avif");
    assert_eq!(requests_for(&page, "/0-"), ["landscape/0-800.avif"]);
    page.click("#demo [name=avif]");
    page.wait_text("#demo .formats output", "0-800.webp");
    page.click("#demo [name=webp]");
    page.wait_text("#demo .formats output", "0-800.jpg");
}

#[test]
fn the_crop_follows_the_breakpoint_and_the_shape_of_the_window() {
    let page = site::open("art-direction");
    page.wait_text("#demo .crops output", "landscape/6-800.jpg");
    page.set_value("#demo [type=range]", "2000");
    page.wait_text("#demo .crops output", "square/6-400.jpg");
    page.set_viewport(700, 1000);
    page.wait_text("#demo .crops output", "portrait/6-400.jpg");
    page.set_value("#demo [type=range]", "600");
    page.wait_text("#demo .crops output", "portrait/6-800.jpg");
}

#[test]
fn the_best_fit_follows_the_box_and_the_density() {
    let page = site::open("best-fit");
    wait_file(&page, "img", "landscape/5-400.jpg");
    page.set_value("#demo [name=Height]", "400");
    wait_file(&page, "img", "portrait/5-400.jpg");
    page.wait_text("#demo [aria-current=true]", "400 × 600");
    page.set_value("#demo [name=Density]", "2");
    wait_file(&page, "img", "landscape/5-1200.jpg");

    page.click("#demo [type=checkbox]");
    page.set_value("#demo [name=Density]", "1");
    wait_file(&page, "img", "portrait/5-400.jpg");
    page.set_value("#demo [name=Height]", "100");
    wait_file(&page, "img", "landscape/5-400.jpg");
}

#[test]
fn the_first_source_that_works_shows_and_then_the_error_view() {
    let page = site::open("fallbacks");
    wait_file(&page, "img", "landscape/13-800.jpg");
    page.wait_text("#demo output", "Attempt 2 loaded");
    assert_eq!(
        requested(&page),
        ["missing/12-800.jpg", "landscape/13-800.jpg"]
    );

    page.click("#demo [name=Mirror]");
    wait_file(&page, "img", "landscape/14-800.jpg");
    page.click("#demo [name='Stock picture']");
    page.wait_text("#demo .sorry", "not available");
    page.click("#demo [name=Original]");
    wait_file(&page, "img", "landscape/12-800.jpg");
    page.wait_count("#demo .sorry", 0);
    page.assert_no_console_errors_but(&["missing"]);
}

#[test]
fn rules_build_the_url_in_order() {
    let page = site::open("url-rules");
    wait_file(&page, "img", "/pictures/landscape/2-800.jpg?quality=80");
    page.click("#demo [name=Version]");
    page.wait_text("#demo output", "2-800.jpg?quality=80&v=7");
    page.click("#demo [name='Prefer WebP']");
    page.wait_text("#demo output", "2-800.webp?quality=80&v=7");
    page.assert_no_console_errors();
}

#[test]
fn the_loader_fetches_each_picture_once_with_the_token() {
    let page = site::open("custom-loader");
    page.scroll_into_view("#demo .pictures");
    assert_waiting(&page, "img");
    page.click_text("#demo button", "Sign in");
    page.wait_count("#demo img[src^='blob:']", 6);
    wait_loaded(&page, "img");

    let log = page.log();
    let tokens: Vec<_> = log
        .containing("-400.jpg")
        .iter()
        .map(|hit| hit.header("authorization"))
        .collect();
    assert_eq!(tokens, [Some("Bearer demo-token"); 6]);

    page.click_text("#demo button", "Sign out");
    page.wait_count("#demo img[src^='blob:']", 0);
}

#[test]
fn a_photo_from_the_folder_takes_the_file_that_its_layout_needs() {
    let page = site::open("photo-folder");
    let shows = |start: &str, end: &str, width: u32| {
        page.wait_text("#demo output", start);
        page.wait_text("#demo output", end);
        page.wait_eq("$('#demo .parent img').width", width);
    };
    shows("pink-peaks-", "-640.webp", 480);
    wait_loaded(&page, ".photos img");
    page.click_text("#demo button", "Fixed, 240");
    page.click("#demo [title='lakes/Green lake.jpg']");
    shows("lakes-green-lake-", "-320.webp", 240);
    page.click_text("#demo button", "Full width");
    page.wait_text("#demo output", "-960.webp");
    let mut names = page.log().names();
    names.retain(|name| name.starts_with("/images/"));
    assert!(
        names.iter().all(|name| name.ends_with(".webp")),
        "{names:?}"
    );
}
