//! # Scroll-snap carousel
//!
//! The browser does the swiping, snapping and arrow keys. Pictures load ahead of the scroller with no
//! `root` or `margin` to set, so the next slides are ready while you look at this one.
//!
//! Swipe, use the buttons, or focus the pictures and press the arrow keys.

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SLIDES: i32 = 12;
const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

/// How far the track scrolls from one slide to the next.
fn pitch(track: &Element) -> i32 {
    ((track.scroll_width() - track.client_width()) / (SLIDES - 1)).max(1)
}

#[component]
pub fn Demo() -> Html {
    let track = use_node_ref();
    let current = use_state_eq(|| 0);

    let set_current = current.setter();
    let onscroll = move |event: Event| {
        let track: Element = event.target_unchecked_into();
        set_current.set((track.scroll_left() + pitch(&track) / 2) / pitch(&track));
    };
    let go_to = |slide: i32| {
        let track = track.clone();
        move |_: MouseEvent| {
            if let Some(track) = track.cast::<Element>() {
                track.set_scroll_left(slide * pitch(&track));
            }
        }
    };

    html! {
        <section class="carousel" aria-roledescription="carousel" aria-label="Landscapes">
            <style>{ CSS }</style>
            <div class="track" ref={&track} tabindex="0" role="group" aria-label="Slides" {onscroll}>
                for n in 0..SLIDES {
                    <LazyImg key={n} src={format!("pictures/landscape/{}-800.jpg", n + 15)}
                        alt={SCENES[n as usize % 5]} width={800} height={533} />
                }
            </div>
            <div class="steps">
                <button class="previous" aria-disabled={(*current == 0).to_string()} onclick={go_to(*current - 1)}>{ "Previous" }</button>
                <output>{ format!("{} of {SLIDES}", *current + 1) }</output>
                <button class="next" aria-disabled={(*current == SLIDES - 1).to_string()} onclick={go_to(*current + 1)}>{ "Next" }</button>
            </div>
        </section>
    }
}

const CSS: &str = "
.carousel .track { display: flex; gap: 2%; overflow-x: auto; scroll-snap-type: x mandatory;
  overscroll-behavior-x: contain; scrollbar-width: none; border-radius: var(--radius, 10px); }
.carousel .track::after { content: ''; flex: 0 0 18%; }
.carousel img { flex: none; width: 80%; height: auto; scroll-snap-align: start;
  border-radius: var(--radius, 10px); background: var(--sunken, #eee); }
.carousel .steps { display: flex; align-items: center; justify-content: space-between; margin-top: 12px; }
.carousel button { min-width: 6em; }
.carousel [aria-disabled=true] { opacity: .5; cursor: default; }
@media (prefers-reduced-motion: no-preference) { .carousel .track { scroll-behavior: smooth; } }
";
