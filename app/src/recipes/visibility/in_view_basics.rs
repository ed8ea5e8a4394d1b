//! # In view
//!
//! `use_in_view` tells a component whether its element is on screen. `use_on_in_view` only calls
//! you back, with no render, which suits analytics and prefetching.
//!
//! Scroll the panel: each card fills as it arrives. Go past the marker and back.
//> words: IntersectionObserver, viewport, visible, enter, leave, scroll direction
//> replaces: enter-and-leave
//> monitor: off

use yew::prelude::*;
use yew_lazy::prelude::*;

//> key
#[component]
fn Card() -> Html {
    let view = use_in_view();
    let (class, text) = match view.in_view() {
        true => ("on", "In view"),
        false => ("off", "Out of view"),
    };
    html! { <p ref={view.node_ref()} {class}>{ text }</p> }
}
//> end

#[component]
pub fn Demo() -> Html {
    let news = use_state(String::new);
    let tell = |what: &'static str| {
        let news = news.setter();
        move |seen: Visibility| {
            let way = match seen.direction() {
                Some(ScrollDirection::Down) => ", scrolling down ↓",
                Some(ScrollDirection::Up) => ", scrolling up ↑",
                _ => "",
            };
            news.set(format!("The marker {what}{way}"));
        }
    };
    //> key
    let options = InViewOptions::new().on_enter(tell("entered"));
    let marker = use_on_in_view(options.on_leave(tell("left")));
    //> end

    html! {
        <div class="in-view-basics">
            <style>{ CSS }</style>
            <output>{ if news.is_empty() { "The marker is further down" } else { &news } }</output>
            <div class="panel" tabindex="0" role="region" aria-label="Cards">
                for n in 0..11 {
                    if n == 5 {
                        <p key={n} class="marker" ref={&marker}>{ "The marker" }</p>
                    } else {
                        <Card key={n} />
                    }
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.in-view-basics .panel { height: 340px; margin-top: 12px; overflow: auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.in-view-basics p { margin: 12px; padding: 44px 24px; border-radius: 6px; background:
    linear-gradient(var(--accent-soft, #dfe) 0 0) 0 / 0 no-repeat var(--surface, white); }
.in-view-basics .on { background-size: 100%; box-shadow: inset 0 0 0 1px var(--accent, teal); }
.in-view-basics .marker { color: var(--on-accent, white); background: var(--accent, teal); }
@media (prefers-reduced-motion: no-preference) {
    .in-view-basics .on { transition: background-size 1s; }
}
";
