//! Writes each recipe's code and dependency lines as HTML, which the gallery fetches.
//!
//! Trunk runs this after every build, from the repository's root. Keeping the listings out of the
//! wasm keeps it small.

mod markup;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use markup::Highlighter;

fn main() -> Result<(), Box<dyn Error>> {
    let site = env::var_os("TRUNK_STAGING_DIR").ok_or("no staging folder: run `trunk build`")?;
    let folder = PathBuf::from(site).join("code");
    fs::create_dir_all(&folder)?;
    let highlighter = Highlighter::new();
    let write = |name: &str, text: &str| -> Result<(), Box<dyn Error>> {
        let path = folder.join(format!("{name}.txt"));
        Ok(fs::write(path, highlighter.html(text)?)?)
    };

    write(
        "first_example.rs",
        &fs::read_to_string("app/first_example.rs")?,
    )?;
    for group in catalog::read(Path::new("app"))? {
        for catalog::Recipe { slug, source, .. } in &group.recipes {
            write(&format!("{slug}.rs"), source)?;
            write(&format!("{slug}.toml"), &catalog::dependencies(source))?;
        }
    }
    Ok(())
}
