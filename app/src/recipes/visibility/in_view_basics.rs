//! # In view
//!
//! One hook tells a component whether its element is on screen. Put its ref on the element and
//! read `in_view`.
//!
//! Scroll the panel. A card lights up once the chosen share of it shows.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[derive(PartialEq, Properties)]
struct CardProps {
    number: u32,
    percent: u32,
    once: bool,
}

#[component]
fn Card(props: &CardProps) -> Html {
    let threshold = f64::from(props.percent) / 100.0;
    let view = use_in_view_with_options(InViewOptions::new().threshold(threshold).once(props.once));
    html! {
        <li ref={view.node_ref()} class={view.in_view().then_some("on")}>
            <b>{ props.number }</b>
            { if view.in_view() { "In view" } else { "Out of view" } }
        </li>
    }
}

#[component]
fn Lamp() -> Html {
    let view = use_in_view();
    html! { <li ref={view.node_ref()} class={view.in_view().then_some("on")}>{ "The end" }</li> }
}

#[component]
pub fn Demo() -> Html {
    let percent = use_state(|| 75);
    let once = use_state(|| false);
    let set_percent = percent.setter();
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_percent.set(input.value_as_number() as u32);
    };
    let toggle = once.clone();
    html! {
        <div class="in-view-basics">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Options" }</legend>
                <label>
                    { "Threshold" }
                    <input type="range" max="100" step="5" value={percent.to_string()} {oninput} />
                    <output>{ *percent }{ "%" }</output>
                </label>
                <label>
                    <input type="checkbox" checked={*once} onchange={move |_| toggle.set(!*toggle)} />
                    { "Once" }
                </label>
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="Cards">
                <ul>
                    for number in 1..=12 { <Card key={number} {number} percent={*percent} once={*once} /> }
                    <Lamp />
                </ul>
            </div>
        </div>
    }
}

const CSS: &str = "
.in-view-basics .panel { height: 336px; margin-top: 16px; overflow: auto;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.in-view-basics ul { display: grid; gap: 12px; margin: 0; padding: 12px; list-style: none; }
.in-view-basics li { display: flex; gap: 16px; align-items: center; box-sizing: border-box;
    height: 112px; padding: 0 24px; color: var(--muted, #555); background: var(--surface, white);
    border: 1px solid var(--border, #ddd); border-radius: var(--radius, 8px); }
.in-view-basics li b { min-width: 2ch; font-size: 2rem; }
.in-view-basics li.on { color: var(--text, black); background: var(--accent-soft, #dff3f0);
    border-color: var(--accent, teal); }
.in-view-basics li.on b { color: var(--accent, teal); }
";
