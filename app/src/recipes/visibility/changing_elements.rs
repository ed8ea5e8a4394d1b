//! # Changing elements
//!
//! The hook follows its ref. The element may come late, give way to another, or go, and a new one
//! re-arms `once`.
//!
//! Put the ref on the near card, then on the far one, and scroll down to it.

use yew::prelude::*;
use yew_lazy::prelude::*;

const PLACES: [&str; 3] = ["Nothing", "Near card", "Far card"];

#[component]
pub fn Demo() -> Html {
    let place = use_state(|| PLACES[0]);
    let view = use_in_view_with_options(InViewOptions::new().once(true));
    let buttons = PLACES.map(|name| {
        let (pressed, place) = ((*place == name).to_string(), place.setter());
        html! { <button key={name} aria-pressed={pressed} onclick={move |_| place.set(name)}>{ name }</button> }
    });
    let slot = |name: &'static str| {
        html! {
            <div class="slot">
                if *place == name { <p ref={view.node_ref()}>{ name }</p> }
            </div>
        }
    };
    html! {
        <div class="changing-elements">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "The ref is on" }</legend>
                { for buttons }
            </fieldset>
            <p role="status">{ "Status: " }<b>{ if view.in_view() { "Seen" } else { "Not seen" } }</b></p>
            <div class="panel" tabindex="0" role="region" aria-label="Two places for a card">
                { slot(PLACES[1]) }
                <p class="gap">{ "Scroll down ↓" }</p>
                { slot(PLACES[2]) }
            </div>
        </div>
    }
}

const CSS: &str = "
.changing-elements [role=status] { margin: 16px 0 12px; }
.changing-elements .panel { height: 240px; overflow: auto;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.changing-elements .slot { display: grid; height: 96px; margin: 16px;
    border: 1px dashed var(--border-strong, #999); border-radius: var(--radius, 8px); }
.changing-elements .slot p { display: grid; place-items: center; margin: 0; font-weight: 600;
    background: var(--accent-soft, #dff3f0); border-radius: inherit; }
.changing-elements .gap { height: 260px; margin: 40px 0 0; text-align: center; color: var(--muted, #555); }
";
