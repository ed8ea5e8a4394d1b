//! Finds the library's names in code.

use std::cmp::Reverse;
use std::ops::Range;

use super::{Api, Item, Kind, MAIN_COMPONENT, Role};

/// In prose these may mean the attribute and not the prop.
const HTML_ATTRIBUTES: &str = "alt allow autoplay children class controls crossorigin decoding \
    fetchpriority height html id loading muted name playsinline poster preload referrerpolicy \
    sandbox sizes src srcset style title width";

pub struct Mention {
    /// Bytes of the code.
    pub range: Range<usize>,
    /// From the site's root.
    pub url: String,
}

impl Api {
    /// Items, paths such as `Trigger::Priority`, and the props in a component's tag, in order.
    pub fn mentions(&self, code: &str) -> Vec<Mention> {
        let mut found = Vec::new();
        // The components whose tags are open, each with the depth of braces at which it opened.
        let mut tags: Vec<(&Item, i32)> = Vec::new();
        let (mut at, mut depth) = (0, 0);
        while let Some(next) = code[at..].chars().next() {
            let (before, path) = (&code[..at], leading_path(&code[at..]));
            let tag = tags.last().filter(|tag| tag.1 == depth).map(|tag| tag.0);
            match next {
                '{' => depth += 1,
                '}' => depth -= 1,
                '>' if tag.is_some() => drop(tags.pop()),
                _ if path.is_empty() => {}
                _ => {
                    let prop = tag.and_then(|tag| Some(tag.url_of(tag.member(path)?)));
                    let prop = prop.filter(|_| before.ends_with(char::is_whitespace));
                    let named = prop.map(|url| (0..path.len(), url));
                    let named = named.or_else(|| self.named(path, before, code));
                    found.extend(named.map(|(part, url)| Mention {
                        range: at + part.start..at + part.end,
                        url,
                    }));
                    let opened = self.item(path).filter(|it| it.kind == Kind::Component);
                    tags.extend(
                        opened
                            .filter(|_| before.ends_with('<'))
                            .map(|it| (it, depth)),
                    );
                }
            }
            at += path.len().max(next.len_utf8());
        }
        found
    }

    /// The part of `path` that names something of the library's, and its address.
    fn named(&self, path: &str, before: &str, code: &str) -> Option<(Range<usize>, String)> {
        let modules = ["yew_lazy::", "prelude::", "testing::"];
        let own = modules
            .iter()
            .fold(path, |it, module| it.trim_start_matches(module));
        let name = own.split("::").next()?;
        let (length, url) = match self.url(own) {
            Some(url) => (own.len(), url),
            None => (name.len(), self.url(name)?),
        };
        let declares = |word| {
            let mut rests = code.split(word).skip(1);
            rests.any(|rest| leading_path(rest) == name)
        };
        let is_other = self.item(name).is_some_and(|it| it.kind == Kind::Module)
            || ["::", ".", "dyn "].iter().any(|it| before.ends_with(it))
            || ["struct ", "enum ", "type ", "fn "]
                .into_iter()
                .any(declares);
        let start = path.len() - own.len();
        (!is_other).then_some((start..start + length, url))
    }

    /// The components that a text names, the most often named first.
    pub fn components_in(&self, text: &str) -> Vec<&Item> {
        let mut named = Vec::from_iter(self.of_kind(Kind::Component));
        named.retain(|item| text.contains(&item.name));
        named.sort_by_cached_key(|item| Reverse(text.matches(&item.name).count()));
        named
    }

    /// As [`Self::mentions`], for code in a sentence about `subjects`. There `on_load` or
    /// `load_all()` may stand alone, and counts if it can mean only one thing.
    pub fn mentions_in_prose(&self, code: &str, subjects: &[&Item]) -> Vec<Mention> {
        let mut found = self.mentions(code);
        let name = leading_path(code);
        let url = match code[name.len()..].chars().next() {
            Some('(') => self.only_method(name),
            None | Some('=') => self.only_prop(name, subjects),
            _ => None,
        };
        if found.first().is_none_or(|first| first.range.start > 0) {
            let range = 0..name.len();
            found.splice(..0, url.map(|url| Mention { range, url }));
        }
        found
    }

