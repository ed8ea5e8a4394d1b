//! Renders article.md to HTML while the crate is built.

use std::path::Path;
use std::{env, fs};

use pulldown_cmark::{Parser, html};

pub fn main() {
    let mut article = String::new();
    html::push_html(&mut article, Parser::new(include_str!("article.md")));
    let folder = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&folder).join("article.html"), article).expect("OUT_DIR is writable");
}
