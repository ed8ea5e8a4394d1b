//! Copies the text of an element to the clipboard.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::browser::window;

const RESTING: &str = "Copy";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub source: NodeRef,
    /// What is copied, for those who cannot see where the button is.
    pub name: AttrValue,
    pub disabled: bool,
}

#[component]
pub fn CopyButton(props: &Props) -> Html {
    let label = use_state_eq(|| RESTING);
    let onclick = {
        let (label, source) = (label.setter(), props.source.clone());
        move |_| {
            let text = source.get().and_then(|node| node.text_content());
            let label = label.clone();
            spawn_local(async move {
                let copied = copy(&text.unwrap_or_default()).await;
                label.set(if copied {
                    "Copied"
                } else {
                    "Blocked: select it by hand"
                });
                TimeoutFuture::new(2_500).await;
                label.set(RESTING);
            });
        }
    };
    html! {
        <button disabled={props.disabled} aria-label={format!("{} {}", *label, props.name)} {onclick}>
            <span aria-live="polite">{ *label }</span>
        </button>
    }
}

async fn copy(text: &str) -> bool {
    // A page served over plain HTTP from another machine has no clipboard.
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
