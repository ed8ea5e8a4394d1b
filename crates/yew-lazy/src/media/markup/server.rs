//! Gives marked tags their real attributes on a server, for readers without scripts.

use yew::AttrValue;

use super::SERVER_PRELOAD;
use super::names::DataNames;
use super::tags::{Tag, start_tags};
use super::values::DataValues;
use crate::load::Settings;
use crate::media::background::SERVER_BACKGROUND;
use crate::media::frame::script_problem;
use crate::source::Env;

/// `html` with attributes added. They go first, so they outrank any of the same name.
pub(crate) fn promote(html: &str, names: &DataNames, settings: &Settings) -> String {
    let mut out = String::with_capacity(html.len());
    let mut rest = html;
    for tag in start_tags(html) {
        let through_name = rest.get(..rest.len() - tag.after_name.len());
        out.push_str(through_name.unwrap_or_default());
        rest = tag.after_name;
        let marks = DataValues::read(names, &|name| decode(tag.attribute(name)?));
        let mut added = false;
        for (name, value) in real_attributes(&tag, &marks, names, settings) {
            if let Some(value) = value.filter(|value| !value.is_empty()) {
                out.extend([" ", name, "="]);
                push_unquoted(&mut out, &value);
                added = true;
            }
        }
        if added && rest.starts_with('/') {
            out.push(' ');
        }
    }
    out + rest
}

fn real_attributes(
    tag: &Tag,
    marks: &DataValues,
    names: &DataNames,
    settings: &Settings,
) -> Vec<(&'static str, Option<AttrValue>)> {
    let lazy = |sent: bool| (sent && settings.sends_lazily()).then(|| "lazy".into());
    match tag.name.as_str() {
        "img" | "source" => {
            let selection = settings.clone().select(marks.selection());
            let resolved = selection.resolve(&Env::default());
            let sent = tag.name == "img" && !resolved.is_empty();
            vec![
                ("loading", lazy(sent)),
                ("sizes", resolved.sizes),
                ("srcset", resolved.srcset),
                ("src", resolved.src),
            ]
        }
        "iframe" => {
            let src = marks.url("src", settings);
            let src = src.filter(|src| script_problem(src).is_none());
            vec![("loading", lazy(src.is_some())), ("src", src)]
        }
        "video" | "audio" if *marks != DataValues::default() || has_marked_source(tag, names) => {
            let preload = tag.attribute("preload").unwrap_or("metadata");
            vec![
                (SERVER_PRELOAD, Some(preload.to_owned().into())),
                ("preload", Some("none".into())),
                ("poster", marks.url("poster", settings)),
                ("src", marks.url("src", settings)),
            ]
        }
        _ if marks.has_background() => {
            let css = marks.backdrop(1.0, &mut settings.clone()).server_css();
            let own = tag.attribute("style").map_or(Some(String::new()), decode);
            let Some((css, own)) = css.zip(own) else {
                return Vec::new();
            };
            let style = [&own, ";background-image:", &css].concat();
            vec![
                ("style", Some(style.into())),
                (SERVER_BACKGROUND, Some(css.into())),
            ]
        }
        _ => Vec::new(),
    }
}

fn has_marked_source(video: &Tag, names: &DataNames) -> bool {
    let mut sources = start_tags(video.after_name).take_while(|tag| tag.name == "source");
    sources.any(|source| source.attribute(&names.of("src")).is_some())
}

/// The text of an attribute value. One with a reference other than `&amp;` is left to the client.
fn decode(value: &str) -> Option<String> {
    let is_reference = |after: &str| {
        let past_name =
            after.trim_start_matches(|character: char| character.is_ascii_alphanumeric());
        after.starts_with('#') || (past_name.starts_with(';') && !after.starts_with("amp;"))
    };
    (!value.split('&').skip(1).any(is_reference)).then(|| value.replace("&amp;", "&"))
}

/// Writes no quote and no bracket. So even where a browser sees text and [`start_tags`] saw a tag,
/// as can happen inside SVG, the addition cannot change the structure of sanitised HTML.
fn push_unquoted(out: &mut String, value: &str) {
    for character in value.chars() {
        if character <= ' ' || "\"'<>=`&".contains(character) {
            out.extend(["&#", &u32::from(character).to_string(), ";"]);
        } else {
            out.push(character);
        }
    }
}
