//! Opens the built gallery.

use std::env;

use e2e::{Page, Site, built, root, serve};

/// Turns a request to any other host into a console error, and stops it.
const OWN_HOST_ONLY: &str = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";

/// The build that `GALLERY` names, or the debug one, served at `prefix`.
pub fn gallery(prefix: &str) -> Site {
    let build = env::var("GALLERY").unwrap_or_else(|_| "gallery".into());
    let site = serve(built(&build), prefix);
    site.header("content-security-policy", OWN_HOST_ONLY);
    site
}

/// An empty tab, to be set up before [`show`].
pub fn blank() -> Page {
    Page::new(gallery("/"))
}

/// A tab that shows a recipe and its code.
pub fn open(slug: &str) -> Page {
    let page = blank();
    show(&page, slug);
    // Until its code has come, the page may be too short to scroll as far as a test asks.
    wait_for_code(&page);
    page
}

/// Goes to a recipe, and waits for its demo.
pub fn show(page: &Page, slug: &str) {
    page.goto(&format!("/#/{slug}"));
    wait_for_demo(page, slug);
}

pub fn wait_for_demo(page: &Page, slug: &str) {
    page.wait_present(&format!("#demo[data-recipe='{slug}'] > *"));
}

/// Waits for the HTML that a recipe's page or the home page fetches.
pub fn wait_for_code(page: &Page) {
    page.wait_present("[data-fragment=ready] .listing");
}

/// The recipes as they are on disk.
pub fn groups() -> Vec<catalog::Group> {
    catalog::read(&root().join("app")).expect("well-formed recipes")
}

pub fn recipes() -> Vec<catalog::Recipe> {
    groups()
        .into_iter()
        .flat_map(|group| group.recipes)
        .collect()
}
