//! Reads the gallery's recipes from disk, for the build script, the highlighter and the tests.

mod app;
mod dependencies;
mod directives;
mod header;

use std::fs;
use std::path::Path;

pub use app::{App, CHECKOUT};
pub use dependencies::dependencies;
pub use directives::Directives;
use header::Header;

/// A folder of recipes.
#[derive(Debug, Clone, PartialEq)]
pub struct Group {
    /// The name of the folder and of its module.
    pub module: String,
    /// The heading in the navigation.
    pub title: String,
    /// What the group is for.
    pub summary: String,
    /// Its recipes, in the order that its `mod.rs` lists them.
    pub recipes: Vec<Recipe>,
}

/// One recipe file.
#[derive(Debug, Clone, PartialEq)]
pub struct Recipe {
    /// The name of the file, without `.rs`.
    pub module: String,
    /// The page's address, after `#/`.
    pub slug: String,
    /// The page's heading.
    pub title: String,
    /// When to use it.
    pub summary: String,
    /// What to try in the demo. May be empty.
    pub hint: String,
    /// The whole file, without its directives.
    pub source: String,
    /// What its `//>` lines say.
    pub directives: Directives,
    /// The names and texts of the files that it needs at the root of a crate.
    pub files: Vec<(String, String)>,
}

impl Recipe {
    /// Whether the code, comments aside, names this identifier.
    pub fn uses(&self, identifier: &str) -> bool {
        self.identifiers().any(|word| word == identifier)
    }

    /// The library's hooks and components that the code names, each once.
    pub fn api<'a>(&self, items: &'a [String]) -> Vec<&'a str> {
        let items = items.iter().map(String::as_str);
        items.filter(|item| self.uses(item)).collect()
    }

    /// The words, beyond its title and summary, that the filter finds it by: its own, the hooks
    /// and components that it uses, and the props that its key lines set.
    pub fn search_words(&self, api: &[String]) -> String {
        let key_lines = &self.directives.key_lines;
        let props = key_lines
            .match_indices('=')
            .filter_map(|(at, _)| key_lines[..at].rsplit(|c| !is_identifier(c)).next());
        let own = self.directives.words.iter().map(String::as_str);
        let mut words: Vec<_> = own
            .chain(self.api(api))
            .chain(props)
            .map(str::to_ascii_lowercase)
            .collect();
        words.sort();
        words.dedup();
        words.join(" ").trim().into()
    }

    fn identifiers(&self) -> impl Iterator<Item = &str> {
        code_lines(&self.source).flat_map(|line| line.split(|c| !is_identifier(c)))
    }
}

/// Reads every group under the `src/recipes` folder of `app`.
///
/// # Errors
/// Names the file that is unreadable, unlisted or without a header, or the address that is taken twice.
pub fn read(app: &Path) -> Result<Vec<Group>, String> {
    let root = app.join("src/recipes");
    let index = read_index(&root)?;
    let groups = index.links.iter().map(|name| read_group(&root, name));
    let groups = groups.collect::<Result<Vec<_>, _>>()?;

    let mut slugs: Vec<_> = groups
        .iter()
        .flat_map(|g| &g.recipes)
        .flat_map(|r| r.directives.replaces.iter().chain([&r.slug]))
        .collect();
    slugs.sort();
    match slugs.windows(2).find(|pair| pair[0] == pair[1]) {
        Some(pair) => Err(format!(
            "two recipes have the address #/{}, or replace it: rename one",
            pair[0]
        )),
        None => Ok(groups),
    }
}

/// The names of the public hooks and components of the library whose crate folder is `library`.
///
/// # Errors
/// Names the file or folder that is unreadable.
pub fn public_api(library: &Path) -> Result<Vec<String>, String> {
    let mut names = Vec::new();
    for folder in ["src/components", "src/hooks"] {
        collect_api(&library.join(folder), &mut names)?;
    }
    names.sort();
    Ok(names)
}

fn collect_api(path: &Path, names: &mut Vec<String>) -> Result<(), String> {
    if path.is_dir() {
        return entries(path)?
            .iter()
            .try_for_each(|name| collect_api(&path.join(name), names));
    }
    let source = read_file(path)?;
    let mut marked = false;
    for line in code_lines(&source) {
        if line.starts_with("#[") {
            marked |= line.starts_with("#[hook") || line.starts_with("#[component");
        } else if std::mem::take(&mut marked) {
            let name = line
                .strip_prefix("pub fn ")
                .and_then(|rest| rest.split(|c| !is_identifier(c)).next());
            names.extend(name.map(String::from));
        }
    }
    Ok(())
}

fn read_group(root: &Path, module: &str) -> Result<Group, String> {
    let folder = root.join(module);
    let index = read_index(&folder)?;
    let recipes = index.links.iter().map(|name| read_recipe(&folder, name));
    Ok(Group {
        module: module.into(),
        recipes: recipes.collect::<Result<_, _>>()?,
        title: index.title,
        summary: index.summary,
    })
}

fn read_recipe(folder: &Path, module: &str) -> Result<Recipe, String> {
    let path = folder.join(format!("{module}.rs"));
    let (header, file) = read_headed(&path)?;
    let (directives, source) =
        Directives::parse(&file).map_err(|problem| format!("{}: {problem}", path.display()))?;
    Ok(Recipe {
        module: module.into(),
        slug: module.replace('_', "-"),
        title: header.title,
        summary: header.summary,
        hint: header.hint,
        source,
        directives,
        files: read_files(&folder.join(module))?,
    })
}

fn read_files(folder: &Path) -> Result<Vec<(String, String)>, String> {
    let mut names = if folder.is_dir() {
        entries(folder)?
    } else {
        Vec::new()
    };
    names.retain(|name| !name.starts_with('.'));
    names.sort();
    let read = |name: String| read_file(&folder.join(&name)).map(|text| (name, text));
    names.into_iter().map(read).collect()
}

/// Reads a folder's `mod.rs`, whose header must list every module in the folder.
fn read_index(folder: &Path) -> Result<Header, String> {
    let path = folder.join("mod.rs");
    let (header, _) = read_headed(&path)?;
    for name in entries(folder)? {
        let module = name.trim_end_matches(".rs");
        let is_module = module != name || folder.join(&name).is_dir();
        let exempt = module == "mod" || name.starts_with('.');
        if is_module && !exempt && !header.links.iter().any(|link| link == module) {
            return Err(format!(
                "{}: add the line \"//! - [`{module}`]\"",
                path.display()
            ));
        }
    }
    Ok(header)
}

fn read_headed(path: &Path) -> Result<(Header, String), String> {
    let source = read_file(path)?;
    let header =
        Header::parse(&source).map_err(|problem| format!("{}: {problem}", path.display()))?;
    Ok((header, source))
}

fn read_file(path: &Path) -> Result<String, String> {
    fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))
}

fn entries(folder: &Path) -> Result<Vec<String>, String> {
    let names = fs::read_dir(folder).and_then(|entries| {
        entries
            .map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()))
            .collect()
    });
    names.map_err(|error| format!("{}: {error}", folder.display()))
}

fn code_lines(source: &str) -> impl Iterator<Item = &str> {
    source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
}

fn is_identifier(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}
