//! # Product grid
//!
//! Each card keeps its box, shows a skeleton in its image's colour, and takes the smallest file
//! that is sharp. A request that fails is tried again.
//!
//! Choose Slow, then Flaky, and scroll. The photo of "Lost valley" is gone for good.

//> words: shop, cards, catalogue, image, srcset, sizes, skeleton, colour, color, retry, error

use std::time::Duration;

use yew::prelude::*;
use yew_lazy::prelude::*;

/// A name, a price, a photo, and the photo's average colour.
const PRODUCTS: [(&str, &str, &str, &str); 12] = [
    ("Heron Lake", "€48", "landscape/0", "#966881"),
    ("Grey Tors", "€42", "landscape/1", "#779caf"),
    ("Noon dunes", "€36", "landscape/2", "#d09167"),
    ("Night forest", "€42", "landscape/3", "#2d4973"),
    ("Outer islands", "€54", "landscape/4", "#a8beab"),
    ("Still water", "€48", "landscape/5", "#a496bd"),
    ("Golden ridge", "€36", "landscape/6", "#90927b"),
    ("Lost valley", "€29", "missing/7", "#9c4d58"),
    ("Morning mist", "€42", "landscape/8", "#9da8b9"),
    ("Amber bay", "€54", "landscape/9", "#cbb17d"),
    ("Moonrise", "€48", "landscape/10", "#523765"),
    ("Rose peaks", "€36", "landscape/11", "#a99c9c"),
];

#[component]
pub fn Demo() -> Html {
    html! {
        //> key
        <LazyProvider retry={Retry::times(3)} reveal={Reveal::Fade(Duration::from_millis(250))}
            error_placeholder={html! { <span class="sorry">{ "No photo" }</span> }}>
            //> end
            <div class="product-grid">
                <style>{ CSS }</style>
                { for (0..PRODUCTS.len()).map(card) }
            </div>
        </LazyProvider>
    }
}

fn card(index: usize) -> Html {
    let (name, price, photo, color) = PRODUCTS[index];
    //> key
    let srcset = Srcset::from_fn([400, 800], |width| format!("pictures/{photo}-{width}.jpg"));
    // One of the cards on the first screen is likely to be the largest paint.
    let trigger = (index < 6).then_some(Trigger::Priority);
    //> end
    html! {
        <article key={name}>
            //> key
            <LazyImg class="photo" {srcset} sizes="auto" {trigger} width={400} height={267}
                alt={format!("A print of {name}")} placeholder={Placeholder::color(color)} />
            //> end
            <h3>{ name }</h3>
            <p>{ price }</p>
        </article>
    }
}

const CSS: &str = "
.product-grid { display: grid; gap: 14px;
    grid-template-columns: repeat(auto-fill, minmax(min(200px, 45%), 1fr)); }
.product-grid article { display: grid; grid-template-columns: 1fr auto; align-items: baseline;
    overflow: hidden; border: 1px solid var(--border, #ddd); border-radius: var(--radius, 10px); }
.product-grid .photo { grid-column: 1 / -1; width: 100%; height: auto;
    background-color: var(--sunken, #eee); }
.product-grid h3, .product-grid p { margin: 10px; font-size: .875rem; }
.product-grid p { margin-left: 0; color: var(--muted, gray); }
.product-grid .sorry { place-self: center; color: var(--muted, gray); }
@media (prefers-reduced-motion: no-preference) {
    .product-grid [data-lazy=loading] { animation: product-grid-pulse .8s infinite alternate; }
}
@keyframes product-grid-pulse { to { filter: brightness(1.2); } }
";
