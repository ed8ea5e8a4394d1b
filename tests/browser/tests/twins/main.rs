//! Our components beside the plain elements that they replace, on pages that have CSS of their own.

mod cached;
mod defaults;
mod film;
mod matrix;
mod new_source;
mod order;
mod placeholders;
mod scene;

use browser_tests::prelude::*;
use browser_tests::quiet;

wasm_bindgen_test_configure!(run_in_browser);

/// Far enough to be outside every margin.
const FAR: i32 = 12_000;
/// What Tailwind and most other resets say of images.
const RESET: &str = "img, video { display: block; max-width: 100%; height: auto }";
const THUMBHASH: &str = "IAgqRZAqdr3Jx8Tm0Wf5bKs2NhVe";
const PIXEL: &str = "data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=";

fn css(rules: &str) -> Html {
    html! { <style>{ rules }</style> }
}

#[track_caller]
fn size(stage: &Stage, selector: &str) -> (f64, f64) {
    let rect = stage.rect(selector);
    (rect.width().round(), rect.height().round())
}
