//! # A growing list
//!
//! The shortest infinite scroll asks for page 0, 1, 2 and so on. Give each row a `key`: without one,
//! Yew pairs rows from the end, so their state and their exposures go to other rows as the list grows.
//!
//! Tick a day, scroll down for more, and come back to it.

use yew::prelude::*;
use yew_lazy::prelude::*;

const PAGE_SIZE: usize = 10;
const PAGES: usize = 5;

#[component]
pub fn Demo() -> Html {
    let days = use_state(Vec::new);
    let so_far = days.clone();
    let feed = use_infinite_scroll(move |page| {
        let days = so_far.clone();
        async move {
            let new = page * PAGE_SIZE + 1..=(page + 1) * PAGE_SIZE;
            days.set(days.iter().copied().chain(new).collect());
            Ok::<_, &str>(if page + 1 < PAGES {
                NextPage::More
            } else {
                NextPage::End
            })
        }
    });
    html! {
        <div class="growing-list">
            <style>{ CSS }</style>
            <output>{ days.len() }{ " of " }{ PAGES * PAGE_SIZE }{ " days" }</output>
            <div class="panel" tabindex="0" role="region" aria-label="Days of the walk">
                for day in days.iter() {
                    <label key={*day}><input type="checkbox" />{ "Day " }{ day }</label>
                }
                <div ref={feed.node_ref()} />
            </div>
        </div>
    }
}

const CSS: &str = "
.growing-list .panel { height: 260px; margin-top: 12px; overflow: auto; overflow-anchor: none;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.growing-list label { display: flex; gap: 12px; align-items: center; height: 48px; padding: 0 16px; }
.growing-list label + label { border-top: 1px solid var(--border, #ddd); }
";
