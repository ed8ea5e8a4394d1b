//! # Grid of 1,000 images
//!
//! Swap `<img>` for `<LazyImg>` and give it a size. What is on screen loads first, then what you
//! are heading for. What you fly past is never requested.
//!
//! Scroll slowly, then drag the scrollbar far ahead, and compare the counts.

//> words: image, img, basic, simple, list, gallery, lazy load, scroll

use yew::prelude::*;
use yew_lazy::prelude::*;

const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

#[component]
pub fn Demo() -> Html {
    html! {
        <div class="picture-grid">
            <style>{ CSS }</style>
            for n in 0..1000 {
                //> key
                <LazyImg key={n} src={format!("pictures/landscape/{}-400.jpg?n={n}", n % 36)}
                    alt={SCENES[n % 36 % 5]} width={400} height={267} />
                //> end
            }
        </div>
    }
}

const CSS: &str = "
.picture-grid { display: grid; gap: 8px;
    grid-template-columns: repeat(auto-fill, minmax(min(150px, 45%), 1fr)); }
.picture-grid img { width: 100%; height: auto; border-radius: 6px;
    background: var(--sunken, #eee); }
";
