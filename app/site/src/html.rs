//! Small pieces of HTML.

pub use crate::code_block::escape;

pub fn link(url: &str, html: &str) -> String {
    format!("<a href=\"{}\">{html}</a>", escape(url))
}

/// The pieces, one after the other.
pub fn join<T>(items: impl IntoIterator<Item = T>, html: impl FnMut(T) -> String) -> String {
    items.into_iter().map(html).collect()
}
