//! The frame around a demo: replay, the network switch, live counts and the event log.

mod counts;
mod event_log;
mod network;

use stylist::css;
use yew::prelude::*;
use yew_lazy::prelude::*;

use super::icons::{self, icon};
use super::prose::prose;
use crate::pages::Recipe;
use counts::Counts;
use event_log::EventLog;
pub use network::Network;
use network::NetworkSwitch;

/// What a recipe must use for the network switch to have any effect on it.
const FETCHERS: [&str; 6] = [
    "LazyImg",
    "LazyBackground",
    "LazyVideo",
    "LazyIframe",
    "LazyContainer",
    "use_lazy_image",
];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub recipe: &'static Recipe,
    pub network: UseStateHandle<Network>,
}

#[component]
pub fn Monitor(Props { recipe, network }: &Props) -> Html {
    let replays = use_state(|| 0_usize);
    let loader = use_memo((**network, *replays), |(network, _)| network.loader());
    // A new key starts the demo, the counts and the log afresh.
    let run = format!("{}-{}", *replays, **network as usize);
    let fetches = recipe.api.iter().any(|name| FETCHERS.contains(name));
    let loads = fetches || recipe.api.contains(&"LazyMount");

    html! {
        <div class={style()}>
            <div class="gallery-tools">
                <h2>{ "Live demo" }</h2>
                if fetches {
                    <NetworkSwitch network={network.clone()} />
                }
                <button id="replay" onclick={move |_| replays.set(*replays + 1)}>{ icon(icons::REPLAY) }{ " Replay" }</button>
            </div>
            if !recipe.hint.is_empty() {
                <p id="hint">{ prose(recipe.hint) }</p>
            }
            <div class="gallery-stage">
                <LazyProvider key={run} loader={(*loader).clone()}>
                    <div id="demo" data-recipe={recipe.slug}>{ (recipe.demo)() }</div>
                    if loads {
                        <div class="gallery-rail"><div><Counts /><EventLog /></div></div>
                    }
                </LazyProvider>
            </div>
        </div>
    }
}

/// Child selectors only, so that nothing reaches into the demo.
fn style() -> Classes {
    classes!(css!(
        r#"
        border: 1px solid var(--border);
        border-radius: 14px;
        background: var(--surface);
        & > .gallery-tools {
            display: flex;
            flex-wrap: wrap;
            align-items: center;
            gap: 0.5rem 1rem;
            padding: 0.625rem 0.75rem 0.625rem 1rem;
            border-bottom: 1px solid var(--border);
        }
        & > .gallery-tools h2 { margin: 0 auto 0 0; font-size: 0.9375rem; }
        & > .gallery-tools button { min-height: 1.875rem; border-color: var(--border); font-size: 0.8125rem; }
        & > #hint { margin: 0; padding: 0.5rem 1rem; border-bottom: 1px solid var(--border); background: var(--accent-soft); font-size: 0.875rem; }
        & > .gallery-stage { display: flex; flex-direction: column; }
        #demo { min-width: 0; padding: 1rem; }
        .gallery-rail, .gallery-rail > div { display: contents; }
        @media (max-width: 34rem) {
            #demo { padding: 0.75rem; }
            #network { order: 1; width: 100%; }
        }
        @media (min-width: 75rem) {
            & > .gallery-stage { flex-direction: row; }
            #demo { flex: 1; }
            .gallery-rail { display: block; width: 13rem; border-left: 1px solid var(--border); }
            .gallery-rail > div { display: block; position: sticky; top: 0; }
        }
        "#
    ))
}
