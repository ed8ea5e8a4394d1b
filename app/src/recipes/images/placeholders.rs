//! # Placeholders
//!
//! Show something in the picture's box until it arrives. A colour or a hash travels with your data
//! and costs no request. The two hashes need the Cargo features of the same names.
//!
//! The pictures are held back so that you can look. Let them load, and compare.

use std::time::Duration;

use yew::prelude::*;
use yew_lazy::prelude::*;

const SKETCH: &str = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 60 40'>\
    <path fill='%23789' fill-opacity='.5' d='M20 27l7-11 5 7 3-4 6 8z'/></svg>";

#[component]
pub fn Demo() -> Html {
    let load = use_state(|| false);
    let onchange = {
        let load = load.clone();
        move |_| load.set(!*load)
    };
    let trigger = if *load { Trigger::Near } else { Trigger::Never };

    let tiles = [
        ("Colour", 2, "Dunes", Placeholder::color("#ca8a60")),
        ("Image", 4, "Islands", Placeholder::image(SKETCH)),
        (
            "Html",
            5,
            "A lake at dawn",
            Placeholder::html(html! { <span class="spinner" /> }),
        ),
        (
            "Small copy",
            7,
            "Dunes at dusk",
            Placeholder::blur("pictures/landscape/7-24.jpg"),
        ),
        (
            "BlurHash",
            1,
            "Snowy peaks",
            Placeholder::blurhash("UtEqExRkRjoJ.TWCWBs:IVj[azt6IVj[j@ay"),
        ),
        (
            "ThumbHash",
            0,
            "A lake at sunset",
            Placeholder::thumbhash("3lcOFYRmeYd8d4h0eAiIeYZ8kPo4"),
        ),
    ];

    html! {
        <div class="placeholders">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Pictures" }</legend>
                <label><input type="checkbox" checked={*load} {onchange} />{ "Let them load" }</label>
            </fieldset>
            <div class="tiles">
                for (kind, n, alt, placeholder) in tiles {
                    <figure key={kind}>
                        <LazyImg class="picture" src={format!("pictures/landscape/{n}-400.jpg")} {alt} ratio={1.5}
                            {placeholder} trigger={trigger.clone()} reveal={Reveal::BlurUp(Duration::from_millis(500))} />
                        <figcaption>{ kind }</figcaption>
                    </figure>
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.placeholders .tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(max(130px, 30%), 1fr)); gap: 12px; }
.placeholders figure { display: grid; gap: 4px; margin: 0; font-size: .875rem; }
.placeholders .picture { border-radius: 6px; background-color: var(--sunken, #eee); }
.placeholders .spinner { place-self: center; width: 28px; height: 28px; border-radius: 50%;
  border: 3px solid var(--border, #ddd); border-top-color: var(--accent, teal); }
@media (prefers-reduced-motion: no-preference) { .placeholders .spinner { animation: placeholders-spin 1s linear infinite; } }
@keyframes placeholders-spin { to { rotate: 1turn; } }
";
