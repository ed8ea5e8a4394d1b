//! How many of the demo's loads are in each state.

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Counts() -> Html {
    let progress = use_lazy_progress();
    let counts = [
        ("waiting", progress.idle),
        ("loading", progress.loading),
        ("loaded", progress.loaded),
        ("cancelled", progress.cancelled),
        ("failed", progress.failed),
    ];
    let count = |(name, count): (&'static str, usize)| {
        html! {
            <div key={name} data-count={name} class={classes!((count > 0).then_some("some"))}>
                <dt>{ name }</dt>
                <dd>{ count }</dd>
            </div>
        }
    };
    html! { <dl id="counts">{ for counts.map(count) }</dl> }
}
