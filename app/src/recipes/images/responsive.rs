//! # Responsive sizes
//!
//! Offer a picture in several widths or densities and the browser takes the smallest that is sharp.
//! With `sizes="auto"` the box is measured for you, in every browser.
//!
//! Widen the first picture: it moves up to a larger file, and never back down.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

fn widths(picture: u32) -> Srcset {
    Srcset::from_fn([200, 400, 800, 1200, 1600], |width| {
        format!("pictures/landscape/{picture}-{width}.jpg")
    })
}

/// Keeps the name of the file that the browser chose.
fn note(file: &UseStateHandle<String>) -> Callback<LoadEvent> {
    let file = file.setter();
    Callback::from(move |event: LoadEvent| {
        let url = event.url.unwrap_or_default();
        file.set(url.rsplit('/').next().unwrap_or_default().to_owned());
    })
}

#[component]
pub fn Demo() -> Html {
    let percent = use_state(|| 25);
    let (measured, declared, dense) = (
        use_state(String::new),
        use_state(String::new),
        use_state(String::new),
    );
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
                <figure class="measured">
                    <LazyImg srcset={widths(1)} sizes="auto" alt="Snowy peaks" ratio={1.5}
                        style={format!("width: {}%", *percent)} on_load={note(&measured)} />
                    <figcaption>{ "Measured: " }<output>{ &*measured }</output></figcaption>
                </figure>
                <figure class="declared">
                    <LazyImg srcset={widths(2)} sizes="(min-width: 800px) 360px, 50vw" alt="Dunes" ratio={1.5}
                        on_load={note(&declared)} />
                    <figcaption>{ "By media query: " }<output>{ &*declared }</output></figcaption>
                </figure>
                <figure class="dense">
                    <LazyImg srcset="pictures/landscape/3-400.jpg, pictures/landscape/3-800.jpg 2x"
                        alt="A forest by moonlight" ratio={1.5} on_load={note(&dense)} />
                    <figcaption>{ "By pixel density: " }<output>{ &*dense }</output></figcaption>
                </figure>
            </div>
        </div>
    }
}

const CSS: &str = "
.responsive .samples { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; }
.responsive figure { margin: 0; font-size: .875rem; }
.responsive .measured { grid-column: 1 / -1; }
.responsive img { display: block; margin-bottom: 4px; border-radius: 6px; background: var(--sunken, #eee); }
.responsive output { white-space: nowrap; }
";
