//! # Your own marks
//!
//! Keep the HTML that was written for another library. `names` says which attributes hold its URLs,
//! and `selector` which elements to load. `data-loading` is a placeholder, `data-error` a fallback, and
//! `data-poster` a video's poster.
//!
//! The last picture lacks the class `lazy`, so it is left alone until you drop the selector.

use yew::prelude::*;
use yew_lazy::prelude::*;

const OLD_HTML: &str = r#"
<figure>
  <img class="lazy" data-original="pictures/landscape/2-400.jpg" data-loading="pictures/landscape/2-24.jpg"
       width="300" height="200" alt="Dunes">
  <figcaption>A renamed mark</figcaption>
</figure>
<figure>
  <img class="lazy" data-original="pictures/missing.jpg" data-error="pictures/landscape/8-400.jpg"
       width="300" height="200" alt="Forested hills">
  <figcaption>A fallback for a lost file</figcaption>
</figure>
<figure>
  <video class="lazy" data-original="clips/0.webm" data-poster="clips/0.jpg" preload="none" muted controls
         aria-label="A lake"></video>
  <figcaption>A video with its poster</figcaption>
</figure>
<figure>
  <img data-original="pictures/landscape/4-400.jpg" width="300" height="200" alt="">
  <figcaption>Without the class</figcaption>
</figure>
"#;

#[component]
pub fn Demo() -> Html {
    let narrowed = use_state(|| true);
    let toggle = narrowed.clone();
    html! {
        <div class="your-own-marks">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Selector" }</legend>
                <label>
                    <input type="checkbox" checked={*narrowed} onchange={move |_| toggle.set(!*toggle)} />
                    { "Load only " }<code>{ ".lazy" }</code>
                </label>
            </fieldset>
            <LazyContainer class="figures" html={OLD_HTML} names={DataNames::new().rename("src", "data-original")}
                selector={narrowed.then_some(".lazy")} />
        </div>
    }
}

const CSS: &str = "
.your-own-marks .figures { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; }
.your-own-marks figure { position: relative; margin: 0; font-size: .875rem; }
.your-own-marks figure::before { content: ''; display: block; aspect-ratio: 1.5; margin-bottom: 4px;
    border-radius: 6px; background: var(--sunken, #eee); }
.your-own-marks img, .your-own-marks video { position: absolute; top: 0; width: 100%; height: auto; aspect-ratio: 1.5;
    object-fit: cover; border-radius: 6px; }
.your-own-marks img:not([src]) { visibility: hidden; }
";
