//! A block of code with a copy button.

use stylist::css;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{RequestCache, RequestInit, Response};
use yew::prelude::*;

use super::browser::window;
use super::copy_button::CopyButton;

#[derive(Clone, PartialEq)]
pub enum Code {
    Text(&'static str),
    /// A file that the `highlight` tool wrote beside the site.
    Highlighted(String),
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: &'static str,
    pub caption: AttrValue,
    pub code: Code,
}

#[component]
pub fn Listing(Props { id, caption, code }: &Props) -> Html {
    let text = use_node_ref();
    let fetched = use_state(|| None);
    use_effect_with(code.clone(), {
        let fetched = fetched.setter();
        move |code| {
            if let Code::Highlighted(name) = code {
                let url = format!("code/{name}.txt");
                spawn_local(async move { fetched.set(Some(fetch(&url).await.ok())) });
            }
        }
    });
    let (state, content) = match (code, &*fetched) {
        (Code::Text(text), _) => ("ready", Html::from(*text)),
        (_, Some(Some(markup))) => ("ready", Html::from_html_unchecked(markup.clone())),
        (_, Some(None)) => (
            "failed",
            "The code did not load. Reload the page to try again.".into(),
        ),
        (_, None) => ("loading", "Loading…".into()),
    };

    html! {
        <div id={*id} class={style()} data-listing={state}>
            <div>
                <span>{ caption }</span>
                <CopyButton source={text.clone()} name={caption} disabled={state != "ready"} />
            </div>
            <pre tabindex="0" role="region" aria-label={caption}><code ref={text}>{ content }</code></pre>
        </div>
    }
}

async fn fetch(url: &str) -> Result<AttrValue, JsValue> {
    // The wasm's name changes with each build and a listing's does not, so a cached one may be stale.
    let options = RequestInit::new();
    options.set_cache(RequestCache::NoCache);
    let response = JsFuture::from(window().fetch_with_str_and_init(url, &options)).await?;
    let response: Response = response.unchecked_into();
    if !response.ok() {
        return Err(response.into());
    }
    let text = JsFuture::from(response.text()?).await?;
    Ok(text.as_string().unwrap_or_default().into())
}

fn style() -> Classes {
    classes!(css!(
        r#"
        min-width: 0;
        border: 1px solid var(--border);
        border-radius: var(--radius);
        background: var(--surface);
        & > div {
            display: flex;
            align-items: center;
            justify-content: space-between;
            gap: 1rem;
            padding: 0.375rem 0.375rem 0.375rem 1rem;
            border-bottom: 1px solid var(--border);
            color: var(--muted);
            font-size: 0.8125rem;
        }
        button { min-width: 4.5rem; min-height: 1.875rem; border-color: var(--border); color: var(--text); font-size: 0.8125rem; }
        pre { margin: 0; padding: 0.875rem 1rem; overflow-x: auto; border-radius: 0 0 var(--radius) var(--radius); font-size: 0.8125rem; }
        code { font-size: inherit; }
        .hl-comment { color: var(--muted); }
        .hl-string { color: var(--accent); }
        .hl-value { color: var(--warn); }
        .hl-keyword { color: var(--code-keyword); }
        .hl-name { color: var(--code-name); }
        "#
    ))
}
