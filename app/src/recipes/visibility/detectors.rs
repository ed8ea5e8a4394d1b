//! # Detectors
//!
//! The browser's observer is the default and suits nearly everything. A scroll detector measures on
//! events instead, at a pace that you set, and can take an event source and a test of your own.
//!
//! Choose a detector and scroll. The manual one measures only when you ask, and the one with its own
//! events once a second.

use std::time::Duration;

use gloo_timers::callback::Interval;
use yew::prelude::*;
use yew_lazy::prelude::*;

const NAMES: [&str; 6] = [
    "Observer",
    "Throttled",
    "Debounced",
    "Manual",
    "Own events",
    "Own test",
];

fn detector(name: &str) -> Detector {
    let scroll = ScrollDetector::new();
    match name {
        "Throttled" => scroll.throttle(Duration::from_millis(400)).into(),
        "Debounced" => scroll.debounce(Duration::from_millis(400)).into(),
        "Manual" => scroll.events([]).into(),
        "Own events" => scroll
            .events([])
            .event_source(|event| Interval::new(1000, move || event.emit(())))
            .into(),
        "Own test" => scroll.test(|entry| entry.ratio() > 0.99).into(),
        _ => Detector::Observer,
    }
}

#[component]
fn Recheck() -> Html {
    let lazy = use_lazy();
    html! { <button onclick={move |_| lazy.recheck()}>{ "Measure now" }</button> }
}

#[component]
pub fn Demo() -> Html {
    let chosen = use_state(|| NAMES[0]);
    let detector = use_memo(*chosen, |name| detector(name));
    let buttons = NAMES.map(|name| {
        let (pressed, chosen) = ((*chosen == name).to_string(), chosen.setter());
        html! { <button key={name} aria-pressed={pressed} onclick={move |_| chosen.set(name)}>{ name }</button> }
    });
    html! {
        <div class="detectors">
            <style>{ CSS }</style>
            <LazyProvider detector={(*detector).clone()}>
                <fieldset>
                    <legend>{ "Detector" }</legend>
                    { for buttons }
                    if *chosen == "Manual" { <Recheck /> }
                </fieldset>
                <div class="panel" tabindex="0" role="region" aria-label="Tiles">
                    for number in 1..=80 {
                        <VisibilityObserver key={number} class="tile">{ number }</VisibilityObserver>
                    }
                </div>
            </LazyProvider>
        </div>
    }
}

const CSS: &str = "
.detectors .panel { display: grid; grid-template-columns: repeat(4, 1fr); grid-auto-rows: 80px; gap: 8px;
    box-sizing: border-box; height: 320px; margin-top: 16px; padding: 8px; overflow: auto;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.detectors .tile { display: grid; place-items: center; font-family: var(--mono, monospace);
    color: var(--muted, #555); background: var(--surface, white); border-radius: 6px; }
.detectors .tile[data-visibility=in] { color: var(--accent, teal);
    background: var(--accent-soft, #dff3f0); box-shadow: inset 0 0 0 2px var(--accent, teal); }
";
