//! Every link resolves, in the built site and in the repository. These read files and need no browser.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use e2e::root;
use pulldown_cmark::{Options, Parser};
use scraper::{Html, Selector};
use url::Url;

use crate::{reference, site};

/// The addresses that a page names, and those that it can be given.
#[derive(Default)]
struct Document {
    /// Where the user can go.
    links: Vec<String>,
    /// What the browser fetches by itself.
    resources: Vec<String>,
    anchors: Vec<String>,
}

impl Document {
    fn parse(html: &str) -> Self {
        let mut document = Self::default();
        let page = Html::parse_document(html);
        for element in page.root_element().descendent_elements() {
            let values = |names: &[&str]| {
                Vec::from_iter(
                    names
                        .iter()
                        .filter_map(|it| element.attr(it).map(String::from)),
                )
            };
            document.anchors.extend(values(&["id"]));
            match element.value().name() {
                "a" => document.links.extend(values(&["href"])),
                _ => document
                    .resources
                    .extend(values(&["href", "src", "poster"])),
            }
        }
        document
    }

    /// With the anchors that GitHub gives to headings.
    fn parse_markdown(source: &str) -> Self {
        let mut html = String::new();
        pulldown_cmark::html::push_html(&mut html, Parser::new_ext(source, Options::ENABLE_TABLES));
        let mut document = Self::parse(&html);
        let headings = Selector::parse("h1, h2, h3, h4, h5, h6").unwrap();
        let mut counts = BTreeMap::new();
        for heading in Html::parse_document(&html).select(&headings) {
            let mut anchor = heading
                .text()
                .collect::<String>()
                .to_lowercase()
                .replace(' ', "-");
            anchor.retain(|c| c.is_alphanumeric() || "-_".contains(c));
            let count = counts
                .entry(anchor.clone())
                .and_modify(|it| *it += 1)
                .or_insert(0);
            document.anchors.push(if *count == 0 {
                anchor
            } else {
                format!("{anchor}-{count}")
            });
        }
        document
    }
}

/// Documents by their paths in a folder, which a link must not leave.
struct Web {
    folder: PathBuf,
    documents: BTreeMap<String, Document>,
}

impl Web {
    fn of_site(folder: &Path, slugs: &[String]) -> Self {
        let mut documents = BTreeMap::new();
        for file in files(folder, ".html") {
            let html = fs::read_to_string(folder.join(&file)).unwrap();
            documents.insert(file, Document::parse(&html));
        }
        // The gallery takes any anchor for a route.
        let routes = slugs.iter().map(|slug| format!("/{slug}"));
        documents.get_mut("index.html").unwrap().anchors = routes.chain(["/".into()]).collect();

        let index = fs::read(folder.join("manual/search.json")).unwrap();
        let entries: Vec<[String; 4]> = serde_json::from_slice(&index).unwrap();
        let links = entries
            .iter()
            .map(|entry| format!("../{}", entry[2]))
            .collect();
        documents.insert(
            "manual/search.json".into(),
            Document {
                links,
                ..Document::default()
            },
        );
        Self {
            folder: folder.into(),
            documents,
        }
    }

    fn of_markdown(folder: &Path, files: impl IntoIterator<Item = String>) -> Self {
        let read = |file: String| {
            let source = fs::read_to_string(folder.join(&file)).unwrap();
            (file, Document::parse_markdown(&source))
        };
        Self {
            folder: folder.into(),
            documents: files.into_iter().map(read).collect(),
        }
    }

    fn faults(&self) -> Vec<String> {
        let mut faults = Vec::new();
        for (file, document) in &self.documents {
            let links = document
                .links
                .iter()
                .filter(|it| !it.starts_with("https://"));
            let resources = document
                .resources
                .iter()
                .filter(|it| !it.starts_with("data:"));
            // The gallery shows the fragments in `code/` within its own page.
            let page = if file.starts_with("code/") {
                "index.html"
            } else {
                file
            };
            for link in BTreeSet::from_iter(links.chain(resources)) {
                let problem = self.follow(page, link).err();
                faults.extend(problem.map(|problem| format!("{file}: {link} {problem}")));
            }
            let mut seen = BTreeSet::new();
            let repeated = document.anchors.iter().filter(|id| !seen.insert(*id));
            faults.extend(repeated.map(|id| format!("{file}: #{id} is there twice")));
        }
        faults
    }

