//! # Masonry
//!
//! With `width` and `height`, every image has its box before it has its pixels, so nothing jumps.
//! Loading follows the screen, whatever the order in the DOM.
//!
//! Change the number of columns: whatever moves into view loads.
//> words: photo wall, waterfall, layout shift, CLS, columns

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SHAPES: [(&str, u32); 3] = [("portrait", 600), ("landscape", 267), ("square", 400)];

#[component]
pub fn Demo() -> Html {
    let count = use_state(|| 3);
    let set_count = count.setter();
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_count.set(input.value_as_number() as usize);
    };
    //> key
    // Each image goes to the column that is shortest so far.
    let mut columns = vec![(0, Vec::new()); *count];
    for n in 0..120_usize {
        let (shape, height) = SHAPES[(n + n / 7) % 3];
        let src = format!("pictures/{shape}/{}-400.jpg?n={n}", n % 12);
        if let Some((filled, images)) = columns.iter_mut().min_by_key(|column| column.0) {
            *filled += height;
            images.push(html! { <LazyImg key={n} {src} alt="A landscape" width={400} {height} /> });
        }
    }
    //> end

    html! {
        <div class="masonry">
            <style>{ CSS }</style>
            <fieldset>
                <label>
                    { format!("{} columns", *count) }
                    <input type="range" min="2" max="6" value={count.to_string()} {oninput} />
                </label>
            </fieldset>
            <div class="wall" tabindex="0" role="region" aria-label="Landscapes">
                for (n, (_, images)) in columns.into_iter().enumerate() {
                    <div key={n}>{ images }</div>
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.masonry .wall { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 8px;
    height: 420px; overflow: auto; }
.masonry img { display: block; width: 100%; height: auto; margin-bottom: 8px;
    border-radius: 6px; background: var(--sunken, #eee); }
";
