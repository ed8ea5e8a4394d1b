//! # Hidden slots
//!
//! An element that is on screen but cannot be seen never counts: an advert slot that is still
//! empty, or one that is hidden or transparent. It counts once it shows, with no scroll.
//!
//! Show the slots, and watch them count.

use yew::prelude::*;
use yew_lazy::prelude::*;

const DISGUISES: [&str; 3] = ["height: 0", "visibility: hidden", "opacity: 0"];

#[component]
pub fn Demo() -> Html {
    let shown = use_state(|| false);
    let counted = use_mut_ref(|| [false; DISGUISES.len()]);
    let update = use_force_update();
    let slots = DISGUISES.into_iter().enumerate().map(|(index, disguise)| {
        let status = if counted.borrow()[index] { "Counted" } else { "Not counted" };
        let (counted, update) = (counted.clone(), update.clone());
        let on_expose = move |_| {
            counted.borrow_mut()[index] = true;
            update.force_update();
        };
        html! {
            <li key={disguise}>
                <code>{ disguise }</code>
                <div class="frame">
                    <Exposure class="slot" style={(!*shown).then_some(disguise)} {on_expose}>{ "Spring sale" }</Exposure>
                </div>
                <output>{ status }</output>
            </li>
        }
    });
    let toggle = shown.clone();
    html! {
        <div class="hidden-slots">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Slots" }</legend>
                <label>
                    <input type="checkbox" checked={*shown} onchange={move |_| toggle.set(!*toggle)} />
                    { "Show them" }
                </label>
            </fieldset>
            <ul>{ for slots }</ul>
        </div>
    }
}

const CSS: &str = "
.hidden-slots ul { display: grid; grid-template-columns: repeat(auto-fit, minmax(160px, 1fr)); gap: 16px;
    margin: 16px 0 0; padding: 0; list-style: none; }
.hidden-slots .frame { height: 96px; margin: 8px 0; border: 1px dashed var(--border-strong, #999);
    border-radius: var(--radius, 8px); }
.hidden-slots .slot { display: grid; place-items: center; height: 100%; overflow: hidden; font-weight: 600;
    background: var(--accent-soft, #dff3f0); border-radius: inherit; }
";
