//! # Rows of carousels
//!
//! A `LazyGroup` keeps a row's images unwatched until the row is near. It can also load the whole
//! row `together`, and hold back its CSS background until then.
//!
//! Page through a row. Then scroll down to the album, whose twelve images load in one go.
//> words: catalogue, catalog, shelf, horizontal, section, background
//> replaces: release-together

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const TITLES: [&str; 6] = ["New", "Quiet", "Dawn", "Dusk", "Far away", "Album"];

#[component]
pub fn Demo() -> Html {
    html! {
        <div class="carousel-rows" tabindex="0" role="region" aria-label="Catalogue">
            <style>{ CSS }</style>
            for (index, title) in TITLES.iter().enumerate() { { row(index, title) } }
        </div>
    }
}

fn row(index: usize, title: &'static str) -> Html {
    let (track, album) = (NodeRef::default(), title == "Album");
    let button = |arrow: &str, name: &str, pages: i32| {
        let track = track.clone();
        let onclick = move |_| {
            if let Some(track) = track.cast::<Element>() {
                track.set_scroll_left(track.scroll_left() + pages * track.client_width());
            }
        };
        html! { <button aria-label={format!("{title}: {name}")} {onclick}>{ arrow }</button> }
    };
    let src = |n| {
        format!(
            "pictures/portrait/{}-400.jpg?row={index}",
            (n + index * 5) % 12
        )
    };
    html! {
        //> key
        <LazyGroup key={index} tag="section" margin={200} together={album} hold_backgrounds={album}>
            if album { <div class="banner" /> }
            <h3>{ title }</h3>
            { button("←", "previous", -1) }
            { button("→", "next", 1) }
            <div class="track" ref={&track} tabindex="0" role="group" aria-label={title}>
                for n in 0..12 {
                    <LazyImg key={n} src={src(n)} alt="A landscape" width={140} height={210} />
                }
            </div>
        </LazyGroup>
        //> end
    }
}

const CSS: &str = "
.carousel-rows { height: 440px; padding-right: 16px; overflow: auto; }
.carousel-rows section { display: grid; grid-template-columns: 1fr auto auto; align-items: center;
    gap: 8px; margin-bottom: 24px; }
.carousel-rows h3 { margin: 0; font-size: 1rem; }
.carousel-rows .banner { grid-column: 1 / -1; height: 120px; border-radius: 6px;
    background: url(pictures/landscape/30-800.jpg) center / cover var(--sunken, #eee); }
.carousel-rows .track { grid-column: 1 / -1; display: flex; gap: 8px; overflow-x: auto;
    scroll-snap-type: x mandatory; scrollbar-width: none; }
.carousel-rows img { flex: none; scroll-snap-align: start;
    border-radius: 6px; background: var(--sunken, #eee); }
@media (prefers-reduced-motion: no-preference) {
    .carousel-rows .track { scroll-behavior: smooth; }
}
";
