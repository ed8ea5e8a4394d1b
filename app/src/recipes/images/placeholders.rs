//! # Placeholders and states
//!
//! Show something in the image's box until it arrives, then `reveal` it. A colour or a hash costs
//! no request. Style each state by `data-lazy` or by your own classes.
//!
//! The images are held back so that you can look. Let them load, try each reveal, and break them.

//> words: image, blurhash, thumbhash, LQIP, blur up, skeleton, spinner, fade, error, CSS, onclick
//> replaces: states

use std::time::Duration;

use js_sys::Math;
use web_sys::HtmlSelectElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SKETCH: &str = "data:image/svg+xml,\
    <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 60 40'>\
    <path fill='%23789' fill-opacity='.5' d='M20 27l7-11 5 7 3-4 6 8z'/></svg>";
const TILES: [(&str, usize, &str); 6] = [
    ("Colour", 2, "Dunes"),
    ("Image", 4, "Islands"),
    ("Html", 5, "A lake at dawn"),
    ("Small copy", 7, "Dunes at dusk"),
    ("BlurHash", 1, "Snowy peaks"),
    ("ThumbHash", 0, "A lake at sunset"),
];
const REVEALS: [(&str, Reveal); 3] = [
    ("Blur up", Reveal::BlurUp(Duration::from_millis(900))),
    ("Fade", Reveal::Fade(Duration::from_millis(900))),
    ("Instant", Reveal::Instant),
];

#[component]
pub fn Demo() -> Html {
    let (load, broken) = (use_state(|| false), use_state(|| false));
    let reveal = use_state(|| 0_usize);
    // An image from the cache skips its reveal, so each change asks for new URLs.
    let run = (Math::random() * 1e9) as usize;
    let toggle = |state: &UseStateHandle<bool>| {
        let state = state.clone();
        Callback::from(move |_: MouseEvent| state.set(!*state))
    };
    let set_reveal = reveal.setter();
    let onchange = move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        set_reveal.set(select.selected_index() as usize);
    };
    let trigger = if *load { Trigger::Near } else { Trigger::Never };
    let folder = if *broken { "missing" } else { "landscape" };

    //> key
    let placeholders = [
        Placeholder::color("#ca8a60"),
        Placeholder::image(SKETCH),
        Placeholder::html(html! { <span class="spinner" /> }),
        Placeholder::blur("pictures/landscape/7-24.jpg"),
        // These two need the Cargo features of the same names.
        Placeholder::blurhash("UtEqExRkRjoJ.TWCWBs:IVj[azt6IVj[j@ay"),
        Placeholder::thumbhash("3lcOFYRmeYd8d4h0eAiIeYZ8kPo4"),
    ];
    //> end
    let state_classes = StateClasses::new()
        .when(LoadState::Loading, "busy")
        .when(LoadState::Loaded, "ready")
        .when(LoadState::Error, "broken")
        .parent(true);

    html! {
        <div class="placeholders">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Images" }</legend>
                <label>
                    <input type="checkbox" name="load" checked={*load} onclick={toggle(&load)} />
                    { "Let them load" }
                </label>
                <select aria-label="Reveal" {onchange} disabled={!*load}>
                    for (index, (name, _)) in REVEALS.into_iter().enumerate() {
                        <option key={name} selected={index == *reveal}>{ name }</option>
                    }
                </select>
                <label>
                    <input type="checkbox" name="broken" checked={*broken} disabled={!*load}
                        onclick={toggle(&broken)} />
                    { "Break the URLs" }
                </label>
            </fieldset>
            <div class="tiles">
                for ((kind, n, alt), placeholder) in TILES.into_iter().zip(placeholders) {
                    <figure key={kind}>
                        //> key
                        <LazyImg src={format!("pictures/{folder}/{n}-400.jpg?run={run}")} {alt}
                            ratio={1.5} {placeholder} reveal={REVEALS[*reveal].1} decode=true
                            error_placeholder={Placeholder::color("var(--sunken, #eee)")}
                            state_classes={state_classes.clone()} trigger={trigger.clone()}
                            //> end
                            // These reach the `<img>` itself.
                            class="picture" title="Load or hold back" onclick={toggle(&load)}
                            attrs={[("data-kind", kind)]} fetchpriority="high"
                            referrerpolicy="no-referrer" />
                        <figcaption>{ kind }</figcaption>
                    </figure>
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.placeholders .tiles { display: grid; gap: 12px;
    grid-template-columns: repeat(auto-fill, minmax(max(130px, 30%), 1fr)); }
.placeholders figure { display: grid; gap: 4px; margin: 0; font-size: .8125rem; }
.placeholders .picture { border-radius: 6px; background-color: var(--sunken, #eee); }
.placeholders [data-lazy=error] { outline: 2px dashed var(--bad, crimson); outline-offset: -2px; }
.placeholders figcaption::after { content: 'Waiting'; float: right; color: var(--muted, gray); }
.placeholders .busy figcaption::after { content: 'Loading'; color: var(--warn, chocolate); }
.placeholders .ready figcaption::after { content: 'Loaded'; color: var(--good, green); }
.placeholders .broken figcaption::after { content: 'Failed'; color: var(--bad, crimson); }
.placeholders .spinner { place-self: center; width: 28px; height: 28px; border-radius: 50%;
    border: 3px solid var(--border, #ddd); border-top-color: var(--accent, teal); }
@media (prefers-reduced-motion: no-preference) {
    .placeholders .spinner { animation: placeholders-spin 1s linear infinite; }
}
@keyframes placeholders-spin { to { rotate: 1turn; } }
";
