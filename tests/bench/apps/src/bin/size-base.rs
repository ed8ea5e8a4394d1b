//! A minimal app with state, an event and a picture. The other sizes are measured against it.

use yew::prelude::*;

#[component]
fn App() -> Html {
    let clicks = use_state(|| 0);
    let onclick = {
        let clicks = clicks.clone();
        move |_| clicks.set(*clicks + 1)
    };
    html! {
        <div class={if *clicks > 0 { "on" } else { "off" }}>
            <button {onclick}>{ *clicks }</button>
            <img src="heron.jpg" alt="A heron" width="320" height="240" />
        </div>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
