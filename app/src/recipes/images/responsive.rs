//! # Responsive sizes
//!
//! Offer a picture in several widths or densities and the browser takes the smallest that is sharp.
//! With `sizes="auto"` the box is measured for you, in every browser.
//!
//! Widen the first picture: it moves up to a larger file, and never back down.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlCollection, HtmlImageElement, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

fn widths(picture: u32) -> Srcset {
    Srcset::from_fn([200, 400, 800, 1200, 1600], |width| {
        format!("pictures/landscape/{picture}-{width}.jpg")
    })
}

#[component]
pub fn Demo() -> Html {
    let percent = use_state(|| 25);
    let set_percent = percent.setter();
    let oninput = move |event: InputEvent| {
        set_percent.set(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as i32,
        )
    };

    html! {
        <div class="responsive">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "First picture" }</legend>
                <label>{ "Width" }<input type="range" min="20" value={percent.to_string()} {oninput} /></label>
            </fieldset>
            <div class="samples">
                <Captioned label="Measured">
                    <LazyImg srcset={widths(1)} sizes="auto" alt="Snowy peaks" ratio={1.5}
                        style={format!("width: {}%", *percent)} />
                </Captioned>
                <Captioned label="By media query">
                    <LazyImg srcset={widths(2)} sizes={Sizes::vw(50).when("(min-width: 800px)", "360px")}
                        alt="Dunes" ratio={1.5} />
                </Captioned>
                <Captioned label="By pixel density">
                    <LazyImg srcset="pictures/landscape/3-400.jpg, pictures/landscape/3-800.jpg 2x"
                        alt="A forest by moonlight" ratio={1.5} />
                </Captioned>
            </div>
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
                let name = url.as_deref().and_then(|url| url.rsplit_once('/'));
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
.responsive .samples { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; }
.responsive figure { margin: 0; font-size: .875rem; }
.responsive figure:first-child { grid-column: 1 / -1; }
.responsive img { display: block; margin-bottom: 4px; border-radius: 6px; background: var(--sunken, #eee); }
.responsive output { white-space: nowrap; }
";
