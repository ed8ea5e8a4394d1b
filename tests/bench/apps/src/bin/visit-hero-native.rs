//! A whole app that opens on a hero, with plain `<img>` elements.

use yew::prelude::*;

#[component]
fn App() -> Html {
    html! {
        <>
            <img
                class="hero"
                fetchpriority="high"
                sizes="100vw"
                srcset="/hero/640 640w, /hero/1280 1280w, /hero/2560 2560w"
                src="/hero/1280"
                alt=""
                width="1280"
                height="560"
            />
            <div class="grid">
                for index in 0..48 {
                    <img loading="lazy" src={format!("/picture/{index}")} alt="" width="320" height="240" />
                }
            </div>
        </>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
