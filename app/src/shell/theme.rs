//! The switch between light and dark. Until it is used, the system decides.

use yew::prelude::*;

use super::browser::{document, media_matches, window};
use super::icons::{self, icon};

/// `index.html` reads this too, before the first paint.
const STORAGE_KEY: &str = "yew-lazy-theme";

#[component]
pub fn ThemeButton() -> Html {
    let refresh = use_force_update();
    let onclick = move |_| {
        apply(if is_dark() { "light" } else { "dark" });
        refresh.force_update();
    };
    let (label, path) = if is_dark() {
        ("Use the light theme", icons::SUN)
    } else {
        ("Use the dark theme", icons::MOON)
    };
    html! { <button id="theme" aria-label={label} title={label} {onclick}>{ icon(path) }</button> }
}

fn is_dark() -> bool {
    let chosen = document()
        .document_element()
        .and_then(|root| root.get_attribute("data-theme"));
    match chosen.as_deref() {
        Some("dark") => true,
        Some("light") => false,
        _ => media_matches("(prefers-color-scheme: dark)"),
    }
}

fn apply(theme: &str) {
    if let Some(root) = document().document_element() {
        root.set_attribute("data-theme", theme).ok();
    }
    // Where storage is blocked, the choice lasts until the next reload.
    if let Ok(Some(storage)) = window().local_storage() {
        storage.set_item(STORAGE_KEY, theme).ok();
    }
}
