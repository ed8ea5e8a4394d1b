//! A whole app for the cold visit, with `<img loading="lazy">`.

use yew::prelude::*;

#[component]
fn App() -> Html {
    html! {
        <div class="grid">
            for index in 0..1000 {
                <img loading="lazy" src={format!("/picture/{index}")} alt="" width="320" height="240" />
            }
        </div>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
