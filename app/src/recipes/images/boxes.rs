//! # Boxes and fit
//!
//! Any two of `width`, `height` and `ratio` reserve a box, so nothing jumps when the picture
//! arrives; `fill` takes the parent's or the window's. `fit` and `focus` say how a picture of
//! another shape sits in it.
//!
//! Move the focus from the sky to the water, then show the whole picture.

use web_sys::{HtmlDialogElement, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

const SRC: &str = "pictures/portrait/0-800.jpg";
const ALT: &str = "A mountain lake at sunset";

#[component]
pub fn Demo() -> Html {
    let whole = use_state(|| false);
    let down = use_state(|| 50u8);
    let onchange = {
        let whole = whole.clone();
        move |_| whole.set(!*whole)
    };
    let set_down = down.setter();
    let oninput = move |event: InputEvent| {
        set_down.set(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as u8,
        )
    };
    let dialog = use_node_ref();
    let onclick = {
        let dialog = dialog.clone();
        move |_| {
            if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
                // It fails only if the dialog is open already.
                let _ = dialog.show_modal();
            }
        }
    };
    let fit = if *whole { Fit::Contain } else { Fit::Cover };
    let focus = Focus::percent(50.0, f32::from(*down));

    html! {
        <div class="boxes">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Fit" }</legend>
                <label>{ "Focus" }<input type="range" value={down.to_string()} {oninput} /></label>
                <label><input type="checkbox" checked={*whole} {onchange} />{ "Show the whole picture" }</label>
                <button {onclick}>{ "Fill the window" }</button>
            </fieldset>
            <div class="samples">
                <figure class="wide">
                    <LazyImg src={SRC} alt={ALT} ratio={3.0} {fit} {focus} />
                    <figcaption><code>{ "ratio={3.0}" }</code></figcaption>
                </figure>
                <figure>
                    <LazyImg src={SRC} alt={ALT} width={150} height={150} {fit} {focus} />
                    <figcaption><code>{ "width" }</code>{ ", " }<code>{ "height" }</code></figcaption>
                </figure>
                <figure>
                    <div class="parent"><LazyImg src={SRC} alt={ALT} fill={Fill::Parent} {fit} {focus} /></div>
                    <figcaption><code>{ "Fill::Parent" }</code></figcaption>
                </figure>
            </div>
            <dialog ref={dialog} aria-label={ALT}>
                <LazyImg src={SRC} alt={ALT} fill={Fill::Window} {fit} {focus} />
                <form method="dialog"><button>{ "Close" }</button></form>
            </dialog>
        </div>
    }
}

const CSS: &str = "
.boxes .samples { display: grid; grid-template-columns: auto 1fr; gap: 12px; }
.boxes figure { min-width: 0; margin: 0; }
.boxes .wide { grid-column: 1 / -1; }
.boxes .parent { height: 150px; }
.boxes img { display: block; border-radius: 6px; background: var(--sunken, #eee); }
.boxes dialog { max-width: none; max-height: none; margin: 0; padding: 0; border: 0; border-radius: 0; overflow: hidden; }
.boxes dialog img { border-radius: 0; }
.boxes dialog form { position: fixed; top: 16px; right: 24px; }
";
