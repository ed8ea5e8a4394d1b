//! The frame around a demo: replay, the network switch, live counts and the event log.

mod counts;
mod event_log;
mod network;

use yew::prelude::*;
use yew_lazy::prelude::*;

use super::icons::{self, icon};
use super::prose::prose;
use crate::pages::Recipe;
use counts::Counts;
use event_log::EventLog;
pub use network::Network;
use network::{Defaults, NetworkSwitch};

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
    let fetches = recipe.monitored && recipe.api.iter().any(|name| FETCHERS.contains(name));
    let loads = fetches || recipe.monitored && recipe.api.contains(&"LazyMount");
    let switchable = fetches && !recipe.real_network;
    let chosen = if switchable {
        **network
    } else {
        Network::Instant
    };
    let defaults = use_memo((chosen, *replays), |(network, _)| network.defaults());
    let Defaults {
        loader,
        placeholder,
        retry,
    } = (*defaults).clone();
    // A new key starts the demo, the counts and the log afresh.
    let run = format!("{}-{}", *replays, chosen as usize);

    html! {
        <div class="gallery-monitor">
            <div class="gallery-tools">
                <h2>{ "Live demo" }</h2>
                if switchable {
                    <NetworkSwitch network={network.clone()} />
                }
                <button id="replay" onclick={move |_| replays.set(*replays + 1)}>{ icon(icons::REPLAY) }{ " Replay" }</button>
            </div>
            if !recipe.hint.is_empty() {
                <p id="hint">{ prose(recipe.hint, recipe.api) }</p>
            }
            if let Some(note) = chosen.note() {
                <p id="network-note">{ prose(note, &["LazyProvider"]) }</p>
            }
            <div class="gallery-stage">
                <LazyProvider key={run} {loader} {placeholder} {retry}>
                    <div id="demo" data-recipe={recipe.slug}>{ (recipe.demo)() }</div>
                    if loads {
                        <div class="gallery-rail"><div><Counts /><EventLog /></div></div>
                    }
                </LazyProvider>
            </div>
        </div>
    }
}
