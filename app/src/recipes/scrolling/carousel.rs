//! # Scroll-snap carousel
//!
//! The browser does the swiping, snapping and arrow keys. Images load ahead of the scroller with no
//! `root` or `margin` to set, so the next slides are ready.
//!
//! Use the buttons, swipe on a touch screen, or focus the images and press the arrow keys.
//> words: slideshow, swipe, horizontal, gallery

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SLIDES: i32 = 12;

/// How far the track scrolls from one slide to the next.
fn pitch(track: &Element) -> i32 {
    ((track.scroll_width() - track.client_width()) / (SLIDES - 1)).max(1)
}

#[component]
pub fn Demo() -> Html {
    let (track, current) = (use_node_ref(), use_state_eq(|| 0));
    let set_current = current.setter();
    let onscroll = move |event: Event| {
        let track: Element = event.target_unchecked_into();
        set_current.set((track.scroll_left() + pitch(&track) / 2) / pitch(&track));
    };
    let button = |name: &str, slide: i32| {
        let (track, beyond) = (track.clone(), !(0..SLIDES).contains(&slide));
        let onclick = move |_| {
            if let Some(track) = track.cast::<Element>() {
                track.set_scroll_left(slide * pitch(&track));
            }
        };
        html! { <button aria-disabled={beyond.then_some("true")} {onclick}>{ name }</button> }
    };

    html! {
        <section class="carousel" aria-roledescription="carousel" aria-label="Landscapes">
            <style>{ CSS }</style>
            //> key
            <div class="track" ref={&track} {onscroll}
                tabindex="0" role="group" aria-label="Slides">
                for n in 0..SLIDES {
                    <LazyImg key={n} src={format!("pictures/landscape/{}-800.jpg", n + 15)}
                        alt="A landscape" width={800} height={533} />
                }
            </div>
            //> end
            <div class="steps">
                { button("Previous", *current - 1) }
                <output>{ format!("{} of {SLIDES}", *current + 1) }</output>
                { button("Next", *current + 1) }
            </div>
        </section>
    }
}

const CSS: &str = "
.carousel .track { display: flex; gap: 2%; overflow-x: auto; scroll-snap-type: x mandatory;
    overscroll-behavior-x: contain; scrollbar-width: none; margin-bottom: 12px; }
.carousel .track::after { content: ''; flex: 0 0 18%; }
.carousel img { flex: none; width: 80%; height: auto; scroll-snap-align: start;
    border-radius: 6px; background: var(--sunken, #eee); }
.carousel .steps { display: flex; align-items: center; justify-content: space-between; }
.carousel [aria-disabled] { opacity: .5; cursor: default; }
@media (prefers-reduced-motion: no-preference) { .carousel .track { scroll-behavior: smooth; } }
";
