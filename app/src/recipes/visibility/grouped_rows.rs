//! # 10,000 grouped rows
//!
//! A browser tests every watched element on every frame. Wrap each hundred rows in a `LazyGroup`,
//! and only the rows of near groups are watched. The rows themselves do not change.
//!
//! Choose 10,000 rows and time a scroll, with groups and without.

use js_sys::{Date, Promise};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, window};
use yew::prelude::*;
use yew_lazy::prelude::*;

const FRAMES: u32 = 40;

#[derive(PartialEq, Properties)]
struct RowProps {
    number: u32,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let view = use_in_view();
    html! { <p ref={view.node_ref()} class={view.in_view().then_some("on")}>{ props.number }</p> }
}

#[derive(PartialEq, Properties)]
struct RowsProps {
    count: u32,
    grouped: bool,
}

#[component]
fn Rows(props: &RowsProps) -> Html {
    let hundreds = (0..props.count / 100).map(|hundred| {
        let rows = html! { for row in 1..=100 { <Row key={row} number={hundred * 100 + row} /> } };
        if props.grouped {
            html! { <LazyGroup key={hundred}>{ rows }</LazyGroup> }
        } else {
            html! { <div key={hundred}>{ rows }</div> }
        }
    });
    hundreds.collect()
}

/// Scrolls a little on each frame, and gives the mean time between frames in milliseconds.
async fn time_scroll(panel: Element) -> u32 {
    let start = Date::now();
    for frame in 0..FRAMES {
        panel.set_scroll_top(frame as i32 * 100);
        let next_frame = Promise::new(&mut |resolve, _| {
            window().map(|window| window.request_animation_frame(&resolve));
        });
        JsFuture::from(next_frame).await.ok();
    }
    (Date::now() - start) as u32 / FRAMES
}

#[component]
pub fn Demo() -> Html {
    let count = use_state(|| 1000);
    let grouped = use_state(|| true);
    let result = use_state(String::new);
    let panel = use_node_ref();

    let buttons = [("1,000", 1000), ("10,000", 10_000)].map(|(name, choice)| {
        let (pressed, count) = ((*count == choice).to_string(), count.setter());
        html! { <button key={name} aria-pressed={pressed} onclick={move |_| count.set(choice)}>{ name }</button> }
    });
    let time = {
        let (panel, result) = (panel.clone(), result.setter());
        move |_| {
            let (Some(panel), result) = (panel.cast(), result.clone()) else {
                return;
            };
            spawn_local(
                async move { result.set(format!("{} ms a frame", time_scroll(panel).await)) },
            );
        }
    };
    let toggle = grouped.clone();
    html! {
        <div class="grouped-rows">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Rows" }</legend>
                { for buttons }
                <label>
                    <input type="checkbox" checked={*grouped} onchange={move |_| toggle.set(!*toggle)} />
                    { "In groups" }
                </label>
                <button onclick={time}>{ "Time a scroll" }</button>
                <output>{ result.as_str() }</output>
            </fieldset>
            <div class="panel" ref={panel} tabindex="0" role="region" aria-label="Numbered rows">
                <Rows count={*count} grouped={*grouped} />
            </div>
        </div>
    }
}

const CSS: &str = "
.grouped-rows .panel { height: 360px; margin-top: 16px; overflow: auto;
    border: 1px solid var(--border, #ddd); border-radius: var(--radius, 8px); }
.grouped-rows p { margin: 0; padding: 0 16px; font: .875rem / 40px var(--mono, monospace);
    background: linear-gradient(var(--accent-soft, #dff3f0) 0 0) 0 0 / 0 39px no-repeat; }
.grouped-rows p.on { background-size: 100% 39px; }
@media (prefers-reduced-motion: no-preference) {
    .grouped-rows p.on { transition: background-size .6s ease-out; }
}
";
