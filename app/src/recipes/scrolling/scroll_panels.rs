//! # Scroll panels
//!
//! Columns that scroll down, in a board that scrolls across. A `margin` reaches past the edge of
//! every panel around an image, and nothing needs to be told about them.
//!
//! Widen the margin and watch the count rise before you scroll. Then scroll across, and down.
//> words: nested, overflow, container, rootMargin, kanban, sidebar, horizontal
//> replaces: nested-panels

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const COLUMNS: [&str; 5] = ["Lakes", "Peaks", "Dunes", "Forests", "Islands"];

#[component]
pub fn Demo() -> Html {
    let margin = use_state(|| 100);
    let set_margin = margin.setter();
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_margin.set(input.value_as_number() as i32);
    };

    html! {
        <div class="scroll-panels">
            <style>{ CSS }</style>
            <fieldset>
                <label>
                    { "Margin" }
                    <input type="range" max="1000" step="100" {oninput}
                        value={margin.to_string()} />
                    { format!("{}px", *margin) }
                </label>
            </fieldset>
            //> key
            <div class="board" tabindex="0" role="region" aria-label="Board">
                for (column, &title) in COLUMNS.iter().enumerate() {
                    <div key={column} tabindex="0" role="region" aria-label={title}>
                        <h3>{ title }</h3>
                        for n in (0..7).map(|row| row * 5 + column) {
                            <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")}
                                alt={title} width={400} height={267} margin={Margin::px(*margin)} />
                        }
                    </div>
                }
            </div>
            //> end
        </div>
    }
}

const CSS: &str = "
.scroll-panels .board { display: flex; gap: 12px; padding-bottom: 8px; overflow: auto; }
.scroll-panels .board > div { flex: 0 0 max(230px, 36%); height: 380px; padding: 0 10px;
    overflow: auto; background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.scroll-panels h3 { margin: 12px 0; font-size: 1rem; }
.scroll-panels img { display: block; width: 100%; height: auto; margin-bottom: 8px;
    border-radius: 6px; background: var(--border, #ddd); }
";
