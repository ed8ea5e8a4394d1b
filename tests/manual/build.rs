//! Makes a module of each Rust block in the manual, and a pair of doctests of each wrong guess.

#[path = "src/pages.rs"]
mod pages;

use std::path::PathBuf;
use std::{env, fs};

use pages::{Block, Page};

/// What the manual says that every example takes for granted.
const IMPORTS: &str = "#[allow(unused_imports)] use {yew::prelude::*, yew_lazy::prelude::*};";

fn write(name: &str, code: &str) -> PathBuf {
    let file = PathBuf::from(env::var("OUT_DIR").expect("Cargo sets it")).join(name);
    fs::write(&file, code).expect("a folder to write in");
    file
}

/// Its file is named after its place, as `images_line_12.rs` is, so that an error leads to the block.
fn module(page: &Page, block: &Block) -> String {
    let stem = page.path.trim_start_matches("docs/").replace(".md", "");
    let stem = stem.to_lowercase().replace('-', "_");
    let name = format!("{stem}_line_{}", block.line);
    let code = block.code.replace("mod images;", "use crate::images;");
    let file = write(&format!("{name}.rs"), &format!("{code}\n{IMPORTS}\n"));
    format!("#[path = {file:?}]\nmod {name};\n")
}

/// The two differ only in the props, so nothing else can be what fails.
fn doctests(number: usize, [wrong, right]: &[String; 2]) -> String {
    let doctest = |kind: &str, props: &str| {
        let image = format!(r#"html! {{ <LazyImg src="a.jpg" alt="" {props} /> }}"#);
        format!("```{kind}\n{IMPORTS}\nlet _ = {image};\n```\n")
    };
    let both = doctest("compile_fail", wrong) + &doctest("", right);
    format!("#[doc = {both:?}]\nmod guess_{number} {{}}\n")
}

fn main() {
    println!("cargo::rerun-if-changed=../../README.md");
    println!("cargo::rerun-if-changed=../../docs");
    let mut code = String::new();
    for page in pages::all() {
        if !pages::BUILT_ELSEWHERE.contains(&page.path.as_str()) {
            let rust = page.blocks().into_iter().filter(|it| it.language == "rust");
            code.extend(rust.map(|block| module(&page, &block)));
        }
    }
    for (number, guess) in pages::guesses().iter().enumerate() {
        code += &doctests(number + 1, guess);
    }
    write("blocks.rs", &code);
}
