//! # Endless marquee
//!
//! Each row holds its pictures twice and slides by half its length, so the loop has no seam.
//! Pictures load before they drift in, and `use_in_view` stops the motion off screen.
//!
//! Hover over a row or focus it to hold it. With reduced motion, the rows are plain scrollers.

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
    let view = use_in_view();
    let paused = use_state(|| false);
    let running = view.in_view() && !*paused;
    let onclick = {
        let paused = paused.clone();
        move |_| paused.set(!*paused)
    };

    html! {
        <div ref={view.node_ref()} class={classes!("marquee", running.then_some("running"))}>
            <style>{ CSS }</style>
            { row("leftwards", 0) }
            { row("rightwards", 17) }
            <button aria-pressed={paused.to_string()} {onclick}>{ "Pause" }</button>
        </div>
    }
}

fn row(direction: &'static str, first: usize) -> Html {
    let pictures = html! {
        for n in first..first + 12 {
            <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")} alt={SCENES[n % 5]}
                width={210} height={140} />
        }
    };
    html! {
        <div class={classes!("row", direction)} tabindex="0" role="region" aria-label={format!("Landscapes drifting {direction}")}>
            <div class="track">
                <div>{ pictures.clone() }</div>
                <div aria-hidden="true">{ pictures }</div>
            </div>
        </div>
    }
}

const CSS: &str = "
.marquee .row { overflow: hidden; margin-bottom: 12px; }
.marquee .track, .marquee .track > div { display: flex; width: max-content; }
/* A margin on each picture, where a gap would leave the two halves unequal. */
.marquee img { margin-right: 12px; border-radius: var(--radius, 10px); background: var(--sunken, #eee); }
.marquee .track { animation: marquee 50s linear infinite paused; }
.marquee .rightwards .track { animation-direction: reverse; }
.marquee.running .row:not(:hover, :focus-within) .track { animation-play-state: running; }
@keyframes marquee { to { transform: translateX(-50%); } }
@media (prefers-reduced-motion: reduce) {
  .marquee .row { overflow-x: auto; }
  .marquee .track { animation: none; }
  .marquee .track > [aria-hidden], .marquee button { display: none; }
}
";
