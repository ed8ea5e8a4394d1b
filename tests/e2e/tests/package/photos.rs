//! The app of `docs/photos.md`, made from a folder of photos by the installed tool.

use e2e::{Page, Site, built, serve, until_eq};

use crate::advice;

fn site() -> Site {
    serve(built("photo-app"), "/shop/")
}

/// The pictures that the server was asked for, without their hashes, such as `hero-640.webp`.
fn requested(page: &Page) -> Vec<String> {
    let names = page.log().sorted_names();
    let files = names
        .iter()
        .filter_map(|name| name.strip_prefix("/shop/images/"));
    let without_hash = |file: &str| {
        let mut words: Vec<&str> = file.split('-').collect();
        words.remove(words.len() - 2);
        words.join("-")
    };
    files.map(without_hash).collect()
}

#[test]
fn a_phone_and_a_desktop_each_fetch_the_files_that_fit() {
    let cases = [
        (
            600,
            ["birds-grey-heron-640.webp", "hero-640.webp"],
            [600, 338],
        ),
        (
            1200,
            ["birds-grey-heron-960.webp", "hero-1280.webp"],
            [800, 450],
        ),
    ];
    for (width, files, heron) in cases {
        let page = Page::new(site());
        advice::listen(&page);
        page.set_viewport(width, 1400);
        page.goto("/shop/");
        page.wait_count("img[data-lazy=loaded]", 2);
        page.frames(5);
        assert_eq!(requested(&page), files);
        assert_eq!(
            page.get::<[u32; 2]>("(({ width, height }) => [width, height].map((side) => Math.round(side + 0.1)))($$('img')[1].getBoundingClientRect())"),
            heron
        );
        assert_eq!(advice::heard(&page), [""; 0]);
        page.assert_no_console_errors();
    }
}

#[test]
fn the_hero_is_fetched_once_and_before_the_wasm_has_come() {
    let page = Page::new(site());
    page.site().hold(".wasm");
    page.set_viewport(1200, 800);
    page.goto("/shop/");
    until_eq(|| requested(&page), ["hero-1280.webp"]);
    assert_eq!(page.count("img"), 0);
    page.site().release(".wasm");
    page.wait_count("img[data-lazy=loaded]", 2);
    assert_eq!(
        requested(&page),
        ["birds-grey-heron-960.webp", "hero-1280.webp"]
    );
}

#[test]
fn on_a_nested_route_a_photo_waits_behind_its_preview_and_then_loads() {
    let page = Page::new(site());
    page.site().inject("addEventListener('DOMContentLoaded', () => history.replaceState(null, '', 'birds/waders/1'))");
    page.site().hold(".wasm");
    page.site().hold("heron");
    page.goto("/shop/");
    page.wait_eq("location.pathname", "/shop/birds/waders/1");
    page.site().release(".wasm");
    page.wait_for("$$('img').length && getComputedStyle($$('img')[1]).backgroundImage.includes('data:image/webp')");
    page.site().release("heron");
    page.wait_count("img[data-lazy=loaded]", 2);
    page.wait_eq("getComputedStyle($$('img')[1]).backgroundImage", "none");
}
