//! # Detectors
//!
//! The browser's observer is the default and suits nearly everything. A scroll detector measures
//! on events instead, at your pace, or with your own events and test.
//!
//! Choose a detector and scroll. Manual waits for Measure now, and Own events measures each second.
//> words: throttle, debounce, scroll listener, polyfill, IntersectionObserver, render prop
//> monitor: off

use std::time::Duration;

use gloo_timers::callback::Interval;
use web_sys::HtmlSelectElement;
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

//> key
fn detector(name: &str) -> Detector {
    let scroll = ScrollDetector::new();
    let every_second = |event: Callback<()>| Interval::new(1000, move || event.emit(()));
    match name {
        "Throttled" => scroll.throttle(Duration::from_millis(400)).into(),
        "Debounced" => scroll.debounce(Duration::from_millis(400)).into(),
        "Manual" => scroll.events([]).into(),
        "Own events" => scroll.events([]).event_source(every_second).into(),
        "Own test" => scroll.test(|entry| entry.ratio() > 0.99).into(),
        _ => Detector::Observer,
    }
}
//> end

fn tile(seen: Visibility) -> Html {
    html! { format!("{}%", (seen.ratio() * 100.0).round() as i32) }
}

#[component]
pub fn Demo() -> Html {
    let (lazy, choice) = (use_lazy(), use_state(usize::default));
    let set_choice = choice.setter();
    let onchange = move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        set_choice.set(select.selected_index() as usize);
    };
    html! {
        <div class="detectors">
            <style>{ CSS }</style>
            <fieldset>
                <select aria-label="Detector" {onchange}>
                    for (n, name) in NAMES.iter().enumerate() {
                        <option key={n} selected={n == *choice}>{ *name }</option>
                    }
                </select>
                <button disabled={*choice == 0} onclick={move |_| lazy.recheck()}>
                    { "Measure now" }
                </button>
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="Tiles">
                //> key
                <LazyProvider detector={detector(NAMES[*choice])}>
                    //> end
                    for n in 0..60 {
                        <VisibilityObserver key={n} class="tile" render={tile}
                            threshold={[0.0, 0.25, 0.5, 0.75, 1.0]} />
                    }
                </LazyProvider>
            </div>
        </div>
    }
}

const CSS: &str = "
.detectors .panel { display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px; height: 320px;
    padding: 8px; overflow: auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.detectors .tile { line-height: 80px; text-align: center;
    border-radius: 6px; background: var(--surface, white); }
.detectors [data-visibility=in] { background: var(--accent-soft, #dfe);
    box-shadow: inset 0 0 0 1px var(--accent, teal); }
";
