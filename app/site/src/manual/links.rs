//! Turns a link to a file of the repository into one to a page of the site.

use std::cell::{Cell, RefCell};
use std::fs;
use std::path::Path;

use crate::Result;
use crate::prose::ROOT;

/// A link to the repository's root leads to this download.
const ARCHIVE: &str = "yew-lazy.tar";
const IMAGES: [&str; 7] = [".avif", ".gif", ".jpeg", ".jpg", ".png", ".svg", ".webp"];
/// A folder is shown as one page, which more files would make too long to read.
const MOST_FILES: usize = 20;

/// What the site must hold for a link to work, by its path in the repository.
#[derive(Clone, PartialEq)]
pub enum Target {
    Markdown(String),
    Image(String),
    Code(String),
}

impl Target {
    /// From the site's root.
    pub fn url(&self) -> String {
        let flat = |path: &str| path.replace(['/', '.', ' '], "-");
        match self {
            Self::Markdown(path) => match path.strip_prefix("docs/") {
                Some("README.md") => "manual/index.html".into(),
                Some(name) => format!("manual/{}.html", flat(name.trim_end_matches(".md"))),
                None => format!("files/{}.html", flat(path)),
            },
            Self::Code(path) => format!("files/{}.html", flat(path)),
            Self::Image(path) => format!("files/{}", path.replace(['/', ' '], "-")),
        }
    }
}

pub struct Links<'a> {
    groups: &'a [catalog::Group],
    targets: RefCell<Vec<Target>>,
    written: Cell<usize>,
}

impl<'a> Links<'a> {
    /// Starts with every page in `docs/` still to write.
    pub fn new(groups: &'a [catalog::Group]) -> Self {
        let pages = files("docs").into_iter().filter(|it| it.ends_with(".md"));
        Self {
            groups,
            targets: RefCell::new(pages.map(Target::Markdown).collect()),
            written: Cell::new(0),
        }
    }

    pub fn next_unwritten(&self) -> Option<Target> {
        let at = self.written.replace(self.written.get() + 1);
        self.targets.borrow().get(at).cloned()
    }

    /// A link that leads nowhere stays as it is. It stops no build, and fails the test of links.
    pub fn resolve(&self, from: &str, link: &str) -> String {
        self.try_resolve(from, link).unwrap_or_else(|problem| {
            eprintln!("warning: {from}: the link to {link} {problem}");
            link.into()
        })
    }

    fn try_resolve(&self, from: &str, link: &str) -> Result<String> {
        if link.starts_with('#') || link.contains(':') {
            return Ok(link.into());
        }
        let (file, anchor) = link.split_at(link.find('#').unwrap_or(link.len()));
        let path = follow(from, &file.replace("%20", " ")).ok_or("leaves the repository")?;
        if path.is_empty() {
            return Ok(format!("{ROOT}{ARCHIVE}"));
        }
        if let Some(slug) = self.recipe(&path) {
            return Ok(format!("{ROOT}index.html#/{slug}"));
        }
        let target = match path {
            _ if !Path::new(&path).exists() => return Err("names no file".into()),
            _ if files(&path).len() > MOST_FILES => {
                return Err("names too large a folder to show: link to a file in it".into());
            }
            _ if path.ends_with(".md") => Target::Markdown(path),
            _ if IMAGES.iter().any(|it| path.ends_with(it)) => Target::Image(path),
            _ => Target::Code(path),
        };
        let url = format!("{ROOT}{}{anchor}", target.url());
        let mut targets = self.targets.borrow_mut();
        if !targets.contains(&target) {
            targets.push(target);
        }
        Ok(url)
    }

    fn recipe(&self, path: &str) -> Option<&str> {
        let (group, file) = path.strip_prefix("app/src/recipes/")?.split_once('/')?;
        let recipes = &self.groups.iter().find(|it| it.module == group)?.recipes;
        let module = file.strip_suffix(".rs")?;
        Some(&recipes.iter().find(|it| it.module == module)?.slug)
    }
}

/// The path that a relative link in the file `from` names.
fn follow(from: &str, link: &str) -> Option<String> {
    let mut path = Vec::from_iter(from.split('/'));
    path.pop();
    for step in link.split('/') {
        match step {
            "" | "." => {}
            ".." => _ = path.pop()?,
            name => path.push(name),
        }
    }
    Some(path.join("/"))
}

/// The file itself, or those under a folder, without what tools leave there.
pub fn files(path: &str) -> Vec<String> {
    let Ok(entries) = fs::read_dir(path) else {
        return vec![path.into()];
    };
    let names = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let mut names = Vec::from_iter(names);
    names.retain(|it| !it.starts_with('.') && !["dist", "node_modules", "target"].contains(&&**it));
    names.sort();
    Vec::from_iter(
        names
            .iter()
            .flat_map(|name| files(&format!("{path}/{name}"))),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Tests run in this crate's folder.
    #[test]
    fn a_link_leads_into_the_site_or_says_why_not() {
        let groups = catalog::read(Path::new("..")).unwrap();
        let (group, recipe) = (&groups[0], &groups[0].recipes[0]);
        let links = Links::new(&groups);
        let resolve = |link: &str| {
            let resolved = links.try_resolve("docs/a.md", link);
            resolved.unwrap_or_else(|problem| problem.to_string())
        };
        let file = format!("../app/src/recipes/{}/{}.rs", group.module, recipe.module);
        assert_eq!(resolve(&file), format!("../index.html#/{}", recipe.slug));
        assert_eq!(resolve("../"), "../yew-lazy.tar");
        assert_eq!(resolve("https://yew.rs"), "https://yew.rs");
        assert_eq!(resolve("../Cargo.toml"), "../files/Cargo-toml.html");
        assert!(links.next_unwritten() == Some(Target::Code("Cargo.toml".into())));
        assert_eq!(resolve("gone.md#top"), "names no file");
        assert_eq!(resolve("../../Cargo.toml"), "leaves the repository");
    }
}
