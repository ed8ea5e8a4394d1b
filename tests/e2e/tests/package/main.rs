//! The crate's package, and the README's first example as a new app outside the checkout.
//! `scripts/lib/builds.sh` makes them.

use std::fs;
use std::process::Command;

use e2e::{Page, built, root, serve};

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
fn the_package_is_small_and_holds_the_readme_and_the_licences() {
    let archive = built("from-package").with_file_name("yew-lazy.crate");
    assert!(fs::metadata(&archive).unwrap().len() < 250_000);
    for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE"] {
        let member = format!("yew-lazy-{}/{file}", env!("CARGO_PKG_VERSION"));
        let mut tar = Command::new("tar");
        let packed = tar.arg("-xzOf").arg(&archive).arg(member).output().unwrap();
        assert!(
            packed.stdout == fs::read(root().join(file)).unwrap(),
            "{file} differs"
        );
    }
}

#[test]
fn the_package_works_in_a_new_app() {
    loads_lazily("from-package");
}

#[test]
fn the_git_repository_works_in_a_new_app() {
    loads_lazily("from-git");
}
