//! # Hero image
//!
//! The largest image on the first screen must not wait. `Trigger::Priority` requests it first, in
//! the crop and format that suit the screen. The code shows how to preload it.
//!
//! Choose Slow to see the preview. In a window under 600px wide, it takes a tall crop.

//> words: LCP, priority, preload, banner, srcset, art direction, picture, AVIF, WebP, thumbhash
//> replaces: art-direction

// To download the hero beside the wasm, preload the same files in index.html. A page that a server
// renders needs no link.
//
//     <link rel="preload" as="image" fetchpriority="high" media="(min-width: 600px)"
//           type="image/avif" href="pictures/landscape/0-800.avif">
//     <link rel="preload" as="image" fetchpriority="high" media="(max-width: 599px)"
//           imagesrcset="pictures/portrait/0-400.jpg 400w, pictures/portrait/0-800.jpg 800w"
//           imagesizes="100vw">

use yew::prelude::*;
use yew_lazy::prelude::*;

fn jpegs(crop: &str, widths: &[u32]) -> Srcset {
    let url = |width| format!("pictures/{crop}/0-{width}.jpg");
    Srcset::from_fn(widths.iter().copied(), url)
}

#[component]
pub fn Demo() -> Html {
    // The browser takes the first source that suits it. Each may list several widths.
    //> key
    let sources = vec![
        Source::new(jpegs("portrait", &[400, 800])).media("(max-width: 599px)"),
        Source::new("pictures/landscape/0-800.avif").mime("image/avif"),
        Source::new("pictures/landscape/0-800.webp").mime("image/webp"),
    ];
    //> end
    html! {
        <section class="hero-image">
            <style>{ CSS }</style>
            //> key
            <LazyImg trigger={Trigger::Priority} alt="The sun sets behind a mountain lake"
                {sources} srcset={jpegs("landscape", &[800, 1200, 1600])}
                sizes="(min-width: 800px) 800px, 100vw" ratio={16.0 / 9.0} fit={Fit::Cover}
                placeholder={Placeholder::thumbhash("3lcOFYRmeYd8d4h0eAiIeYZ8kPo4")} />
            //> end
            <div>
                <h3>{ "Wake up at Heron Lake" }</h3>
                <p>{ "Twelve cabins on the shore, open from May to October." }</p>
            </div>
        </section>
    }
}

const CSS: &str = "
.hero-image { position: relative; max-width: 800px; margin: auto; overflow: hidden;
    border-radius: var(--radius, 10px); background: #3a1f4d; color: #fff; }
.hero-image img { display: block; }
.hero-image div { position: absolute; inset: auto 0 0; padding: 64px 5% 5%;
    background: linear-gradient(#0000, #1d0b2ecc); }
.hero-image h3 { margin: 0; font-size: clamp(1.75rem, 4vw, 2.75rem); }
.hero-image p { margin: 6px 0 0; }
@media (max-width: 599px) { .hero-image img { aspect-ratio: 4 / 5; } }
";
