//! The test that `docs/testing.md` shows. It uses nothing private to this repository.

use std::time::Duration;

use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_lazy::prelude::*;
use yew_lazy::testing::{FakeClock, FakeViewport};

#[component]
fn Message() -> Html {
    let options = InViewOptions::new().threshold(0.5);
    let view = use_in_view_with_options(options.delay(Duration::from_secs(600)));
    html! { <p ref={view.node_ref()}>{ if view.in_view() { "read" } else { "unread" } }</p> }
}

/// Yew renders in tasks of its own, so wait for what it should do.
async fn until(done: impl Fn() -> bool) {
    for _ in 0..1000 {
        if done() {
            return;
        }
        yew::platform::time::sleep(Duration::from_millis(10)).await;
    }
    panic!("it never happened");
}

#[wasm_bindgen_test]
async fn a_message_is_read_after_ten_minutes_in_view() {
    let (viewport, clock) = (FakeViewport::install(), FakeClock::install());
    let document = web_sys::window().unwrap().document().unwrap();
    let host = document.create_element("div").unwrap();
    let app = yew::Renderer::<Message>::with_root(host.clone()).render();
    let message = || host.first_element_child();
    until(|| message().is_some_and(|it| viewport.is_watched(&it))).await;
    assert_eq!(host.text_content().unwrap(), "unread");

    viewport.set_ratio(&message().unwrap(), 0.6);
    clock.advance(Duration::from_secs(600));
    until(|| host.text_content().unwrap() == "read").await;
    app.destroy();
}