    fn follow(&self, page: &str, link: &str) -> Result<(), &'static str> {
        let base = Url::from_file_path(self.folder.join(page)).unwrap();
        let url = base.join(link).map_err(|_| "is malformed")?;
        let path = url.to_file_path().ok().filter(|_| url.scheme() == "file");
        let path = path.ok_or("is on another host")?;
        let mut file = path
            .strip_prefix(&self.folder)
            .map_err(|_| "leads outside")?;
        if !path.exists() {
            return Err("names no file");
        }
        // A server shows no folder without an index. A repository does.
        if path.is_dir() && self.documents.contains_key("index.html") {
            file = (path == self.folder)
                .then_some(Path::new("index.html"))
                .ok_or("names a folder")?;
        }
        let Some(anchor) = url.fragment() else {
            return Ok(());
        };
        let document = self.documents.get(file.to_str().unwrap());
        let mut anchors = document.iter().flat_map(|it| &it.anchors);
        let decoded = url::form_urlencoded::parse(anchor.as_bytes())
            .next()
            .unwrap_or_default()
            .0;
        anchors
            .any(|it| *it == decoded)
            .then_some(())
            .ok_or("names no anchor")
    }
}

/// The paths, from `folder`, of the files under it that end so.
fn files(folder: &Path, ending: &str) -> Vec<String> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if folder.join(&name).is_dir() {
            let inside = files(&folder.join(&name), ending);
            found.extend(inside.iter().map(|file| format!("{name}/{file}")));
        } else if name.ends_with(ending) {
            found.push(name);
        }
    }
    found
}

#[test]
fn every_link_in_the_built_site_resolves() {
    let slugs = Vec::from_iter(site::recipes().into_iter().map(|recipe| recipe.slug));
    let web = Web::of_site(&reference::built_site(), &slugs);
    let pages = files(&root().join("docs"), ".md").into_iter();
    let pages = pages.map(|it| {
        format!(
            "manual/{}",
            it.replace("README", "index").replace(".md", ".html")
        )
    });
    for file in pages.chain(slugs.iter().map(|slug| format!("code/{slug}.html"))) {
        let document = web.documents.get(&file);
        assert!(
            document.is_some_and(|it| !it.links.is_empty()),
            "{file} is missing or has no link"
        );
    }
    let faults = web.faults();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_link_in_the_repositorys_markdown_resolves() {
    let docs = files(&root().join("docs"), ".md")
        .into_iter()
        .map(|name| format!("docs/{name}"));
    let readmes = ["README.md", "crates/yew-lazy-images/README.md"].map(String::from);
    let web = Web::of_markdown(&root(), docs.chain(readmes));
    let faults = web.faults();
    assert!(faults.is_empty(), "{}", faults.join("\n"));

    let contents = &web.documents["docs/README.md"].links;
    let mut unlisted = files(&root().join("docs"), ".md");
    unlisted.retain(|name| name != "README.md" && !contents.contains(name));
    assert!(
        unlisted.is_empty(),
        "docs/README.md does not list {unlisted:?}"
    );
}

fn plant(name: &str, files: &[(&str, &str)]) -> PathBuf {
    let folder = format!("{name}-{}", std::process::id());
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    for (file, text) in files {
        fs::create_dir_all(folder.join(file).parent().unwrap()).unwrap();
        fs::write(folder.join(file), text).unwrap();
    }
    folder
}

#[test]
fn the_check_of_the_site_notices_planted_faults() {
    let page =
        "<p id=here><p id=here><a href=#here></a><a href=https://yew.rs></a><a href=../#/grid></a>
        <a href=#gone></a><a href=../index.html#/gone></a><a href=/manual/a.html></a><a href=./></a>
        <img src=gone.jpg><script src=https://example.com/a.js></script><link href=gone.css>";
    let folder = plant(
        "site",
        &[
            ("index.html", ""),
            ("manual/a.html", page),
            (
                "manual/search.json",
                r#"[["", "", "manual/a.html#lost", ""]]"#,
            ),
            (
                "code/grid.html",
                "<a href=manual/a.html?q=x></a><a href=#/grid></a><a href=grid.html></a>",
            ),
        ],
    );
    let faults = Web::of_site(&folder, &["grid".into()]).faults();
    fs::remove_dir_all(folder).unwrap();
    assert_eq!(
        faults,
        [
            "code/grid.html: grid.html names no file",
            "manual/a.html: #gone names no anchor",
            "manual/a.html: ../index.html#/gone names no anchor",
            "manual/a.html: ./ names a folder",
            "manual/a.html: /manual/a.html leads outside",
            "manual/a.html: gone.css names no file",
            "manual/a.html: gone.jpg names no file",
            "manual/a.html: https://example.com/a.js is on another host",
            "manual/a.html: #here is there twice",
            "manual/search.json: ../manual/a.html#lost names no anchor",
        ]
    );
}

#[test]
fn the_check_of_markdown_notices_planted_faults() {
    let text = "# The `src`, again\n# The `src`, again\n\
        [a](a.md#the-src-again-1) [b](./) [c](#the-src) [d](b.md) ![e](e.png)";
    let folder = plant("markdown", &[("a.md", text)]);
    let faults = Web::of_markdown(&folder, ["a.md".into()]).faults();
    fs::remove_dir_all(folder).unwrap();
    assert_eq!(
        faults,
        [
            "a.md: #the-src names no anchor",
            "a.md: b.md names no file",
            "a.md: e.png names no file"
        ]
    );
}
