//! # Your own element
//!
//! `use_lazy_image` runs the whole pipeline on an `<img>` of yours, and gives you its state to
//! render as you like.
//!
//! The first card loads by itself. The second waits to be asked, as on a metered connection.

//> words: hook, headless, image, img, srcset, state, manual, click to load, reload

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    //> key
    let automatic = use_lazy_image("pictures/landscape/25-400.jpg");

    let source = ImageSource::new("pictures/landscape/26-400.jpg")
        .srcset("pictures/landscape/26-800.jpg 2x");
    let options = LoadOptions::new()
        .trigger(Trigger::Manual)
        .placeholder(Placeholder::blur("pictures/landscape/26-24.jpg"));
    let on_request = use_lazy_image_with_options(source, options);
    //> end

    html! {
        <div class="own-element">
            <style>{ CSS }</style>
            { card("A mountain lake", automatic) }
            { card("Peaks at sunset", on_request) }
        </div>
    }
}

fn card(title: &'static str, image: UseLazyImageHandle) -> Html {
    let (node_ref, state) = (image.node_ref(), image.state());
    let onclick = move |_| {
        if state.is_settled() {
            image.reload()
        } else {
            image.load()
        }
    };
    html! {
        <article>
            //> key
            <img ref={node_ref} alt={title} width="400" height="267" />
            //> end
            <footer>
                <div><h3>{ title }</h3><output>{ state.as_str() }</output></div>
                <button {onclick}>{ if state.is_settled() { "Reload" } else { "Load" } }</button>
            </footer>
        </article>
    }
}

const CSS: &str = "
.own-element { display: grid; gap: 16px;
    grid-template-columns: repeat(auto-fit, minmax(140px, 1fr)); }
.own-element article { overflow: hidden; border: 1px solid var(--border, #ddd);
    border-radius: var(--radius, 10px); }
.own-element img { display: block; width: 100%; height: auto;
    background-color: var(--sunken, #eee); }
.own-element footer { display: flex; flex-wrap: wrap; align-items: center; gap: 8px;
    justify-content: space-between; padding: 12px; }
.own-element h3 { margin: 0; font-size: 1rem; }
.own-element output { color: var(--muted, gray); font-size: .875rem; }
";
