//! # Embeds and click-to-load
//!
//! A map or a player can cost more than the rest of the page. Load its frame when it is near, or
//! give it a `facade`: a button that requests nothing until it is pressed.
//!
//! Press the button, with the keyboard too: the focus moves into the frame.

//> words: iframe, YouTube, map, player, facade, consent, third party

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let (ask_first, loaded) = (use_state(|| true), use_state(|| false));
    let (checked, set_loaded, reset) = (*ask_first, loaded.setter(), loaded.setter());
    let onchange = move |_| {
        ask_first.set(!checked);
        reset.set(false);
    };
    //> key
    let facade = checked.then(|| html! { <span>{ "Show the map of Heron Lake" }</span> });
    //> end
    html! {
        <div class="embeds">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Frame" }</legend>
                <label><input type="checkbox" {checked} {onchange} />{ "Ask first" }</label>
                <output>{ if *loaded { "The map has loaded." } else { "Not loaded yet." } }</output>
            </fieldset>
            <div>
                //> key
                <LazyIframe src="embeds/map.html" title="Map of Heron Lake" ratio={16.0 / 9.0}
                    {facade} on_load={move |_| set_loaded.set(true)}
                    key={usize::from(checked)} class="map" />
                //> end
            </div>
        </div>
    }
}

const CSS: &str = "
.embeds .map { box-sizing: border-box; padding: 0; border: 0; border-radius: var(--radius, 10px);
    vertical-align: top; background: #eef0dc; }
.embeds button.map { place-items: center; cursor: pointer; background:
    radial-gradient(ellipse 24% 26% at 66% 64%, #b5d6dc 98%, #0000),
    repeating-radial-gradient(at 22% 18%, #0000 0 30px, #a3a27466 31px 32px, #0000 33px), #eef0dc; }
.embeds button span { padding: 12px 20px; border-radius: 99px; background: #22372f; color: #fff;
    font-weight: 600; box-shadow: 0 4px 16px #0004; }
.embeds button:hover span { background: #35584a; }
.embeds output { margin-left: auto; }
";
