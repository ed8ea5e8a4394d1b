//! The frame around a page of the manual or the reference, which is that of the gallery.

use std::fs;
use std::path::Path;

use crate::Result;
use crate::html::{escape, join, link};
use crate::prose::{ROOT, Section};

const STYLES: [&str; 5] = [
    "app/styles/theme.css",
    "app/styles/elements.css",
    "app/styles/frame.css",
    "app/styles/listing.css",
    "app/site/static/pages.css",
];
const SCRIPTS: [&str; 2] = ["app/frame.js", "app/site/static/pages.js"];

/// The manual or the reference.
pub struct Part {
    pub title: &'static str,
    /// The headings of its navigation, each with its links.
    pub groups: Vec<(String, Vec<Link>)>,
}

pub struct Link {
    pub title: String,
    /// From the site's root.
    pub url: String,
}

pub struct Page {
    pub title: String,
    /// From the site's root.
    pub url: String,
    /// The page's heading.
    pub head: String,
    /// What follows it.
    pub body: String,
    pub sections: Vec<Section>,
}

/// Writes the files that all pages share.
pub fn write_shared(site: &Path) -> Result<()> {
    for (name, sources) in [("pages.css", &STYLES[..]), ("pages.js", &SCRIPTS[..])] {
        let texts = sources.iter().map(fs::read_to_string);
        let text = texts.collect::<std::io::Result<String>>()?;
        write_file(&site.join("manual").join(name), text)?;
    }
    write_file(&site.join("manual/icon.svg"), fs::read("app/icon.svg")?)
}

pub fn write_file(path: &Path, content: impl AsRef<[u8]>) -> Result<()> {
    fs::create_dir_all(path.with_file_name(""))?;
    Ok(fs::write(path, content)?)
}

impl Link {
    pub fn html(&self) -> String {
        self.html_with("", "")
    }

    fn html_with(&self, attributes: &str, label: &str) -> String {
        let (url, title) = (escape(&self.url), escape(&self.title));
        format!("<a href=\"{ROOT}{url}\"{attributes}>{label}{title}</a>")
    }
}

impl Part {
    pub fn write(&self, site: &Path, page: &Page) -> Result<()> {
        let current = |title| {
            if title == self.title {
                " aria-current=\"true\""
            } else {
                ""
            }
        };
        let html = format!(
            include_str!("page.html"),
            title = escape(&page.title),
            part = self.title,
            in_manual = current("Manual"),
            in_reference = current("Reference"),
            groups = self.navigation(page),
            head = page.head,
            outline = outline(&page.sections),
            body = page.body,
            neighbours = self.neighbours(page),
        );
        write_file(&site.join(&page.url), html)
    }

    fn navigation(&self, page: &Page) -> String {
        join(&self.groups, |(title, links)| {
            let items = join(links, |link| {
                let current = if link.url == page.url {
                    " aria-current=\"page\""
                } else {
                    ""
                };
                format!("<li>{}</li>", link.html_with(current, ""))
            });
            let title = escape(title);
            format!("<p aria-hidden=\"true\">{title}</p><ul aria-label=\"{title}\">{items}</ul>\n")
        })
    }

    fn neighbours(&self, page: &Page) -> String {
        let links = Vec::from_iter(self.groups.iter().flat_map(|(_, links)| links));
        let Some(at) = links.iter().position(|link| link.url == page.url) else {
            return String::new();
        };
        let previous = links[..at].last().map(|link| (link, "prev", "Previous"));
        let next = links.get(at + 1).map(|link| (link, "next", "Next"));
        let links = join(previous.into_iter().chain(next), |(link, rel, label)| {
            link.html_with(
                &format!(" rel=\"{rel}\""),
                &format!("<small>{label}</small>"),
            )
        });
        format!("<nav class=\"neighbours\" aria-label=\"Previous and next page\">{links}</nav>")
    }
}

fn outline(sections: &[Section]) -> String {
    let listed = Vec::from_iter(sections.iter().filter(|it| matches!(it.level, 2 | 3)));
    if listed.len() < 2 {
        return String::new();
    }
    let items = join(
        listed,
        |Section {
             level, id, title, ..
         }| {
            let link = link(&format!("#{id}"), &escape(title));
            format!("<li class=\"level-{level}\">{link}</li>")
        },
    );
    format!(
        "<nav class=\"outline\" aria-label=\"On this page\">\
         <details><summary>On this page</summary><ul>{items}</ul></details></nav>"
    )
}
