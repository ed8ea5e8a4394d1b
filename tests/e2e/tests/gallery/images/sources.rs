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
    page.wait_text("#demo output", "1-200.jpg");
    page.set_value("#demo [type=range]", "690");
    page.wait_text("#demo output", "1-800.jpg");
    assert_eq!(
        requests_for(&page, "/1-"),
        ["landscape/1-200.jpg", "landscape/1-800.jpg"]
    );

    page.set_value("#demo select", "Media query");
    page.wait_text("#demo output", "2-800.jpg");
    page.set_value("#demo select", "Pixel density");
    page.wait_text("#demo output", "3-400.jpg");

    // The larger file is now in the cache.
    page.click("#replay");
    page.wait_text("#demo output", "1-200.jpg");
}

#[test]
fn the_best_fit_follows_the_box() {
    let page = site::open("responsive");
    page.set_value("#demo select", "Best fit");
    for (width, file) in [
        ("360", "portrait/5-400.jpg"),
        ("600", "landscape/5-800.jpg"),
        ("180", "square/5-200.jpg"),
        ("360", "portrait/5-400.jpg"),
    ] {
        page.set_value("#demo [type=range]", width);
        wait_file(&page, "img", file);
        page.wait_text("#demo output", file);
    }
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
        page.wait_eq("$('#demo figure img').width", width);
    };
    shows("pink-peaks-", "-640.webp", 480);
    wait_loaded(&page, ".photos img");
    page.click_text("#demo button", "Fixed, 240");
    page.click("#demo [alt='lakes/Green lake.jpg']");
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
