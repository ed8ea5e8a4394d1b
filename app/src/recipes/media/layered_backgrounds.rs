//! # Layered backgrounds
//!
//! Stack gradients and pictures over a background, as CSS text or with `Layers`. An `image-set()`
//! fetches only the file for the screen's density. Place and size the layers in your stylesheet.
//!
//! Both ways of writing give the same card. Change its stamp, which is the top layer.

use yew::prelude::*;
use yew_lazy::prelude::*;

const SHADE: &str = "linear-gradient(#0000 45%, #000b)";

fn stamp_url(number: u32, width: u32) -> String {
    format!("pictures/square/{number}-{width}.jpg")
}

fn as_text(stamp: u32) -> Layers {
    let (plain, dense) = (stamp_url(stamp, 200), stamp_url(stamp, 400));
    format!("image-set(url({plain}) 1x, url({dense}) 2x), {SHADE}").into()
}

fn built(stamp: u32) -> Layers {
    let files = [(stamp_url(stamp, 200), 1.0), (stamp_url(stamp, 400), 2.0)];
    Layers::new()
        .image(Srcset::densities(files))
        .gradient(SHADE)
}

#[component]
pub fn Demo() -> Html {
    let stamp = use_state(|| 1);
    let buttons = [(1, "Peaks"), (2, "Dunes"), (4, "Islands")].map(|(number, name)| {
        let (pressed, stamp) = ((*stamp == number).to_string(), stamp.setter());
        html! { <button key={name} aria-pressed={pressed} onclick={move |_| stamp.set(number)}>{ name }</button> }
    });
    html! {
        <div class="layered-backgrounds">
            <style>{ CSS }</style>
            <fieldset><legend>{ "Stamp" }</legend>{ for buttons }</fieldset>
            <div class="cards">
                for (title, layers) in [("CSS text", as_text(*stamp)), ("Built in Rust", built(*stamp))] {
                    <LazyBackground key={title} class="card" src="pictures/landscape/0-800.jpg" {layers}>
                        <h3>{ title }</h3>
                    </LazyBackground>
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.layered-backgrounds .cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(250px, 1fr)); gap: 16px; }
.layered-backgrounds .card { display: grid; align-items: end; box-sizing: border-box; aspect-ratio: 1.5; padding: 16px 20px;
    border-radius: var(--radius, 10px); background-color: #6d2f5f; background-repeat: no-repeat;
    background-position: right 16px top 16px, center, center; background-size: 80px, cover, cover; }
.layered-backgrounds h3 { margin: 0; color: #fff; font-size: 1.25rem; }
";
