//! # Art direction
//!
//! `sources` offers other files by format, media query, width or named breakpoint. The browser
//! requests only the one that it will show.
//!
//! Withdraw a format, move the `wide` breakpoint past your window's width, or resize the window.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlCollection, HtmlImageElement, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let (avif, webp, wide) = (use_state(|| true), use_state(|| true), use_state(|| 800));
    let toggle = |offered: &UseStateHandle<bool>| {
        let offered = offered.clone();
        move |_: Event| offered.set(!*offered)
    };
    let set_wide = wide.setter();
    let oninput = move |event: InputEvent| {
        set_wide.set(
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
        Source::new("pictures/landscape/6-1600.jpg").min_width(2400),
        Source::new("pictures/landscape/6-800.jpg").breakpoint("wide"),
        Source::new("pictures/portrait/6-800.jpg")
            .breakpoint("wide")
            .portrait(),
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
                <Captioned label="By format">
                    <LazyImg src="pictures/landscape/0-800.jpg" alt="A mountain lake at sunset" ratio={1.5}
                        sources={Vec::from_iter(formats.into_iter().flatten())} />
                </Captioned>
            </section>
            <section class="crops">
                <fieldset>
                    <legend>{ format!("Wide crop from {}px", *wide) }</legend>
                    <label><code>{ "wide" }</code><input type="range" min="200" max="3000" step="100" value={wide.to_string()} {oninput} /></label>
                </fieldset>
                <Captioned label="By screen">
                    <LazyImg src="pictures/square/6-400.jpg" alt="Snowy peaks" ratio={1.5} fit={Fit::Contain}
                        sources={crops} breakpoints={Breakpoints::new().set("wide", *wide)} />
                </Captioned>
            </section>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct CaptionedProps {
    label: AttrValue,
    children: Html,
}

/// Names the file that its picture shows. A later swap of files is no new load to `on_load`, so this
/// listens for the DOM's own event.
#[component]
fn Captioned(props: &CaptionedProps) -> Html {
    let figure = use_node_ref();
    let file = use_state(String::new);
    let set_file = file.setter();
    use_effect_with(figure.clone(), |figure| {
        let listener = figure.cast::<Element>().map(|figure| {
            let images: HtmlCollection = figure.get_elements_by_tag_name("img");
            let read = move || {
                let url = images
                    .item(0)
                    .map(|image| image.unchecked_into::<HtmlImageElement>().current_src());
                let name = url.as_deref().and_then(|url| url.split_once("pictures/"));
                set_file.set(name.unwrap_or_default().1.to_owned());
            };
            read();
            let capture = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&figure, "load", capture, move |_| read())
        });
        || drop(listener)
    });
    html! {
        <figure ref={figure}>
            { props.children.clone() }
            <figcaption>{ &props.label }{ ": " }<output>{ &*file }</output></figcaption>
        </figure>
    }
}

const CSS: &str = "
.art-direction { display: grid; grid-template-columns: repeat(auto-fit, minmax(250px, 1fr)); gap: 16px; }
.art-direction img { display: block; margin-bottom: 4px; border-radius: 6px; background: var(--sunken, #eee); }
.art-direction fieldset { min-height: 4.5rem; }
.art-direction figure { margin: 0; font-size: .875rem; }
";
