//! # Best fit
//!
//! When your files differ in shape as well as in size, list them as `Candidates`. The narrowest that
//! covers the box is loaded. Leave the box out and it is measured.
//!
//! Make the box tall, then wide, and watch the choice move.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const FILES: [(&str, u32, u32); 6] = [
    ("pictures/landscape/5-200.jpg", 200, 133),
    ("pictures/square/5-200.jpg", 200, 200),
    ("pictures/landscape/5-400.jpg", 400, 267),
    ("pictures/portrait/5-400.jpg", 400, 600),
    ("pictures/landscape/5-800.jpg", 800, 533),
    ("pictures/landscape/5-1200.jpg", 1200, 800),
];

#[component]
pub fn Demo() -> Html {
    let (width, height, density) = (use_state(|| 280), use_state(|| 240), use_state(|| 1));
    let (measured, loaded) = (use_state(|| false), use_state(|| None));
    let set_loaded = loaded.setter();
    let on_load = move |event: LoadEvent| set_loaded.set(event.url);

    let slider = |name: &'static str,
                  state: &UseStateHandle<u32>,
                  min: &'static str,
                  max: &'static str| {
        let set = state.setter();
        let oninput = move |event: InputEvent| {
            set.set(
                event
                    .target_unchecked_into::<HtmlInputElement>()
                    .value_as_number() as u32,
            )
        };
        html! { <label>{ name }<input type="range" {name} {min} {max} value={state.to_string()} {oninput} />{ **state }</label> }
    };
    let mut candidates = Candidates::new(FILES).density(f64::from(*density));
    if !*measured {
        candidates = candidates.width(*width).height(*height);
    }
    // A measured box that shrinks keeps its file. A new key has it choose again.
    let key = if *measured {
        format!("{} {} {}", *width, *height, *density)
    } else {
        String::new()
    };
    let toggle = measured.clone();
    let is_loaded = |file| {
        loaded
            .as_ref()
            .is_some_and(|url: &AttrValue| url.ends_with(file))
    };

    html! {
        <div class="best-fit">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Box" }</legend>
                { slider("Width", &width, "100", "600") }
                { slider("Height", &height, "100", "400") }
                { slider("Density", &density, "1", "3") }
                <label><input type="checkbox" checked={*measured} onchange={move |_| toggle.set(!*toggle)} />{ "Measure it" }</label>
            </fieldset>
            <ul aria-label="Candidates">
                for (file, width, height) in FILES {
                    <li key={file} aria-current={is_loaded(file).to_string()}>{ format!("{width} × {height}") }</li>
                }
            </ul>
            <div>
                <LazyImg {key} {candidates} alt="A mountain lake at dawn" width={*width} height={*height} fit={Fit::Cover} {on_load} />
            </div>
        </div>
    }
}

const CSS: &str = "
.best-fit [type=range] { width: 6em; }
.best-fit ul { display: flex; flex-wrap: wrap; justify-content: center; gap: 6px; margin: 0 0 12px; padding: 0; list-style: none; }
.best-fit li { padding: 2px 10px; border-radius: 1em; background: var(--sunken, #eee); font-size: .875rem; }
.best-fit [aria-current=true] { background: var(--accent, teal); color: var(--on-accent, white); }
.best-fit img { display: block; max-width: 100%; margin: auto; border-radius: 6px; background: var(--sunken, #eee); }
";
