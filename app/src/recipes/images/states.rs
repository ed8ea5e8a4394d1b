//! # States and reveal
//!
//! Style a picture by its `data-lazy` attribute, or name classes for each state and put them on its
//! parent. `reveal` fades or sharpens it in, unless it was cached or the reader prefers less motion.
//! `decode` has it decoded first, and attributes and clicks reach the `<img>` itself.
//!
//! Pick a reveal and load the next picture. The slow network shows the loading state.

use std::time::Duration;

use web_sys::HtmlSelectElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];
const REVEALS: [(&str, Reveal); 3] = [
    ("Blur up", Reveal::BlurUp(Duration::from_millis(900))),
    ("Fade", Reveal::Fade(Duration::from_millis(900))),
    ("Instant", Reveal::Instant),
];

#[component]
pub fn Demo() -> Html {
    let reveal = use_state(|| 0);
    let source = use_state(|| (10, "landscape"));
    let (n, folder) = *source;

    let set_reveal = reveal.setter();
    let onchange = move |event: Event| {
        set_reveal.set(
            event
                .target_unchecked_into::<HtmlSelectElement>()
                .selected_index() as usize,
        )
    };
    let next = |folder| {
        let source = source.setter();
        move |_: MouseEvent| source.set(((n + 1) % 36, folder))
    };
    let state_classes = StateClasses::new()
        .when(LoadState::Loading, "busy")
        .when(LoadState::Loaded, "ready")
        .when(LoadState::Error, "broken")
        .parent(true);

    html! {
        <div class="states">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Picture" }</legend>
                <label>{ "Reveal" }
                    <select {onchange}>
                        for (index, (name, _)) in REVEALS.into_iter().enumerate() {
                            <option key={name} selected={index == *reveal}>{ name }</option>
                        }
                    </select>
                </label>
                <button onclick={next("landscape")}>{ "Load the next" }</button>
                <button onclick={next("missing")}>{ "Load a broken one" }</button>
            </fieldset>
            <figure>
                <LazyImg src={format!("pictures/{folder}/{n}-800.jpg")} alt={SCENES[n % 5]} ratio={2.0} fit={Fit::Cover}
                    placeholder={Placeholder::blur(format!("pictures/landscape/{n}-24.jpg"))}
                    error_placeholder={Placeholder::color("var(--sunken, #eee)")}
                    reveal={REVEALS[*reveal].1} decode=true {state_classes}
                    title="Click for the next" onclick={next("landscape")} attrs={[("data-folder", folder)]}
                    fetchpriority="high" referrerpolicy="no-referrer" />
            </figure>
        </div>
    }
}

const CSS: &str = "
.states figure { position: relative; margin: 0; }
.states img { display: block; border-radius: var(--radius, 10px); cursor: pointer; }
.states img[data-lazy=error] { outline: 2px dashed var(--bad, crimson); outline-offset: -2px; }
.states figure::after { content: 'Waiting'; position: absolute; right: 10px; bottom: 10px; padding: 2px 10px;
  border-radius: 1em; background: var(--surface, white); font-size: .875rem; font-weight: 600; }
.states .busy::after { content: 'Loading'; color: var(--warn, chocolate); }
.states .ready::after { content: 'Loaded'; color: var(--good, green); }
.states .broken::after { content: 'Failed'; color: var(--bad, crimson); }
";
