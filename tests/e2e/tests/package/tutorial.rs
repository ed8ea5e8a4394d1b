//! The shop of `docs/tutorial.md`, made from that page's blocks. Each test is a step's "Check it".

use e2e::{Page, Site, built, serve, until};

fn site() -> Site {
    serve(built("shop"), "/")
}

fn open(page: Page, width: u32) -> Page {
    page.set_viewport(width, 800);
    page.goto("/");
    page
}

/// The images that the server was asked for, in order and without previews, such as `3-400.jpg`.
fn requested(page: &Page) -> Vec<String> {
    let names = page.log().names();
    names
        .iter()
        .filter_map(|name| name.strip_prefix("/pictures/landscape/"))
        .filter(|file| !file.ends_with("-24.jpg"))
        .map(str::to_owned)
        .collect()
}

#[test]
fn the_hero_comes_first_in_the_width_that_fits() {
    for (width, hero) in [(700, "0-800.jpg"), (1280, "0-1600.jpg")] {
        let page = open(Page::new(site()), width);
        page.wait_present(".hero img[data-lazy=loaded]");
        page.wait_present(".card img[data-lazy=loaded]");
        let files = requested(&page);
        assert_eq!(files[0], hero);
        assert!(
            files[1..].iter().all(|file| file.ends_with("-400.jpg")),
            "{files:?}"
        );
        page.assert_no_console_errors();
    }
}

#[test]
fn a_print_waits_behind_its_preview_in_the_box_that_it_will_have() {
    let page = Page::new(site());
    page.site().hold("/1-400.jpg");
    let page = open(page, 1280);
    let image = "$$('.card img')[1]";
    page.wait_for(&format!(
        "{image} && getComputedStyle({image}).backgroundImage.includes('1-24.jpg')"
    ));
    let size = format!("[{image}.offsetWidth, {image}.offsetHeight]");
    let waiting: [u32; 2] = page.get(&size);
    page.site().release("/1-400.jpg");
    page.wait_eq(&format!("{image}.dataset.lazy"), "loaded");
    assert_eq!(page.get::<[u32; 2]>(&size), waiting);
}

#[test]
fn a_print_that_fails_is_retried_then_falls_back_and_then_says_so() {
    let page = Page::at_scale(site(), 2.0);
    page.site().fail("/2-800.jpg", 404);
    page.site().fail("/3-", 404);
    let page = open(page, 800);
    page.wait_present(".card");
    page.scroll_into_view(".card:nth-child(4)");
    page.wait_for(
        "$('.card:nth-child(3) img[data-lazy=loaded]')?.currentSrc.endsWith('/2-400.jpg')",
    );
    assert_eq!(page.log().containing("/2-800.jpg").len(), 2);
    page.wait_text(".card:nth-child(4)", "No image");
    assert_eq!(page.count(".no-image"), 1);
}

#[test]
fn scrolling_brings_every_print_and_the_guide() {
    let page = open(Page::new(site()), 1280);
    page.wait_count(".card", 12);
    page.frames(5);
    assert_eq!(page.count(".later[data-lazy=idle]"), 1);
    assert_eq!(page.count(".sheets"), 0);

    until("the grid has ended", || {
        page.scroll_into_view(".prints .status");
        page.text(".prints .status") == "That is every print."
    });
    assert_eq!(page.count(".card"), 36);
    page.wait_present(".card:last-child img[data-lazy=loaded]");
    page.scroll_into_view(".later");
    page.wait_count(".later[data-lazy=loaded] .sheets div", 3);
    page.assert_no_console_errors();
}

#[test]
fn only_the_prints_on_screen_count_as_seen() {
    let page = open(Page::new(site()), 1280);
    page.wait_count(".card img[data-lazy=loaded]", 12);
    page.wait_eq("$('.seen').textContent", "Prints seen: 4");
    // The second row joins the first, which stays on screen and does not count again.
    page.scroll_to(200);
    page.wait_eq("$('.seen').textContent", "Prints seen: 8");
}
