//! The new apps that `scripts/lib/builds.sh` makes outside the checkout. Here is the README's.

mod advice;
mod pasted;
mod photos;
mod tutorial;

use e2e::{Page, built, serve};

/// Sees the example load its picture only once that is near.
fn loads_lazily(site: &str) {
    let page = Page::open(serve(built(site), "/"), "/");
    page.wait_for("$('img[data-lazy=idle]')");
    page.frames(5);
    assert_eq!(page.log().count("/heron.jpg"), 0);
    page.scroll_into_view("img");
    page.wait_for("$('img[data-lazy=loaded]')?.naturalWidth === 400");
    page.wait_text("p", "In view");
    assert_eq!(page.log().count("/heron.jpg"), 1);
    page.assert_no_console_errors();
}

#[test]
fn the_package_works_in_a_new_app() {
    loads_lazily("from-package");
}

#[test]
fn the_git_repository_works_in_a_new_app() {
    loads_lazily("from-git");
}
