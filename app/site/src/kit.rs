//! `yew-lazy.tar`: the crate, the image tool and the samples, for a reader who has only the site.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use walkdir::WalkDir;

use crate::Result;

const ARCHIVE: &str = "yew-lazy.tar";

/// What it holds, at the same paths as in a checkout. The crate inherits from the first.
const PATHS: [&str; 8] = [
    "Cargo.toml",
    "README.md",
    "LICENSE-MIT",
    "LICENSE-APACHE",
    "crates/yew-lazy",
    "crates/yew-lazy-images",
    "app/assets",
    "app/photos",
];

/// HTML that introduces [`commands`].
pub const EXPLANATION: &str = "yew-lazy is not published yet, so <a href=\"yew-lazy.tar\" download>its folder</a>, \
    or a clone, goes beside your crate. Get it once, and make a crate.";

/// HTML for the commands that fetch it and make a crate beside it. The gallery fills in its own address.
pub fn commands() -> String {
    format!(
        "curl -f '<span data-site-address></span>{ARCHIVE}' \\\n  | tar -xkf -\ncargo new my-app\ncd my-app\n"
    )
}

pub fn write(site: &Path) -> Result<()> {
    let mut archive = tar::Builder::new(BufWriter::new(File::create(site.join(ARCHIVE))?));
    archive.mode(tar::HeaderMode::Deterministic);
    for path in PATHS {
        let entries = WalkDir::new(path).sort_by_file_name().into_iter();
        for entry in entries.filter_entry(|entry| entry.file_name() != "target") {
            let entry = entry?;
            if !entry.file_type().is_dir() {
                archive.append_path_with_name(
                    entry.path(),
                    Path::new("yew-lazy").join(entry.path()),
                )?;
            }
        }
    }
    Ok(archive.into_inner()?.flush()?)
}
