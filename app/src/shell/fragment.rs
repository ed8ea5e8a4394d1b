//! HTML that the `site` tool wrote beside the wasm, to keep it small.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{RequestCache, RequestInit, Response, Url};
use yew::prelude::*;
use yew_lazy::prelude::*;

use super::browser::{document, window};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Its file in `code/`, without `.html`. Another name needs another component.
    pub name: &'static str,
}

#[component]
pub fn Fragment(&Props { name }: &Props) -> Html {
    let fetched = use_state(|| None);
    let arrive = fetched.setter();
    use_effect_with((), move |()| {
        spawn_local(async move { arrive.set(Some(fetch(name).await.ok())) });
    });
    let (state, content) = match &*fetched {
        Some(Some(html)) => ("ready", html! { <LazyContainer html={html} /> }),
        Some(None) => (
            "failed",
            "This did not load. Reload the page to try again.".into(),
        ),
        None => ("loading", "Loading…".into()),
    };
    html! { <div data-fragment={state}>{ content }</div> }
}

async fn fetch(name: &str) -> Result<AttrValue, JsValue> {
    // The wasm's name changes with each build and a fragment's does not, so a cached one may be stale.
    let options = RequestInit::new();
    options.set_cache(RequestCache::NoCache);
    let request = window().fetch_with_str_and_init(&format!("code/{name}.html"), &options);
    let response: Response = JsFuture::from(request).await?.unchecked_into();
    if !response.ok() {
        return Err(response.into());
    }
    let text = JsFuture::from(response.text()?).await?;
    let html = text.as_string().unwrap_or_default();
    Ok(html
        .replacen("<span data-site-address></span>", &site_address()?, 1)
        .into())
}

/// The site's folder, as HTML that goes between a shell's single quotes.
fn site_address() -> Result<String, JsValue> {
    let address = Url::new_with_base(".", &document().url()?)?.href();
    Ok(address.replace('&', "%26").replace('\'', "%27"))
}
