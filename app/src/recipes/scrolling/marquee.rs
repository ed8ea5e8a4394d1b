//! # Endless marquee
//!
//! Each row holds its images twice and slides by half its length, so the loop has no seam. Images
//! load before they drift in, and `use_in_view` stops the motion off screen.
//!
//! Hover over a row or focus it to hold it. With reduced motion, the rows are plain scrollers.
//> words: ticker, logo wall, animation, autoplay, loop

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let paused = use_state(bool::default);
    let toggle = paused.clone();
    let onclick = move |_| toggle.set(!*toggle);
    //> key
    let view = use_in_view();
    let running = view.in_view() && !*paused;
    html! {
        <div ref={view.node_ref()} class={if running { "marquee running" } else { "marquee" }}>
            //> end
            <style>{ CSS }</style>
            { row("leftwards", 0) }
            { row("rightwards", 17) }
            <button aria-pressed={paused.to_string()} {onclick}>{ "Pause" }</button>
        </div>
    }
}

fn row(direction: &'static str, first: usize) -> Html {
    //> key
    let images = html! {
        for n in first..first + 12 {
            <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")} alt="A landscape"
                width={210} height={140} />
        }
    };
    //> end
    html! {
        <div class={direction} tabindex="0" role="region" aria-label={format!("Going {direction}")}>
            <div class="track">
                <div>{ images.clone() }</div>
                <div aria-hidden="true">{ images }</div>
            </div>
        </div>
    }
}

const CSS: &str = "
.marquee > div { overflow: hidden; margin-bottom: 12px; }
.marquee .track, .marquee .track > div { display: flex; width: max-content; }
/* A margin on each image, where a gap would leave the two halves unequal. */
.marquee img { margin-right: 12px; border-radius: 6px; background: var(--sunken, #eee); }
.marquee .track { animation: marquee 50s linear infinite paused; }
.marquee .rightwards .track { animation-direction: reverse; }
.marquee.running > :not(:hover, :focus-within) .track { animation-play-state: running; }
@keyframes marquee { to { transform: translateX(-50%); } }
@media (prefers-reduced-motion: reduce) {
    .marquee > div { overflow-x: auto; }
    .marquee .track { animation: none; }
    .marquee .track > [aria-hidden], .marquee button { display: none; }
}
";
