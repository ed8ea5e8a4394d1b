//! How many of the demo's loads are in each state.

use stylist::css;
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
    html! { <dl id="counts" class={style()}>{ for counts.map(count) }</dl> }
}

fn style() -> Classes {
    classes!(css!(
        r#"
        display: grid;
        grid-template-columns: repeat(5, 1fr);
        order: -1;
        margin: 0;
        padding: 0.5rem;
        border-bottom: 1px solid var(--border);
        color: var(--muted);
        text-align: center;
        dt { font-size: 0.75rem; }
        dd { margin: 0; font-weight: 700; font-variant-numeric: tabular-nums; }
        .some dd { color: var(--text); }
        .some[data-count="loading"] dd { color: var(--code-name); }
        .some[data-count="loaded"] dd { color: var(--good); }
        .some[data-count="cancelled"] dd { color: var(--warn); }
        .some[data-count="failed"] dd { color: var(--bad); }
        @media (min-width: 75rem) {
            display: block;
            padding: 0.75rem 1rem;
            div { display: flex; align-items: baseline; justify-content: space-between; }
            dt { font-size: 0.8125rem; }
        }
        "#
    ))
}
