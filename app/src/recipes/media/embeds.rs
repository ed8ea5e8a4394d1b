//! # Embeds and click-to-load
//!
//! A map or a player can cost more than the rest of the page. Load its frame when it is near, or
//! give it a `facade`: a button that requests nothing until the reader presses it.
//!
//! Press the button, with the keyboard too: the focus moves into the frame.

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let (ask_first, loaded) = (use_state(|| true), use_state(|| false));
    let choose = |ask: bool| {
        let (ask_first, loaded) = (ask_first.clone(), loaded.clone());
        move |_: Event| {
            ask_first.set(ask);
            loaded.set(false);
        }
    };
    let set_loaded = loaded.setter();
    let facade =
        ask_first.then(|| html! { <span class="label">{ "Show the map of Heron Lake" }</span> });
    html! {
        <div class="embeds">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Load the frame" }</legend>
                <label><input type="radio" name="when" value="pressed" checked={*ask_first} onchange={choose(true)} />{ "When pressed" }</label>
                <label><input type="radio" name="when" value="near" checked={!*ask_first} onchange={choose(false)} />{ "When near" }</label>
                <output>{ if *loaded { "The map has loaded." } else { "Nothing loaded yet." } }</output>
            </fieldset>
            <div>
                <LazyIframe key={ask_first.to_string()} class="map" src="embeds/map.html" title="Map of Heron Lake"
                    ratio={16.0 / 9.0} {facade} on_load={move |_| set_loaded.set(true)} />
            </div>
        </div>
    }
}

const CSS: &str = "
.embeds .map { box-sizing: border-box; padding: 0; border: 0; border-radius: var(--radius, 10px); vertical-align: top; background: #eef0dc; }
.embeds button.map, .embeds button.map:hover { place-items: center; cursor: pointer; background:
    radial-gradient(ellipse 24% 26% at 66% 64%, #b5d6dc 98%, #0000),
    repeating-radial-gradient(ellipse at 22% 18%, #0000 0 30px, #a3a27466 31px 32px, #0000 33px), #eef0dc; }
.embeds .label { padding: 12px 20px; border-radius: 99px; background: #22372f; color: #fff; font-weight: 600; box-shadow: 0 4px 16px #0004; }
.embeds button:hover .label { background: #35584a; }
.embeds output { margin-left: auto; }
";
