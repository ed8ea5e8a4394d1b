//! The manual's navigation, from its page of contents.

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use super::links::Target;
use crate::page::Link;

/// Each `##` heading, with the pages that are first linked under it.
pub fn read(source: &str) -> Vec<(String, Vec<Link>)> {
    let mut groups: Vec<(String, Vec<Link>)> = Vec::new();
    let (mut text, mut file) = (String::new(), String::new());
    for event in Parser::new_ext(source, Options::ENABLE_TABLES) {
        match event {
            Event::Text(piece) | Event::Code(piece) => text += &piece,
            Event::Start(Tag::Heading { .. }) => text.clear(),
            Event::Start(Tag::Link { dest_url, .. }) => {
                (text, file) = (String::new(), dest_url.into_string());
            }
            Event::End(TagEnd::Heading(HeadingLevel::H2)) => {
                groups.push((text.clone(), Vec::new()))
            }
            Event::End(TagEnd::Link) if file.ends_with(".md") && !file.contains('/') => {
                let url = Target::Markdown(format!("docs/{file}")).url();
                let is_new = !groups.iter().flat_map(|it| &it.1).any(|it| it.url == url);
                if let Some((_, links)) = groups.last_mut().filter(|_| is_new) {
                    let title = text.clone();
                    links.push(Link { title, url });
                }
            }
            _ => {}
        }
    }
    groups.retain(|(_, links)| !links.is_empty());
    groups
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_page_is_listed_once_under_its_heading() {
        let groups = super::read(
            "[x](x.md)\n## One\n[The `a`](a.md) [up](../README.md)\n## Two\n[a](a.md)\n## Three\n[b](b.md)",
        );
        let listed = groups.iter().flat_map(|(group, links)| {
            links
                .iter()
                .map(move |link| format!("{group}: {} {}", link.title, link.url))
        });
        let expected = ["One: The a manual/a.html", "Three: b manual/b.html"];
        assert_eq!(Vec::from_iter(listed), expected);
    }
}
