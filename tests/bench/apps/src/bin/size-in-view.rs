//! The minimal app with one `use_in_view`.

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
fn App() -> Html {
    let view = use_in_view();
    let clicks = use_state(|| 0);
    let onclick = {
        let clicks = clicks.clone();
        move |_| clicks.set(*clicks + 1)
    };
    html! {
        <div ref={view.node_ref()} class={if view.in_view() { "on" } else { "off" }}>
            <button {onclick}>{ *clicks }</button>
            <img src="heron.jpg" alt="A heron" width="320" height="240" />
        </div>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
