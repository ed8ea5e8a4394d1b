//! A whole app that opens on a hero, with `LazyImg`.

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
fn App() -> Html {
    html! {
        <>
            <LazyImg
                class="hero"
                trigger={Trigger::Priority}
                sizes="100vw"
                srcset="/hero/640 640w, /hero/1280 1280w, /hero/2560 2560w"
                src="/hero/1280"
                alt=""
                width={1280}
                height={560}
            />
            <div class="grid">
                for index in 0..48 {
                    <LazyImg src={format!("/picture/{index}")} alt="" width={320} height={240} />
                }
            </div>
        </>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
