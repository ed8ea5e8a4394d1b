//! # Fakes for your tests
//!
//! Test a component without scrolling or waiting. With the `testing` feature, a test says how much
//! of any element shows, and moves the clock itself.
//!
//! This message is read after ten seconds at half or more in view. Here, only your controls count.

use std::time::Duration;

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;
use yew_lazy::testing::{FakeClock, FakeViewport};

#[component]
pub fn Demo() -> Html {
    // Install fakes before anything is watched. Dropping them brings the real ones back.
    let fakes = use_memo((), |()| (FakeViewport::install(), FakeClock::install()));
    let percent = use_state(|| 0);
    let seconds = use_state(|| 0);

    let view = use_in_view_with_options(
        InViewOptions::new()
            .threshold(0.5)
            .delay(Duration::from_secs(10)),
    );

    let oninput = {
        let (fakes, percent, message) = (fakes.clone(), percent.setter(), view.node_ref());
        move |event: InputEvent| {
            let value = event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number();
            if let Some(message) = message.cast::<Element>() {
                fakes.0.set_ratio(&message, value / 100.0);
            }
            percent.set(value as u32);
        }
    };
    let advance = {
        let seconds = seconds.clone();
        move |_| {
            fakes.1.advance(Duration::from_secs(5));
            seconds.set(*seconds + 5);
        }
    };
    html! {
        <div class="fake-viewport">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "The test's controls" }</legend>
                <label>
                    { "Share in view" }
                    <input type="range" max="100" step="10" value={percent.to_string()} {oninput} />
                    <output>{ *percent }{ "%" }</output>
                </label>
                <button onclick={advance}>{ "Advance 5 s" }</button>
                <output class="clock">{ "Clock: " }{ *seconds }{ " s" }</output>
            </fieldset>
            <p ref={view.node_ref()} class={view.in_view().then_some("read")} role="status">
                { "The ferry leaves at nine. Bring a coat." }
                <b>{ if view.in_view() { "Read" } else { "Unread" } }</b>
            </p>
        </div>
    }
}

const CSS: &str = "
.fake-viewport p { display: flex; gap: 16px; align-items: center; justify-content: space-between;
    margin: 16px 0 0; padding: 32px 24px; background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.fake-viewport b { padding: 2px 12px; border-radius: 99px; color: var(--on-accent, white); background: var(--warn, brown); }
.fake-viewport .read b { background: var(--good, green); }
";
