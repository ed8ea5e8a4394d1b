//! # Rows of carousels
//!
//! A catalogue that scrolls both ways. A `LazyGroup` around each row keeps its pictures unwatched
//! until the row is near, and each row has its next page ready.
//!
//! Page through a row, then scroll down to the rows that have asked for nothing yet.

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const TITLES: [&str; 8] = [
    "New this week",
    "Quiet places",
    "First light",
    "Off the path",
    "After dark",
    "Far from home",
    "By the water",
    "See again",
];
const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

#[component]
pub fn Demo() -> Html {
    let tracks = use_memo((), |_| TITLES.map(|_| NodeRef::default()));
    html! {
        <div class="carousel-rows" tabindex="0" role="region" aria-label="Catalogue">
            <style>{ CSS }</style>
            for (index, track) in tracks.iter().enumerate() {
                { row(index, track) }
            }
        </div>
    }
}

fn row(index: usize, track: &NodeRef) -> Html {
    let title = TITLES[index];
    let turn = |pages: i32| {
        let track = track.clone();
        move |_: MouseEvent| {
            if let Some(track) = track.cast::<Element>() {
                track.set_scroll_left(track.scroll_left() + pages * track.client_width());
            }
        }
    };
    html! {
        <LazyGroup key={title} class="row">
            <h3>{ title }</h3>
            <button aria-label={format!("{title}: previous")} onclick={turn(-1)}>{ "←" }</button>
            <button aria-label={format!("{title}: next")} onclick={turn(1)}>{ "→" }</button>
            <div class="track" ref={track} tabindex="0" role="group" aria-label={title}>
                for n in (0..12).map(|place| (place + index * 5) % 12) {
                    <LazyImg key={n} src={format!("pictures/portrait/{n}-400.jpg?row={index}")} alt={SCENES[n % 5]}
                        width={140} height={210} />
                }
            </div>
        </LazyGroup>
    }
}

const CSS: &str = "
.carousel-rows { height: 480px; padding: 0 12px; overflow-y: auto; border: 1px solid var(--border, #ddd); border-radius: var(--radius, 10px); }
.carousel-rows .row { display: grid; grid-template-columns: 1fr auto auto; align-items: center; gap: 8px; margin: 12px 0 20px; }
.carousel-rows h3 { margin: 0; font-size: 1rem; }
.carousel-rows .track { grid-column: 1 / -1; display: flex; gap: 8px; overflow-x: auto; scroll-snap-type: x mandatory; scrollbar-width: none; }
.carousel-rows img { flex: none; scroll-snap-align: start; border-radius: 6px; background: var(--sunken, #eee); }
@media (prefers-reduced-motion: no-preference) { .carousel-rows .track { scroll-behavior: smooth; } }
";
