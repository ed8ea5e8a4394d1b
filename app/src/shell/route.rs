//! Addresses. They live in the hash, so any static host serves them from any sub-path.

use gloo_events::EventListener;
use wasm_bindgen::JsValue;
use yew::Callback;

use super::browser::window;
use crate::pages;

/// The first segment of the hash, which names the page. What follows it is for a recipe's own router.
///
/// A mistyped or an old address is mended in the address bar.
pub fn current() -> String {
    let hash = window().location().hash().unwrap_or_default();
    let path = hash.trim_start_matches(['#', '/', '\\']);
    let slug = path.split(['/', '?']).next().unwrap_or_default();
    let moved = pages::all().find(|recipe| recipe.replaces.contains(&slug));
    let (slug, path) = moved.map_or((slug, path), |recipe| (recipe.slug, recipe.slug));
    let mended = format!("#/{path}");
    if mended != hash
        && let Ok(history) = window().history()
    {
        history
            .replace_state_with_url(&JsValue::NULL, "", Some(&mended))
            .ok();
    }
    slug.into()
}

/// Tells of each new page. It must listen before a recipe's router does, which throws on a hash
/// that does not start with exactly one slash.
pub fn listen(mut shown: String, on_change: Callback<String>) -> EventListener {
    EventListener::new(&window(), "popstate", move |_| {
        let slug = current();
        if slug != shown {
            // Before the next demo mounts, or it would load what lies at the old scroll position.
            window().scroll_to_with_x_and_y(0.0, 0.0);
            shown.clone_from(&slug);
            on_change.emit(slug);
        }
    })
}
