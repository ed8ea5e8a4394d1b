//! The few DOM calls that several parts of the shell make.

use web_sys::{Document, Element, Window};

pub fn window() -> Window {
    web_sys::window().expect("the gallery runs in a browser")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

/// A part of the frame in `index.html`.
pub fn frame_part(selector: &str) -> Element {
    let found = document().query_selector(selector).ok().flatten();
    found.expect("index.html has the frame")
}
