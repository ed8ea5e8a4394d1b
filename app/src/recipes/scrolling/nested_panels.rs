//! # Nested panels
//!
//! A board whose columns scroll down inside a panel that scrolls across. A picture loads only when
//! it is near in every scroller around it, and nothing needs to be told about them.
//!
//! Scroll the board sideways, then one column down.

use yew::prelude::*;
use yew_lazy::prelude::*;

const COLUMNS: [&str; 5] = ["Lakes", "Peaks", "Dunes", "Forests", "Islands"];

#[component]
pub fn Demo() -> Html {
    html! {
        <div class="nested-panels" tabindex="0" role="region" aria-label="Board">
            <style>{ CSS }</style>
            for (column, title) in COLUMNS.into_iter().enumerate() {
                <div key={title} class="column">
                    <h3>{ title }</h3>
                    <div class="cards" tabindex="0" role="region" aria-label={title}>
                        for row in 0..7 {
                            <LazyImg key={row} src={format!("pictures/landscape/{}-400.jpg", row * 5 + column)}
                                alt={format!("{title}, view {}", row + 1)} width={400} height={267} margin="150px" />
                        }
                    </div>
                </div>
            }
        </div>
    }
}

const CSS: &str = "
.nested-panels { display: flex; gap: 12px; padding-bottom: 8px; overflow-x: auto; }
.nested-panels .column { flex: 0 0 max(230px, 36%); padding: 10px; border-radius: var(--radius, 10px); background: var(--sunken, #eee); }
.nested-panels h3 { margin: 2px 2px 10px; font-size: 1rem; }
.nested-panels .cards { height: 380px; overflow-y: auto; border-radius: 6px;
  scrollbar-width: thin; scrollbar-color: var(--border-strong, gray) transparent; }
.nested-panels img { display: block; width: 100%; height: auto; border-radius: 6px; background: var(--border, #ddd); }
.nested-panels img + img { margin-top: 8px; }
";
