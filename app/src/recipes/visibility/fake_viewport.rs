//! # Fakes for your tests
//!
//! Test a component without scrolling or waiting. With the `testing` feature, a test says how much
//! of any element shows, and moves the clock itself.
//!
//! The message is read after ten seconds at half or more in view. Here, only your controls count.
//> words: mock, unit test, wasm-bindgen-test, timer
//> monitor: off

use std::time::Duration;

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;
use yew_lazy::testing::{FakeClock, FakeViewport};

#[component]
pub fn Demo() -> Html {
    //> key
    // Install fakes before anything is watched. Dropping them brings the real ones back.
    let fakes = use_memo((), |()| (FakeViewport::install(), FakeClock::install()));
    //> end
    let (percent, seconds) = (use_state(usize::default), use_state(usize::default));
    let options = InViewOptions::new().delay(Duration::from_secs(10));
    let view = use_in_view_with_options(options.threshold(0.5));

    let (held, set_percent, message) = (fakes.clone(), percent.setter(), view.node_ref());
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_percent.set(input.value_as_number() as usize);
        //> key
        if let Some(message) = message.cast::<Element>() {
            held.0.set_ratio(&message, input.value_as_number() / 100.0);
        }
        //> end
    };
    let clock = format!("Clock: {} s", *seconds);
    //> key
    let advance = move |_| {
        fakes.1.advance(Duration::from_secs(5));
        seconds.set(*seconds + 5);
    };
    //> end
    let status = if view.in_view() { "Read" } else { "Unread" };

    html! {
        <div class="fake-viewport">
            <style>{ CSS }</style>
            <p ref={view.node_ref()} role="status">
                { "The ferry leaves at nine." }<b class={status}>{ status }</b>
            </p>
            <fieldset>
                <label>
                    { "In view" }
                    <input type="range" step="10" value={percent.to_string()} {oninput} />
                    { format!("{}%", *percent) }
                </label>
                <button onclick={advance}>{ "Advance 5 s" }</button>
                <output>{ clock }</output>
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.fake-viewport p { display: flex; justify-content: space-between; margin: 0 0 12px;
    padding: 32px 24px; background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.fake-viewport .Read { color: var(--good, green); }
";
