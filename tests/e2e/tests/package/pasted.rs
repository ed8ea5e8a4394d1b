//! Recipes that were pasted into new crates as their pages say, beside the site's download of the crate.

use e2e::{Page, built, serve};

/// The `data-lazy` of the images on screen, and whether each has pixels.
const ON_SCREEN: &str = "[...new Set($$('img').filter((img) => {
    const box = img.getBoundingClientRect();
    return box.width > 0 && box.top < innerHeight && box.left < innerWidth;
}).map((img) => `${img.dataset.lazy} ${img.naturalWidth > 0}`))]";

fn shows_its_images(slug: &str) -> Page {
    let page = Page::open(serve(built(&format!("pasted-{slug}")), "/"), "/");
    page.wait_eq(ON_SCREEN, ["loaded true"]);
    page.assert_no_console_errors_but(&["missing"]);
    page
}

#[test]
fn the_hero_shows_its_images() {
    shows_its_images("hero-image");
}

#[test]
fn the_markdown_article_is_made_by_its_build_script() {
    shows_its_images("markdown-article");
}

#[test]
fn the_feed_works_under_its_own_router() {
    let page = shows_its_images("router-feed");
    let items = page.count("a img");
    page.click("a img");
    page.wait_count("a img", 0);
    page.back();
    page.wait_for(&format!("$$('a img').length >= {items}"));
    page.wait_eq(ON_SCREEN, ["loaded true"]);
}
