//! Addresses. They live in the hash, so any static host serves them from any sub-path.

use gloo_events::EventListener;
use wasm_bindgen::JsValue;
use yew_router::Routable;

use super::browser::window;

#[derive(Clone, PartialEq, Routable)]
pub enum Route {
    #[at("/")]
    Home,
    #[at("/:slug")]
    Recipe { slug: String },
    #[not_found]
    #[at("/404")]
    NotFound,
}

/// Must run before the router starts, so that this listener hears of a new address first.
pub fn prepare() {
    mend_address();
    let listener = EventListener::new(&window(), "popstate", |_| {
        mend_address();
        // Before the next demo mounts, or it would load what lies at the old scroll position.
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    listener.forget();
}

/// The router throws on a hash that does not start with exactly one slash.
fn mend_address() {
    let hash = window().location().hash().unwrap_or_default();
    let mended = format!("#/{}", hash.trim_start_matches(['#', '/', '\\']));
    if mended != hash
        && let Ok(history) = window().history()
    {
        history
            .replace_state_with_url(&JsValue::NULL, "", Some(&mended))
            .ok();
    }
}
