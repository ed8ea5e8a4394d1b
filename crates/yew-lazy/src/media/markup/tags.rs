//! Finds the start tags in HTML text, for a server, which has no DOM.

use crate::source::starts_with_any_case;

/// Elements whose content is text, however it looks.
const RAW_TEXT: &str = "iframe noembed noframes noscript plaintext script style textarea title xmp";

pub(super) struct Tag<'a> {
    /// In lower case.
    pub name: String,
    /// The text from the end of the name to the end of the document.
    pub after_name: &'a str,
    attributes: Vec<(&'a str, &'a str)>,
}

impl<'a> Tag<'a> {
    /// The value as it was written, with its character references.
    pub(super) fn attribute(&self, name: &str) -> Option<&'a str> {
        let mut attributes = self.attributes.iter();
        attributes.find_map(|(known, value)| known.eq_ignore_ascii_case(name).then_some(*value))
    }
}

fn ends_name(character: char) -> bool {
    character.is_ascii_whitespace() || matches!(character, '/' | '>')
}

/// Splits before the first character that passes `test`, or at the end.
fn until(text: &str, test: impl Fn(char) -> bool) -> (&str, &str) {
    let split = text.find(test).and_then(|at| text.split_at_checked(at));
    split.unwrap_or((text, ""))
}

pub(super) fn start_tags(mut rest: &str) -> impl Iterator<Item = Tag<'_>> {
    std::iter::from_fn(move || {
        loop {
            rest = rest.split_once('<')?.1;
            if rest.starts_with("!--") {
                rest = rest.split_once("-->")?.1;
            } else if rest.starts_with(|first: char| first.is_ascii_alphabetic()) {
                let tag = read_tag(&mut rest)?;
                if RAW_TEXT.split(' ').any(|name| name == tag.name) {
                    rest = skip_text(rest, &tag.name).unwrap_or_default();
                }
                return Some(tag);
            }
        }
    })
}

fn skip_text<'a>(mut rest: &'a str, name: &str) -> Option<&'a str> {
    loop {
        rest = rest.split_once("</")?.1;
        if starts_with_any_case(rest, name) {
            return Some(rest);
        }
    }
}

/// Reads up to and including `>`. `None` if the text ends first.
fn read_tag<'a>(rest: &mut &'a str) -> Option<Tag<'a>> {
    let (name, after_name) = until(rest, ends_name);
    let (mut text, mut attributes) = (after_name, Vec::new());
    loop {
        text = text.trim_start_matches(|character| character != '>' && ends_name(character));
        if let Some(after) = text.strip_prefix('>') {
            *rest = after;
            return Some(Tag {
                name: name.to_ascii_lowercase(),
                after_name,
                attributes,
            });
        }
        // A name's first character may be anything, even `=`.
        let after_first = text.get(text.chars().next()?.len_utf8()..)?;
        let (_, after_key) = until(after_first, |next| next == '=' || ends_name(next));
        let key = text.strip_suffix(after_key)?;
        let after_equals = after_key.trim_ascii_start().strip_prefix('=');
        let value;
        (value, text) = match after_equals.map(str::trim_ascii_start) {
            Some(text) => match text.split_at_checked(1) {
                Some((quote @ ("\"" | "'"), quoted)) => quoted.split_once(quote)?,
                _ => until(text, |next| next == '>' || next.is_ascii_whitespace()),
            },
            None => ("", after_key),
        };
        attributes.push((key, value));
    }
}
