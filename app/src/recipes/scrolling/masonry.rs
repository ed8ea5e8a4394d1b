//! # Masonry
//!
//! With `width` and `height`, every picture has its box before it has its pixels, so the columns
//! are laid out once and nothing jumps. Loading follows the screen, whatever the order in the DOM.
//!
//! Change the number of columns: whatever moves into view loads.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SHAPES: [(&str, u32); 4] = [
    ("portrait", 600),
    ("landscape", 267),
    ("square", 400),
    ("landscape", 267),
];
const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

#[component]
pub fn Demo() -> Html {
    let count = use_state(|| 3);
    let set_count = count.setter();
    let oninput = move |event: InputEvent| {
        set_count.set(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as usize,
        )
    };

    // Each picture goes to the column that is shortest so far.
    let mut columns = vec![(0, Vec::new()); *count];
    for place in 0..120 {
        let (shape, height) = SHAPES[(place + place / 12) % 4];
        let n = place % 12;
        if let Some((filled, pictures)) = columns.iter_mut().min_by_key(|(filled, _)| *filled) {
            *filled += height;
            pictures.push(html! {
                <LazyImg key={place} src={format!("pictures/{shape}/{n}-400.jpg?place={place}")}
                    alt={SCENES[n % 5]} width={400} {height} />
            });
        }
    }

    html! {
        <div class="masonry">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Layout" }</legend>
                <label>{ "Columns" }<input type="range" min="2" max="6" value={count.to_string()} {oninput} /></label>
                <output>{ *count }</output>
            </fieldset>
            <div class="wall" tabindex="0" role="region" aria-label="Landscapes">
                for (column, (_, pictures)) in columns.into_iter().enumerate() {
                    <div key={column}>{ pictures }</div>
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.masonry .wall { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 8px; height: 480px; overflow-y: auto; border-radius: 6px; }
.masonry img { display: block; width: 100%; height: auto; margin-bottom: 8px; border-radius: 6px; background: var(--sunken, #eee); }
";
