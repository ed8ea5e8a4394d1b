//! # Scroll panels
//!
//! Vertical, horizontal or several at once: a `margin` reaches past the edge of whichever panel
//! holds the picture. Each panel loads by itself.
//!
//! Widen the margin and watch the count of loaded pictures rise before you scroll.

use web_sys::HtmlInputElement;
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
    let margin = use_state(|| 100);
    let set_margin = margin.setter();
    let oninput = move |event: InputEvent| {
        set_margin.set(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as i32,
        )
    };

    let panel = |class: &'static str, label: &'static str, first: usize| {
        html! {
            <div {class} tabindex="0" role="region" aria-label={label}>
                for n in first..first + 12 {
                    <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")} alt={SCENES[n % 5]}
                        width={400} height={267} margin={Margin::px(*margin)} />
                }
            </div>
        }
    };

    html! {
        <div class="scroll-panels">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Look ahead" }</legend>
                <label>{ "Margin" }<input type="range" min="0" max="1000" step="100" value={margin.to_string()} {oninput} /></label>
                <output>{ format!("{}px", *margin) }</output>
            </fieldset>
            <div class="panels">
                { panel("vertical", "Left panel", 0) }
                { panel("vertical", "Right panel", 17) }
                { panel("horizontal", "Bottom panel", 24) }
            </div>
        </div>
    }
}

const CSS: &str = "
.scroll-panels .panels { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; }
.scroll-panels [role=region] { display: flex; gap: 8px; padding: 8px; overflow: auto;
  border: 1px solid var(--border, #ddd); border-radius: var(--radius, 10px); }
.scroll-panels .vertical { flex-direction: column; height: 320px; }
.scroll-panels .horizontal { grid-column: 1 / -1; }
.scroll-panels img { flex: none; width: 100%; height: auto; border-radius: 6px; background: var(--sunken, #eee); }
.scroll-panels .horizontal img { width: 190px; }
";
