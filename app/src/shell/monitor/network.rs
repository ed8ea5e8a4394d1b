//! A pretend network, made of nothing but a `Loader`.

use std::cell::Cell;

use gloo_timers::future::TimeoutFuture;
use stylist::css;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Network {
    #[default]
    Instant,
    /// Each request waits one to two seconds.
    Slow,
    /// Each request waits a little, and the first of every three fails.
    Flaky,
}

impl Network {
    const ALL: [(Self, &str); 3] = [
        (Self::Instant, "Instant"),
        (Self::Slow, "Slow"),
        (Self::Flaky, "Flaky"),
    ];

    pub fn loader(self) -> Option<Loader> {
        let least_wait = match self {
            Self::Instant => return None,
            Self::Slow => 1_000,
            Self::Flaky => 300,
        };
        let requests = Cell::new(0_u32);
        Some(Loader::new(move |request: LoaderRequest| {
            let number = requests.replace(requests.get() + 1);
            async move {
                TimeoutFuture::new(least_wait + least_wait * (number * 3 % 5) / 4).await;
                if self == Self::Flaky && number.is_multiple_of(3) {
                    return Err("the flaky network dropped it");
                }
                Ok(Fetched::Url(request.url))
            }
        }))
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub network: UseStateHandle<Network>,
}

#[component]
pub fn NetworkSwitch(Props { network }: &Props) -> Html {
    let choice = |(choice, name): (Network, &'static str)| {
        let (checked, network) = (**network == choice, network.setter());
        html! {
            <label key={name}>
                <input type="radio" name="gallery-network" value={name} {checked} onchange={move |_| network.set(choice)} />
                <span>{ name }</span>
            </label>
        }
    };
    html! {
        <div id="network" class={style()} role="radiogroup" aria-labelledby="network-label">
            <span id="network-label">{ "Network" }</span>
            <div>{ for Network::ALL.map(choice) }</div>
        </div>
    }
}

fn style() -> Classes {
    classes!(css!(
        r#"
        display: flex;
        align-items: center;
        gap: 0.5rem;
        color: var(--muted);
        font-size: 0.8125rem;
        div { display: flex; padding: 2px; border-radius: 8px; background: var(--sunken); }
        label { position: relative; }
        input { position: absolute; width: 100%; height: 100%; margin: 0; border-radius: 6px; appearance: none; cursor: pointer; }
        input + span { display: block; padding: 0.2rem 0.5rem; border-radius: 6px; font-weight: 500; }
        input:checked + span { background: var(--accent); color: var(--on-accent); }
        @media (forced-colors: active) {
            input:checked + span { text-decoration: underline; }
        }
        "#
    ))
}
