//! Release builds, which have been through LTO and wasm-opt and mark their components differently.

#[path = "../server/example/mod.rs"]
mod example;

use e2e::{Page, built, serve};

/// The build of the server-rendered example that `example` tests.
const PROFILE: &str = "release";

#[test]
fn the_gallery_loads_pictures_from_a_sub_path() {
    let site = serve(built("gallery-release"), "/some/where/");
    let page = Page::open(site, "/some/where/#/grid");
    page.wait_for("$$('img[data-lazy=loaded]').some((image) => image.naturalWidth > 0)");
    page.assert_no_console_errors();
}
