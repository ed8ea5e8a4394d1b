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
