//! # Delay and pause
//!
//! Ignore an element that only flies past: with a delay it must stay before it counts. The handle
//! can also pause the watch, resume it, and start it over.
//!
//! Scroll to the message and wait. Then flick past it, or pause first.

use std::time::Duration;

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let delay = use_state(|| 1000);
    let paused = use_state(|| false);
    let view = use_in_view_with_options(
        InViewOptions::new()
            .delay(Duration::from_millis(*delay))
            .once(true),
    );

    let set_delay = delay.setter();
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_delay.set(input.value_as_number() as u64);
    };
    let toggle = {
        let (view, paused) = (view.clone(), paused.clone());
        move |_| {
            if *paused {
                view.resume()
            } else {
                view.pause()
            }
            paused.set(!*paused);
        }
    };
    let reset = {
        let view = view.clone();
        move |_| view.reset()
    };
    let inside = view.entry().is_some_and(|entry| entry.is_intersecting());
    let status = match (view.in_view(), *paused, inside) {
        (true, ..) => "Read",
        (_, true, _) => "Paused",
        (.., true) => "Waiting",
        _ => "Unread",
    };
    html! {
        <div class="delay-and-pause" data-status={status} style={format!("--delay: {}ms", *delay)}>
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Options" }</legend>
                <label>
                    { "Delay" }
                    <input type="range" max="3000" step="100" value={delay.to_string()} {oninput} />
                    <output>{ *delay }{ " ms" }</output>
                </label>
                <button aria-pressed={paused.to_string()} onclick={toggle}>{ "Pause" }</button>
                <button onclick={reset}>{ "Reset" }</button>
            </fieldset>
            <p class="status" role="status">{ "Status: " }<b>{ status }</b></p>
            <div class="panel" tabindex="0" role="region" aria-label="An inbox">
                <p>{ "Scroll down to the message ↓" }</p>
                <div class="message" ref={view.node_ref()}>{ "The ferry leaves at nine. Bring a coat." }</div>
                <p>{ "↑ Scroll back up" }</p>
            </div>
        </div>
    }
}

const CSS: &str = "
.delay-and-pause .status { margin: 16px 0 12px; }
.delay-and-pause[data-status=Read] .status b { color: var(--good, green); }
.delay-and-pause .panel { height: 260px; overflow: auto;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.delay-and-pause .panel p { display: grid; place-items: center; height: 300px; margin: 0; color: var(--muted, #555); }
.delay-and-pause .message { margin: 0 24px; padding: 32px 24px; border-radius: var(--radius, 8px);
    background: linear-gradient(var(--good, green) 0 0) bottom left / 0 6px no-repeat var(--surface, white); }
.delay-and-pause[data-status=Read] .message { background-size: 100% 6px; }
@media (prefers-reduced-motion: no-preference) {
    .delay-and-pause[data-status=Waiting] .message { background-size: 100% 6px;
        transition: background-size var(--delay) linear; }
}
";
