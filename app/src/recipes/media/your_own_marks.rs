//! # Your own marks
//!
//! Keep the HTML that was written for another library. `names` says which attributes hold its URLs,
//! and `selector` which elements to load, even those that a script adds.
//!
//! The fourth lacks the class `lazy`, so it waits until you drop the selector. Then add an image.

//> words: data-src, data-original, lazysizes, vanilla-lazyload, migrate, raw HTML, image, poster

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const OLD_HTML: &str = r#"
<figure>
  <img class="lazy" data-original="pictures/landscape/2-400.jpg"
       data-loading="pictures/landscape/2-24.jpg" alt="Dunes">
  <figcaption>With a placeholder</figcaption>
</figure>
<figure>
  <img class="lazy" data-original="pictures/missing.jpg" data-error="pictures/landscape/8-400.jpg"
       alt="Forested hills">
  <figcaption>With a fallback</figcaption>
</figure>
<figure>
  <video class="lazy" data-original="clips/0.webm" data-poster="clips/0.jpg" preload="none" muted
         controls aria-label="A lake"></video>
  <figcaption>With a poster</figcaption>
</figure>
<figure>
  <img data-original="pictures/landscape/4-400.jpg" alt="">
  <figcaption>Without the class</figcaption>
</figure>
"#;
const ADDED: &str = r#"
<figure>
  <img class="lazy" data-original="pictures/landscape/12-400.jpg" alt="Dunes at sunset">
  <figcaption>Added by a script</figcaption>
</figure>
"#;

#[component]
pub fn Demo() -> Html {
    let (narrowed, node_ref) = (use_state(|| true), use_node_ref());
    let (checked, figures) = (*narrowed, node_ref.clone());
    let onchange = move |_| narrowed.set(!checked);
    let onclick = move |_| {
        if let Some(figures) = figures.cast::<Element>() {
            // It fails only for a position that does not exist.
            let _ = figures.insert_adjacent_html("beforeend", ADDED);
        }
    };
    html! {
        <div class="your-own-marks">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Markup" }</legend>
                <label><input type="checkbox" {checked} {onchange} />{ "Load only .lazy" }</label>
                <button {onclick}>{ "Add an image" }</button>
            </fieldset>
            //> key
            <LazyContainer html={OLD_HTML} names={DataNames::new().rename("src", "data-original")}
                selector={checked.then_some(".lazy")} class="figures" {node_ref} />
            //> end
        </div>
    }
}

const CSS: &str = "
.your-own-marks .figures { display: grid; gap: 12px;
    grid-template-columns: repeat(auto-fill, minmax(max(130px, 30%), 1fr)); }
.your-own-marks figure { position: relative; margin: 0; font-size: .875rem; }
.your-own-marks figure::before { content: ''; display: block; aspect-ratio: 1.5; margin-bottom: 4px;
    border-radius: 6px; background: var(--sunken, #eee); }
.your-own-marks :is(img, video) { position: absolute; top: 0; width: 100%; height: auto;
    aspect-ratio: 1.5; object-fit: cover; border-radius: 6px; }
.your-own-marks img:not([src]) { visibility: hidden; }
";
