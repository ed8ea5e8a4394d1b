//! The reference: an index, and a page for each public item.

mod item;

use std::path::Path;

use scraper::Html;

use crate::Result;
use crate::api::{Api, Item, Kind, MAIN_COMPONENT};
use crate::highlight::Highlighter;
use crate::html::{escape, join};
use crate::page::{Link, Page, Part};
use crate::prose::{Prose, ROOT, Section, Text, text_of};
use crate::search::Index;

/// Each kind of item, with its name for one and for many.
const KINDS: [(Kind, &str, &str); 5] = [
    (Kind::Component, "Component", "Components"),
    (Kind::Hook, "Hook", "Hooks"),
    (Kind::Type, "Type", "Types"),
    (Kind::Function, "Function", "Functions"),
    (Kind::Module, "Module", "Modules"),
];

pub struct Reference<'a> {
    api: &'a Api,
    highlighter: &'a Highlighter,
    /// Each with the names of the items that its code uses.
    recipes: Vec<(&'a catalog::Recipe, Vec<String>)>,
    manual: &'a [Page],
}

impl<'a> Reference<'a> {
    pub fn new(
        groups: &'a [catalog::Group],
        highlighter: &'a Highlighter,
        api: &'a Api,
        manual: &'a [Page],
    ) -> Self {
        let recipes = groups
            .iter()
            .flat_map(|group| &group.recipes)
            .map(|recipe| {
                let code = recipe
                    .source
                    .lines()
                    .filter(|line| !line.trim_start().starts_with("//"));
                let code = Vec::from_iter(code).join("\n");
                let paths = api.mentions(&code).into_iter().map(|it| &code[it.range]);
                (
                    recipe,
                    paths
                        .flat_map(|path| path.split("::").take(1))
                        .map(String::from)
                        .collect(),
                )
            });
        Self {
            api,
            highlighter,
            recipes: recipes.collect(),
            manual,
        }
    }

    pub fn write(&self, site: &Path, index: &mut Index) -> Result<()> {
        let links = |kind| self.api.of_kind(kind).map(link_to).collect();
        let part = Part {
            title: "Reference",
            groups: KINDS
                .map(|(kind, _, title)| (title.into(), links(kind)))
                .into(),
        };
        part.write(site, &self.index_page()?)?;
        for (kind, label, _) in KINDS {
            let mut items = Vec::from_iter(self.api.of_kind(kind));
            items.sort_by_key(|item| item.name != MAIN_COMPONENT);
            for item in items {
                part.write(site, &self.item_page(item, label)?)?;
                index.add(&item.name, label, &item.url(), &plain(summary(&item.docs)));
                for member in &item.members {
                    let place = format!("{:?} of {}", member.role, item.name);
                    index.add(&member.name, &place, &item.url_of(member), "");
                }
            }
        }
        Ok(())
    }

    fn index_page(&self) -> Result<Page> {
        let mut text = self.docs(&self.api.docs, None)?;
        for (kind, _, title) in KINDS {
            add_section(&mut text, title, &self.list(self.api.of_kind(kind))?);
        }
        Ok(Page {
            title: "The reference".into(),
            url: "reference/index.html".into(),
            head: "<h1>The reference</h1>".into(),
            body: text.html,
            sections: text.sections,
        })
    }

    /// Items, each with its first paragraph.
    fn list(&self, items: impl Iterator<Item = &'a Item>) -> Result<String> {
        let mut rows = String::new();
        for item in items {
            let summary = self.docs(summary(&item.docs), Some(item))?.html;
            rows += &format!(
                "<dt><code>{}</code></dt><dd>{summary}</dd>\n",
                link_to(item).html()
            );
        }
        Ok(if rows.is_empty() {
            rows
        } else {
            format!("<dl class=\"items\">{rows}</dl>")
        })
    }

    fn docs(&self, html: &str, of: Option<&Item>) -> Result<Text> {
        let prose = Prose {
            api: self.api,
            highlighter: self.highlighter,
            subjects: Vec::from_iter(of.filter(|item| item.kind == Kind::Component)),
            resolve: &|link| self.resolve(link, of).unwrap_or_else(|| link.into()),
        };
        prose.finish(html)
    }

    /// Our address for one of rustdoc's, such as `../struct.Retry.html#method.times`.
    fn resolve(&self, link: &str, of: Option<&Item>) -> Option<String> {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let name = match file.strip_suffix("/index.html") {
            _ if link.contains("://") => return None,
            _ if file.is_empty() => &of?.name,
            Some(module) => module.rsplit('/').next()?,
            None => file.rsplit('.').nth(1)?,
        };
        let member = anchor.rsplit('.').next()?;
        let url = self.api.url(&format!("{name}::{member}"));
        Some(format!("{ROOT}{}", url.or(self.api.url(name))?))
    }
}

fn link_to(item: &Item) -> Link {
    Link {
        title: item.name.clone(),
        url: item.url(),
    }
}

/// Adds nothing if `html` is empty.
fn add_section(text: &mut Text, title: &str, html: &str) {
    if html.is_empty() {
        return;
    }
    let id = title.to_lowercase().replace(' ', "-");
    text.html += &format!(
        "<h2 id=\"{id}\"><a href=\"#{id}\">{}</a></h2>\n{html}",
        escape(title)
    );
    text.sections.push(Section {
        level: 2,
        id,
        title: title.into(),
        words: String::new(),
    });
}

fn chips(links: impl IntoIterator<Item = Link>) -> String {
    let items = join(links, |link| format!("<li>{}</li>", link.html()));
    if items.is_empty() {
        items
    } else {
        format!("<ul class=\"chips\">{items}</ul>")
    }
}

fn summary(docs: &str) -> &str {
    docs.split_inclusive("</p>").next().unwrap_or(docs)
}

fn plain(html: &str) -> String {
    text_of(Html::parse_fragment(html).root_element())
}
