//! Writes each recipe's code and dependency lines as HTML, which the gallery fetches.
//!
//! Trunk runs this after every build, from the repository's root. Keeping the listings out of the wasm keeps it small.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use syntect::html::{ClassStyle, ClassedHTMLGenerator};
use syntect::parsing::SyntaxSet;
use syntect::util::LinesWithEndings;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let site = env::var_os("TRUNK_STAGING_DIR")
        .ok_or("TRUNK_STAGING_DIR is not set: run `trunk build`")?;
    let folder = PathBuf::from(site).join("code");
    fs::create_dir_all(&folder)?;
    let syntaxes = SyntaxSet::load_defaults_newlines();
    // The bundled grammars have no TOML, and Rust's colours the strings of a dependency table just as well.
    let write = |name: String, text: &str| -> Result<()> {
        Ok(fs::write(folder.join(name), highlight(&syntaxes, text)?)?)
    };

    for recipe in catalog::read(Path::new("app"))?
        .iter()
        .flat_map(|group| &group.recipes)
    {
        write(format!("{}.rs.html", recipe.slug), &recipe.source)?;
        write(
            format!("{}.toml.html", recipe.slug),
            &catalog::dependencies(&recipe.source),
        )?;
    }
    Ok(())
}

/// Rust as HTML, with a class `hl-<word>` for each word of each scope.
fn highlight(syntaxes: &SyntaxSet, text: &str) -> Result<String> {
    let rust = syntaxes
        .find_syntax_by_extension("rs")
        .ok_or("syntect has no grammar for Rust")?;
    let classes = ClassStyle::SpacedPrefixed { prefix: "hl-" };
    let mut html = ClassedHTMLGenerator::new_with_class_style(rust, syntaxes, classes);
    for line in LinesWithEndings::from(text) {
        html.parse_html_for_line_which_includes_newline(line)?;
    }
    Ok(html.finalize())
}
