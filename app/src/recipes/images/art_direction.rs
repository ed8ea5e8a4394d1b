//! # Art direction
//!
//! `sources` offers other files by format, media query or named breakpoint. The browser requests
//! only the one that it will show.
//!
//! Withdraw a format, move the `md` breakpoint past your window's width, or resize the window.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

/// Keeps the last part of the URL that the browser chose.
fn note(file: &UseStateHandle<String>) -> Callback<LoadEvent> {
    let file = file.setter();
    Callback::from(move |event: LoadEvent| {
        let url = event.url.unwrap_or_default();
        file.set(
            url.rsplit("pictures/")
                .next()
                .unwrap_or_default()
                .to_owned(),
        );
    })
}

#[component]
pub fn Demo() -> Html {
    let (avif, webp, md) = (use_state(|| true), use_state(|| true), use_state(|| 800));
    let (by_format, by_screen) = (use_state(String::new), use_state(String::new));
    let toggle = |offered: &UseStateHandle<bool>| {
        let offered = offered.clone();
        move |_: Event| offered.set(!*offered)
    };
    let set_md = md.setter();
    let oninput = move |event: InputEvent| {
        set_md.set(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as u32,
        )
    };

    let formats = [
        avif.then(|| Source::new("pictures/landscape/0-800.avif").mime("image/avif")),
        webp.then(|| Source::new("pictures/landscape/0-800.webp").mime("image/webp")),
    ];
    let crops = vec![
        Source::new("pictures/landscape/6-800.jpg").breakpoint("md"),
        Source::new("pictures/portrait/6-400.jpg").media("(orientation: portrait)"),
    ];

    html! {
        <div class="art-direction">
            <style>{ CSS }</style>
            <section class="formats">
                <fieldset>
                    <legend>{ "Formats on offer" }</legend>
                    <label><input type="checkbox" name="avif" checked={*avif} onchange={toggle(&avif)} />{ "AVIF" }</label>
                    <label><input type="checkbox" name="webp" checked={*webp} onchange={toggle(&webp)} />{ "WebP" }</label>
                </fieldset>
                <LazyImg src="pictures/landscape/0-800.jpg" sources={Vec::from_iter(formats.into_iter().flatten())}
                    alt="A mountain lake at sunset" ratio={1.5} on_load={note(&by_format)} />
                <output>{ &*by_format }</output>
            </section>
            <section class="crops">
                <fieldset>
                    <legend>{ format!("Wide crop from {}px", *md) }</legend>
                    <label><code>{ "md" }</code><input type="range" min="200" max="3000" step="100" value={md.to_string()} {oninput} /></label>
                </fieldset>
                <LazyImg src="pictures/square/6-400.jpg" sources={crops} breakpoints={Breakpoints::new().set("md", *md)}
                    alt="Snowy peaks in golden light" ratio={1.5} fit={Fit::Contain} on_load={note(&by_screen)} />
                <output>{ &*by_screen }</output>
            </section>
        </div>
    }
}

const CSS: &str = "
.art-direction { display: grid; grid-template-columns: repeat(auto-fit, minmax(250px, 1fr)); gap: 16px; }
.art-direction img { display: block; margin-bottom: 4px; border-radius: 6px; background: var(--sunken, #eee); }
.art-direction output { font-size: .875rem; }
";
