//! The table of pages, which `build.rs` makes from the recipes' headers.

use yew::prelude::*;

/// A heading in the navigation, and the pages under it.
#[derive(PartialEq)]
pub struct Group {
    pub title: &'static str,
    pub summary: &'static str,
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
    pub demo: fn() -> Html,
}

pub static GROUPS: &[Group] = include!(concat!(env!("OUT_DIR"), "/groups.rs"));

fn demo<Demo: BaseComponent<Properties = ()>>() -> Html {
    html! { <Demo /> }
}

/// Every page, in reading order.
pub fn all() -> impl Iterator<Item = (&'static Group, &'static Recipe)> {
    GROUPS
        .iter()
        .flat_map(|group| group.recipes.iter().map(move |recipe| (group, recipe)))
}

pub fn find(slug: &str) -> Option<(&'static Group, &'static Recipe)> {
    all().find(|(_, recipe)| recipe.slug == slug)
}

impl Recipe {
    pub fn href(&self) -> String {
        format!("#/{}", self.slug)
    }

    /// Whether every word of `filter` is in the title, the sentence or the API, in any letter case.
    pub fn matches(&self, filter: &str) -> bool {
        let text = [self.title, self.summary, &self.api.join(" ")]
            .join(" ")
            .to_ascii_lowercase();
        filter
            .to_ascii_lowercase()
            .split_ascii_whitespace()
            .all(|word| text.contains(word))
    }
}

impl PartialEq for Recipe {
    fn eq(&self, other: &Self) -> bool {
        self.slug == other.slug
    }
}
