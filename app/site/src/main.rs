//! Writes the parts of the site that are not wasm.
//!
//! Trunk runs this after every build, from the repository's root.

mod api;
mod code_block;
mod highlight;
mod home;
mod html;
mod kit;
mod listings;
mod manual;
mod page;
mod prose;
mod reference;
mod search;

use std::env;
use std::path::{Path, PathBuf};

use api::Api;
use highlight::Highlighter;
use reference::Reference;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let site = env::var_os("TRUNK_STAGING_DIR").ok_or("no staging folder: run `trunk build`")?;
    let site = PathBuf::from(site);
    let groups = catalog::read(Path::new("app"))?;
    let highlighter = Highlighter::new();
    let api = Api::read()?;
    kit::write(&site)?;
    home::write(&site, &groups, &highlighter, &api)?;
    listings::write(&site, &groups, &highlighter, &api)?;

    let mut index = search::Index::default();
    let manual = manual::write(&site, &groups, &highlighter, &api, &mut index)?;
    Reference::new(&groups, &highlighter, &api, &manual).write(&site, &mut index)?;
    index.write(&site)?;
    page::write_shared(&site)
}
