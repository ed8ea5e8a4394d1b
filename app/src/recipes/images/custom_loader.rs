//! # Custom loader
//!
//! An `<img>` cannot send an auth header, but a `Loader` can. It runs when the image's turn comes.
//! It is handed URLs of every origin, so keep the token for your own.
//!
//! Sign in, and find the header in your browser's network panel.

//> words: image, auth, authorization, token, header, fetch, blob, private, signed URL, abort
//> network: real

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    AbortSignal, Blob, Headers, Request, RequestInit, RequestMode, Response, Url, Window,
};
use yew::prelude::*;
use yew_lazy::prelude::*;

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
    //> key
    Loader::new(move |request: LoaderRequest| async move {
        if is_ours(&request.url) != Ok(true) {
            return Ok(Fetched::Url(request.url));
        }
        let blob = fetch(&request.url, token, &request.signal).await;
        blob.map(Fetched::Blob)
            .map_err(|cause| cause.as_string().unwrap_or("no answer".to_owned()))
    })
    //> end
}

#[component]
pub fn Demo() -> Html {
    let state = use_state(|| false);
    let signed_in = *state;
    let onclick = move |_| state.set(!signed_in);
    let loader = use_memo((), |_| with_token("demo-token"));
    let trigger = (!signed_in).then_some(Trigger::Never);
    let url = |n: usize, width: u32| format!("pictures/landscape/{n}-{width}.jpg");

    html! {
        <div class="custom-loader">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Private album" }</legend>
                <button {onclick}>{ if signed_in { "Sign out" } else { "Sign in" } }</button>
            </fieldset>
            <div class="pictures">
                // The key takes the images away on signing out, which revokes their blob URLs.
                //> key
                <LazyProvider key={usize::from(signed_in)} loader={(*loader).clone()} {trigger}>
                    //> end
                    for n in 18..24 {
                        <LazyImg key={n} src={url(n, 400)} alt={format!("Landscape {n}")}
                            ratio={1.5} placeholder={Placeholder::blur(url(n, 24))} />
                    }
                </LazyProvider>
            </div>
        </div>
    }
}

const CSS: &str = "
.custom-loader .pictures { display: grid; gap: 8px;
    grid-template-columns: repeat(auto-fill, minmax(max(130px, 30%), 1fr)); }
.custom-loader img { border-radius: 6px; }
";
