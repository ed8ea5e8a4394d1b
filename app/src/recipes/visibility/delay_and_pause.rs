//! # Delay and pause
//!
//! With a delay, an element must stay in view before it counts. The handle pauses, resumes and
//! resets the watch, and follows its ref to a new element.
//!
//! Scroll to the message and wait. Then take the next message, and flick past it or pause first.
//> words: debounce, read receipt, mark as read, once, conditional, changing element
//> replaces: changing-elements
//> monitor: off

use std::time::Duration;

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const MESSAGES: [&str; 2] = ["The ferry leaves at nine.", "Bring a coat."];

#[component]
pub fn Demo() -> Html {
    let (delay, paused) = (use_state(|| 1000), use_state(bool::default));
    let message = use_state(usize::default);
    //> key
    let options = InViewOptions::new().delay(Duration::from_millis(*delay as u64));
    let view = use_in_view_with_options(options.once(true));
    //> end

    let set_delay = delay.setter();
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_delay.set(input.value_as_number() as usize);
    };
    let (to_pause, to_reset, toggle) = (view.clone(), view.clone(), paused.clone());
    //> key
    let pause = move |_| {
        match *toggle {
            true => to_pause.resume(),
            false => to_pause.pause(),
        }
        toggle.set(!*toggle);
    };
    //> end
    let inside = view.entry().is_some_and(|entry| entry.is_intersecting());
    let status = match (view.in_view(), *paused, inside) {
        (_, true, _) => "Paused",
        (true, ..) => "Read",
        (.., true) => "Waiting",
        _ => "Unread",
    };
    let shown = *message;

    html! {
        <div class="delay-and-pause" data-status={status} style={format!("--delay: {}ms", *delay)}>
            <style>{ CSS }</style>
            <output>{ status }</output>
            //> key
            // A new key makes new elements, and a new element re-arms `once`.
            <div key={shown} class="panel" tabindex="0" role="region" aria-label="An inbox">
                { "Scroll down to the message ↓" }
                <p ref={view.node_ref()}>{ MESSAGES[shown] }</p>
            </div>
            //> end
            <fieldset>
                <button onclick={move |_| message.set(1 - shown)}>{ "Next message" }</button>
                <button aria-pressed={paused.to_string()} onclick={pause}>{ "Pause" }</button>
                <button onclick={move |_| to_reset.reset()}>{ "Reset" }</button>
                <label>
                    { "Delay" }
                    <input type="range" max="3000" step="100" value={delay.to_string()} {oninput} />
                    { format!("{} ms", *delay) }
                </label>
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.delay-and-pause .panel { height: 260px; margin: 12px 0; padding: 110px 24px; overflow: auto;
    text-align: center; background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.delay-and-pause p { margin: 170px 0 200px; padding: 32px 0; border-radius: 6px; background:
    linear-gradient(var(--good, green) 0 0) 0 100% / 0 6px no-repeat var(--surface, white); }
.delay-and-pause[data-status=Read] p { background-size: 100% 6px; }
@media (prefers-reduced-motion: no-preference) {
    .delay-and-pause[data-status=Waiting] p { background-size: 100% 6px;
        transition: background-size var(--delay) linear; }
}
";
