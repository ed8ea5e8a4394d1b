//! A pretend network, made of a `Loader`, and the defaults that an app would set for it.

use std::cell::{Cell, RefCell};

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;
use yew_lazy::prelude::*;

/// The preview of an image that has no small copy.
const GREY: &str = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1' \
    preserveAspectRatio='none'%3E%3Cpath d='M0 0h1v1H0z' fill='%238883'/%3E%3C/svg%3E";

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Network {
    #[default]
    Instant,
    /// Each request waits one to two seconds.
    Slow,
    /// Each request waits a little, and the first of every three fails, unless it is a retry.
    Flaky,
}

impl Network {
    const ALL: [(Self, &str); 3] = [
        (Self::Instant, "Instant"),
        (Self::Slow, "Slow"),
        (Self::Flaky, "Flaky"),
    ];

    pub fn note(self) -> Option<&'static str> {
        match self {
            Self::Instant => None,
            Self::Slow => {
                Some("Requests wait 1 to 2 s. A `LazyProvider` adds a default `placeholder`.")
            }
            Self::Flaky => Some(
                "One request in three fails. A `LazyProvider` adds a default `placeholder` and `retry`.",
            ),
        }
    }

    pub fn defaults(self) -> Defaults {
        let least_wait_ms = match self {
            Self::Instant => return Defaults::default(),
            Self::Slow => 1_000,
            Self::Flaky => 300,
        };
        let requests = Cell::new(0_u32);
        let dropped = RefCell::new(Vec::new());
        let loader = Loader::new(move |request: LoaderRequest| {
            let number = requests.replace(requests.get() + 1);
            let mut dropped = dropped.borrow_mut();
            let again = dropped.iter().position(|url| *url == request.url);
            let again = again.map(|at| dropped.swap_remove(at)).is_some();
            let fails = self == Self::Flaky && number.is_multiple_of(3) && !again;
            dropped.extend(fails.then(|| request.url.clone()));
            async move {
                TimeoutFuture::new(least_wait_ms + least_wait_ms * (number * 3 % 5) / 4).await;
                if fails {
                    return Err("the flaky network dropped it");
                }
                Ok(Fetched::Url(request.url))
            }
        });
        Defaults {
            loader: Some(loader),
            placeholder: Some(Placeholder::derived(UrlRule::new(preview))),
            retry: (self == Self::Flaky).then(|| Retry::times(2)),
        }
    }
}

/// What the provider around a demo sets. A recipe's own props override it.
#[derive(Clone, Default)]
pub struct Defaults {
    pub loader: Option<Loader>,
    pub placeholder: Option<Placeholder>,
    pub retry: Option<Retry>,
}

/// Each sample image has a copy that is 24 pixels wide.
fn preview(url: &str) -> String {
    let is_sample = url.starts_with("pictures/") && !url.contains("missing");
    match url.split_once('-') {
        Some((stem, _)) if is_sample => format!("{stem}-24.jpg"),
        _ => GREY.into(),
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
        <div id="network" role="radiogroup" aria-labelledby="network-label">
            <span id="network-label">{ "Network" }</span>
            <div>{ for Network::ALL.map(choice) }</div>
        </div>
    }
}
