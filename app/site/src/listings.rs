//! Each recipe's code and dependency lines as HTML, which the gallery fetches.

use std::fs;
use std::path::Path;

use crate::Result;
use crate::highlight::Highlighter;

pub fn write(site: &Path, groups: &[catalog::Group], highlighter: &Highlighter) -> Result<()> {
    let folder = site.join("code");
    fs::create_dir_all(&folder)?;
    let write = |name: &str, text: &str| -> Result<()> {
        let path = folder.join(format!("{name}.txt"));
        Ok(fs::write(path, highlighter.html(text)?)?)
    };

    write(
        "first_example.rs",
        &fs::read_to_string("app/first_example.rs")?,
    )?;
    for group in groups {
        for catalog::Recipe { slug, source, .. } in &group.recipes {
            write(&format!("{slug}.rs"), source)?;
            write(&format!("{slug}.toml"), &catalog::dependencies(source))?;
        }
    }
    Ok(())
}
