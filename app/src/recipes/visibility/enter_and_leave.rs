//! # Enter and leave
//!
//! Run code when an element comes or goes, and know which way the reader was scrolling.
//! `use_on_in_view` never renders its component again, so it suits analytics and prefetching.
//!
//! Scroll past the marker and back.

use yew::prelude::*;
use yew_lazy::prelude::*;

#[derive(PartialEq, Properties)]
struct MarkerProps {
    on_event: Callback<(&'static str, Visibility)>,
}

#[component]
fn Marker(props: &MarkerProps) -> Html {
    let marker = use_on_in_view(
        InViewOptions::new()
            .on_enter(props.on_event.reform(|seen| ("Entered", seen)))
            .on_leave(props.on_event.reform(|seen| ("Left", seen))),
    );
    html! { <div class="marker" ref={marker}>{ "The marker" }</div> }
}

#[component]
pub fn Demo() -> Html {
    let lines = use_mut_ref(Vec::new);
    let update = use_force_update();
    let on_event = use_callback((), {
        let lines = lines.clone();
        move |(what, seen): (&'static str, Visibility), ()| {
            let way = match seen.direction() {
                Some(ScrollDirection::Down) => ", scrolling down ↓",
                Some(ScrollDirection::Up) => ", scrolling up ↑",
                _ => "",
            };
            lines.borrow_mut().push((what, way));
            update.force_update();
        }
    });
    let lines = lines.borrow();
    html! {
        <div class="enter-and-leave">
            <style>{ CSS }</style>
            <div class="panel" tabindex="0" role="region" aria-label="A page with a marker">
                <p>{ "Scroll down ↓" }</p>
                <Marker {on_event} />
                <p>{ "↑ Scroll up" }</p>
            </div>
            <div class="log" role="log" aria-label="Events">
                <h3>{ "Events, newest first" }</h3>
                if lines.is_empty() { <p>{ "None yet." }</p> }
                for (number, (what, way)) in lines.iter().enumerate().rev().take(7) {
                    <p key={number}><b class={*what}>{ *what }</b>{ *way }</p>
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.enter-and-leave { display: flex; flex-wrap: wrap; gap: 24px; }
.enter-and-leave .panel { flex: 3 1 260px; height: 300px; overflow: auto;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.enter-and-leave .panel p { display: grid; place-items: center; height: 360px; margin: 0; color: var(--muted, #555); }
.enter-and-leave .marker { display: grid; place-items: center; height: 90px; margin: 0 24px; font-weight: 600;
    color: var(--on-accent, white); background: var(--accent, teal); border-radius: var(--radius, 8px); }
.enter-and-leave .log { flex: 2 1 220px; }
.enter-and-leave h3 { margin: 0 0 4px; font-size: 1rem; }
.enter-and-leave .log p { margin: 0; padding: 6px 0; color: var(--muted, #555); border-top: 1px solid var(--border, #ddd); }
.enter-and-leave .Entered { color: var(--good, green); }
.enter-and-leave .Left { color: var(--warn, darkorange); }
";
