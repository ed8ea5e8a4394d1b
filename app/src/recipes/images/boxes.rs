//! # Boxes and fit
//!
//! Any two of `width`, `height` and `ratio` reserve a box, so nothing jumps; `fill` takes the
//! parent's or the window's. `fit` and `focus` place an image of another shape.
//!
//! Move the focus from the sky to the water, then show the whole image.

//> words: image, layout shift, CLS, aspect ratio, object-fit, object-position, cover, crop, fill

use web_sys::{HtmlDialogElement, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

const SRC: &str = "pictures/portrait/0-800.jpg";
const SMALL: &str = "pictures/portrait/0-400.jpg";
const ALT: &str = "A mountain lake at sunset";

#[component]
pub fn Demo() -> Html {
    let (whole, down) = (use_state(|| false), use_state(|| 50_usize));
    let (checked, set_down, dialog) = (*whole, down.setter(), use_node_ref());
    let onchange = move |_| whole.set(!checked);
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_down.set(input.value_as_number() as usize);
    };
    let window = dialog.clone();
    let onclick = move |_| {
        if let Some(dialog) = window.cast::<HtmlDialogElement>() {
            // It fails only if the dialog is open already.
            let _ = dialog.show_modal();
        }
    };
    //> key
    let fit = if checked { Fit::Contain } else { Fit::Cover };
    let focus = Focus::percent(50.0, *down as f32);
    //> end

    html! {
        <div class="boxes">
            <style>{ CSS }</style>
            <div class="samples">
                //> key
                <LazyImg src={SRC} alt={ALT} ratio={3.0} {fit} {focus}
                    trigger={Trigger::Priority} />
                <LazyImg src={SMALL} alt={ALT} width={130} height={130} {fit} {focus} />
                <div><LazyImg src={SRC} alt={ALT} fill={Fill::Parent} {fit} {focus} /></div>
                //> end
            </div>
            <p>{ "Above: a ratio. Below: a width and a height, and a parent to fill." }</p>
            <fieldset>
                <legend>{ "Fit" }</legend>
                <label>{ "Focus" }<input type="range" value={down.to_string()} {oninput} /></label>
                <label><input type="checkbox" {checked} {onchange} />{ "Whole image" }</label>
                <button {onclick}>{ "Fill the window" }</button>
            </fieldset>
            <dialog ref={dialog} aria-label={ALT}>
                <LazyImg src={SRC} alt={ALT} fill={Fill::Window} {fit} {focus} />
                <form method="dialog"><button>{ "Close" }</button></form>
            </dialog>
        </div>
    }
}

const CSS: &str = "
.boxes .samples { display: grid; grid-template: auto 130px / 130px 1fr; gap: 8px; }
.boxes .samples > :first-child { grid-column: 1 / -1; }
.boxes img { display: block; border-radius: 6px; background: var(--sunken, #eee); }
.boxes p { margin: 8px 0; color: var(--muted, gray); font-size: .875rem; }
.boxes dialog { max-width: none; max-height: none; margin: 0; padding: 0; border: 0;
    border-radius: 0; overflow: hidden; }
.boxes dialog img { border-radius: 0; }
.boxes dialog form { position: fixed; top: 16px; right: 24px; }
";
