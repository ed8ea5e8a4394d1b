//! # An endless row
//!
//! Infinite scroll takes the same options as `use_in_view`, so it works sideways, in any scroller,
//! and as far ahead as you like.
//!
//! Scroll the days to the right. There is always one more row's width of them.

use yew::prelude::*;
use yew_lazy::prelude::*;

const WEEK: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

#[component]
pub fn Demo() -> Html {
    let row = use_node_ref();
    let ahead = Margin::px(0).right(Margin::percent(100.0));
    // These pages need no fetching: their number is all there is to know.
    let weeks = use_infinite_scroll_with_options(
        |_| async { Ok::<_, &str>(NextPage::More) },
        InViewOptions::new().root(&row).margin(ahead),
    );
    let days = (1..=weeks.pages() * WEEK.len()).zip(WEEK.into_iter().cycle());
    html! {
        <div class="endless-row">
            <style>{ CSS }</style>
            <output>{ weeks.pages() }{ if weeks.pages() == 1 { " week" } else { " weeks" } }{ " so far" }</output>
            <div class="panel" ref={row} tabindex="0" role="region" aria-label="Days">
                <div class="days">
                    for (number, day) in days { <p key={number}>{ day }<b>{ number }</b></p> }
                </div>
                <div ref={weeks.node_ref()} />
            </div>
        </div>
    }
}

const CSS: &str = "
.endless-row .panel { display: flex; min-height: 96px; margin-top: 12px; padding: 12px; overflow: auto;
    overflow-anchor: none; background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.endless-row .days { display: flex; flex: none; gap: 8px; }
.endless-row p { display: grid; place-content: center; width: 80px; margin: 0; text-align: center;
    color: var(--muted, #555); background: var(--surface, white); border-radius: 6px; }
.endless-row b { font-size: 1.5rem; color: var(--text, black); }
";