    /// A bare `Error` is a variant, and not the type, among other variants of the same enum.
    pub fn variant_among(&self, name: &str, neighbours: &[String]) -> Option<Mention> {
        let mut enums = Vec::from_iter(self.items.iter().filter_map(|item| {
            let variant = item.member(name).filter(|it| it.role == Role::Variant)?;
            let others = neighbours
                .iter()
                .filter_map(|code| code.rsplit("::").next());
            let count = others
                .filter(|it| {
                    *it != name && item.member(it).is_some_and(|it| it.role == Role::Variant)
                })
                .count();
            Some((count, item.url_of(variant)))
        }));
        enums.sort();
        let (count, url) = enums.pop()?;
        let range = 0..name.len();
        (count > enums.last().map_or(0, |next| next.0)).then_some(Mention { range, url })
    }

    fn only_method(&self, name: &str) -> Option<String> {
        let mut methods = self.items.iter().filter_map(|item| {
            let method = item.member(name).filter(|it| it.role == Role::Method)?;
            Some(item.url_of(method))
        });
        methods.next().filter(|_| methods.next().is_none())
    }

    /// Components share many props, word for word.
    fn only_prop(&self, name: &str, subjects: &[&Item]) -> Option<String> {
        let mut props = subjects
            .iter()
            .filter_map(|it| Some((it, it.member(name)?)));
        let (owner, prop) = props.next()?;
        let is_clear = props.all(|(_, other)| other.docs == prop.docs)
            && !HTML_ATTRIBUTES.split(' ').any(|it| it == name);
        let main = self.item(MAIN_COMPONENT)?;
        let is_shared = main.member(name).is_some_and(|it| it.docs == prop.docs);
        let is_its_page =
            owner.name == subjects[0].name && subjects.iter().all(|it| it.name != main.name);
        let owner = if is_shared && !is_its_page {
            main
        } else {
            owner
        };
        is_clear.then(|| owner.url_of(prop))
    }
}

/// The identifiers, joined by `::`, that the text starts with.
fn leading_path(text: &str) -> &str {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut rest = text.trim_start_matches(is_word);
    while let Some(next) = rest.strip_prefix("::").filter(|it| it.starts_with(is_word)) {
        rest = next.trim_start_matches(is_word);
    }
    &text[..text.len() - rest.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn show(code: &str, mentions: Vec<Mention>) -> String {
        let each = mentions.into_iter().map(|Mention { range, url }| {
            format!("{}>{}", &code[range], url.trim_start_matches("reference/"))
        });
        Vec::from_iter(each).join(" ")
    }

    #[test]
    fn code_links_what_is_the_librarys_and_nothing_else() {
        for (code, expected) in [
            (
                "Trigger::Priority",
                "Trigger::Priority>Trigger.html#m.Priority",
            ),
            ("Trigger::default()", "Trigger>Trigger.html"),
            ("é: yew_lazy::Error", "Error>Error.html"),
            ("LazyImgProps", "LazyImgProps>LazyImg.html#props"),
            ("io::Error State::Error Box<dyn Error> MyError", ""),
            ("struct Error; Error", ""),
            (
                "<LazyImg x={|| a > margin} on_load={f} /> <p margin=1>",
                "LazyImg>LazyImg.html on_load>LazyImg.html#m.on_load",
            ),
        ] {
            assert_eq!(show(code, Api::sample().mentions(code)), expected);
        }
    }

    #[test]
    fn a_prop_in_prose_is_linked_only_when_its_meaning_is_clear() {
        let api = Api::sample();
        let both = "LazyImg, LazyVideo and LazyVideo";
        for (page, code, expected) in [
            (both, "on_load", "on_load>LazyImg.html#m.on_load"),
            ("LazyVideo", "on_load", "on_load>LazyVideo.html#m.on_load"),
            ("", "margin", ""),
            (both, "margin", ""),
            ("LazyImg", "margin=1", "margin>LazyImg.html#m.margin"),
            ("LazyImg", "src", ""),
            ("", "kind()", "kind>Error.html#m.kind"),
        ] {
            let found = api.mentions_in_prose(code, &api.components_in(page));
            assert_eq!(show(code, found), expected);
        }
    }
}
