//! # Custom loader
//!
//! An `<img>` cannot send an auth header, but a `Loader` can. It runs when the picture's turn comes,
//! is aborted if the picture leaves, and its blob URL is revoked for you. It is handed the URLs of
//! every origin, so it must keep the token for your own.
//!
//! Sign in, and find the header in your browser's network panel.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    AbortSignal, Blob, Headers, Request, RequestInit, RequestMode, Response, Url, Window,
};
use yew::prelude::*;
use yew_lazy::prelude::*;

const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

fn is_ours(url: &str) -> Result<bool, JsValue> {
    let window: Window = web_sys::window().ok_or("there is no window")?;
    let resolved = Request::new_with_str(url)?.url();
    Ok(Url::new(&resolved)?.origin() == window.origin())
}

async fn fetch(url: &str, token: &str, signal: &AbortSignal) -> Result<Blob, JsValue> {
    let headers = Headers::new()?;
    headers.set("Authorization", &format!("Bearer {token}"))?;
    let init = RequestInit::new();
    init.set_headers(&headers);
    init.set_signal(Some(signal));
    // Nor may a redirect lead elsewhere.
    init.set_mode(RequestMode::SameOrigin);

    let window: Window = web_sys::window().ok_or("there is no window")?;
    let response: Response = JsFuture::from(window.fetch_with_str_and_init(url, &init))
        .await?
        .dyn_into()?;
    if !response.ok() {
        return Err(format!("status {}", response.status()).into());
    }
    JsFuture::from(response.blob()?).await?.dyn_into()
}

fn with_token(token: &'static str) -> Loader {
    Loader::new(move |request: LoaderRequest| async move {
        if is_ours(&request.url) != Ok(true) {
            return Ok(Fetched::Url(request.url));
        }
        let blob = fetch(&request.url, token, &request.signal).await;
        blob.map(Fetched::Blob)
            .map_err(|cause| cause.as_string().unwrap_or("no answer".to_owned()))
    })
}

#[component]
pub fn Demo() -> Html {
    let token = use_state(|| None);
    let loader = use_memo(*token, |token| token.map(with_token));
    let signed_in = token.is_some();
    let onclick = move |_| token.set((!signed_in).then_some("demo-token"));

    html! {
        <div class="custom-loader">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Private album" }</legend>
                <button {onclick}>{ if signed_in { "Sign out" } else { "Sign in" } }</button>
            </fieldset>
            <div class="pictures">
                // The key takes the pictures, and so their blobs, away on signing out.
                <LazyProvider key={signed_in.to_string()} loader={(*loader).clone()}
                    trigger={if signed_in { Trigger::Near } else { Trigger::Never }}>
                    for n in 18..24 {
                        <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")} alt={SCENES[n % 5]} ratio={1.5}
                            placeholder={Placeholder::blur(format!("pictures/landscape/{n}-24.jpg"))} />
                    }
                </LazyProvider>
            </div>
        </div>
    }
}

const CSS: &str = "
.custom-loader .pictures { display: grid; grid-template-columns: repeat(auto-fill, minmax(max(130px, 30%), 1fr)); gap: 8px; }
.custom-loader img { border-radius: 6px; }
";
