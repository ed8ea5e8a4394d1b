//! The table of pages, which `build.rs` makes from the recipes' headers.

use yew::prelude::*;

const IMAGE_WORDS: [&str; 3] = ["image", "picture", "photo"];

/// A heading in the navigation, and the pages under it.
pub struct Group {
    pub title: &'static str,
    pub recipes: &'static [Recipe],
}

/// One page.
pub struct Recipe {
    pub slug: &'static str,
    pub title: &'static str,
    /// When to use it.
    pub summary: &'static str,
    /// What to try in the demo. May be empty.
    pub hint: &'static str,
    /// The hooks and components that it uses.
    pub api: &'static [&'static str],
    /// What else the filter finds it by, in lower case.
    pub words: &'static str,
    /// Old addresses that lead here.
    pub replaces: &'static [&'static str],
    /// Whether counts and events of its loads are shown.
    pub monitored: bool,
    /// Whether it is kept from the pretend network.
    pub real_network: bool,
    pub demo: fn() -> Html,
}

pub static GROUPS: &[Group] = include!(concat!(env!("OUT_DIR"), "/groups.rs"));

fn demo<Demo: BaseComponent<Properties = ()>>() -> Html {
    html! { <Demo /> }
}

/// Every page, in reading order.
pub fn all() -> impl Iterator<Item = &'static Recipe> {
    GROUPS.iter().flat_map(|group| group.recipes)
}

impl Recipe {
    pub fn href(&self) -> String {
        format!("#/{}", self.slug)
    }

    /// Whether every word of `filter` is in its title, address, summary or words.
    pub fn matches(&self, filter: &str) -> bool {
        has_words(&[self.title, self.slug, self.summary, self.words], filter)
    }

    pub fn is_named_by(&self, filter: &str) -> bool {
        has_words(&[self.title, self.slug], filter)
    }
}

/// Letter case, punctuation and plurals make no difference, and a photo is an image.
fn has_words(texts: &[&str], filter: &str) -> bool {
    let text = texts.join(" ").to_ascii_lowercase();
    let filter = filter.to_ascii_lowercase();
    let mut words = filter.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '_');
    words.all(|word| {
        let word = word
            .strip_suffix('s')
            .filter(|stem| stem.len() > 2)
            .unwrap_or(word);
        let is_image = IMAGE_WORDS.contains(&word);
        text.contains(word) || is_image && IMAGE_WORDS.iter().any(|other| text.contains(other))
    })
}

impl PartialEq for Recipe {
    fn eq(&self, other: &Self) -> bool {
        self.slug == other.slug
    }
}
