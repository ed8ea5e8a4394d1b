//! Writes the parts of the site that are not wasm.
//!
//! Trunk runs this after every build, from the repository's root.

mod code_block;
mod highlight;
mod home;
mod kit;
mod listings;

use std::env;
use std::path::{Path, PathBuf};

use highlight::Highlighter;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let site = env::var_os("TRUNK_STAGING_DIR").ok_or("no staging folder: run `trunk build`")?;
    let site = PathBuf::from(site);
    let groups = catalog::read(Path::new("app"))?;
    let highlighter = Highlighter::new();
    kit::write(&site)?;
    home::write(&site, &groups, &highlighter)?;
    listings::write(&site, &groups, &highlighter)
}
