//! The manual: a page for each Markdown file in `docs/`, and for each other file that they link to.

mod contents;
mod links;

use std::fs;
use std::path::Path;

use pulldown_cmark::{Options, Parser};

use crate::Result;
use crate::api::Api;
use crate::code_block::code_block;
use crate::highlight::Highlighter;
use crate::html::escape;
use crate::page::{Page, Part, write_file};
use crate::prose::{Prose, ROOT};
use crate::search::Index;
use links::{Links, Target};

/// Gives the pages that the contents list, in their order.
pub fn write(
    site: &Path,
    groups: &[catalog::Group],
    highlighter: &Highlighter,
    api: &Api,
    index: &mut Index,
) -> Result<Vec<Page>> {
    let part = Part {
        title: "Manual",
        groups: contents::read(&fs::read_to_string("docs/README.md")?),
    };
    let links = Links::new(groups);
    let mut pages = Vec::new();
    while let Some(target) = links.next_unwritten() {
        let page = match &target {
            Target::Markdown(path) => markdown_page(path, &links, highlighter, api)?,
            Target::Code(path) => code_page(path, highlighter, api)?,
            Target::Image(path) => {
                write_file(&site.join(target.url()), fs::read(path)?)?;
                continue;
            }
        };
        part.write(site, &page)?;
        pages.push(page);
    }

    let listed = part.groups.iter().flat_map(|(_, links)| links);
    let listed = Vec::from_iter(listed.filter_map(|link| {
        let at = pages.iter().position(|page| page.url == link.url)?;
        Some(pages.swap_remove(at))
    }));
    for page in &listed {
        for section in &page.sections {
            let (place, url) = match section.level {
                1 => ("Manual", page.url.clone()),
                _ => (page.title.as_str(), format!("{}#{}", page.url, section.id)),
            };
            index.add(&section.title, place, &url, &section.words);
        }
    }
    Ok(listed)
}

pub fn markdown(source: &str) -> String {
    let mut html = String::new();
    let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH;
    pulldown_cmark::html::push_html(&mut html, Parser::new_ext(source, options));
    html
}

fn markdown_page(path: &str, links: &Links, highlighter: &Highlighter, api: &Api) -> Result<Page> {
    let source = fs::read_to_string(path)?;
    let prose = Prose {
        api,
        highlighter,
        subjects: api.components_in(&source),
        resolve: &|written| links.resolve(path, written),
    };
    let text = prose.finish(&markdown(&source))?;
    let (head, body) = text
        .html
        .split_at(text.html.find("</h1>").map_or(0, |at| at + 5));
    Ok(Page {
        title: text.sections.first().map_or(path, |it| &it.title).into(),
        url: Target::Markdown(path.into()).url(),
        head: head.into(),
        body: body.into(),
        sections: text.sections,
    })
}

/// A file, or the text files in a folder.
fn code_page(path: &str, highlighter: &Highlighter, api: &Api) -> Result<Page> {
    let mut body = String::new();
    for file in links::files(path) {
        let Ok(text) = fs::read_to_string(&file) else {
            continue;
        };
        let code = match file.rsplit('.').next().unwrap_or_default() {
            "rs" => highlighter.linked(&text, api, ROOT)?,
            extension => highlighter.in_language(extension, &text)?,
        };
        body += &code_block(&file, &code);
    }
    Ok(Page {
        title: path.into(),
        url: Target::Code(path.into()).url(),
        head: format!(
            "<p class=\"kind\">From the repository</p><h1>{}</h1>",
            escape(path)
        ),
        body,
        sections: Vec::new(),
    })
}
