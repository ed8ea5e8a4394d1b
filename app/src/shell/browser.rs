//! The few DOM calls that several parts of the shell make.

use web_sys::{Document, HtmlElement, Window};
use yew::NodeRef;

pub fn window() -> Window {
    web_sys::window().expect("the gallery runs in a browser")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

pub fn focus(node: &NodeRef) {
    if let Some(element) = node.cast::<HtmlElement>() {
        element.focus().ok();
    }
}

pub fn media_matches(query: &str) -> bool {
    matches!(window().match_media(query), Ok(Some(list)) if list.matches())
}
