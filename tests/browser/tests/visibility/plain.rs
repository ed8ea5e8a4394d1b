//! The functions for elements that no component owns.

use std::cell::RefCell;
use std::rc::Rc;

use browser_tests::prelude::*;
use yew_lazy::ErrorKind;

use crate::probe::*;

async fn article() -> Stage {
    Stage::mount(html! { <>
        <p class="plain" id="near">{ "Near" }</p>
        { page(3000, html! { <p class="plain" id="far">{ "Far" }</p> }) }
    </> })
    .await
}

#[wasm_bindgen_test]
async fn an_element_is_watched_until_the_guard_is_dropped() {
    let (stage, probe) = (article().await, Probe::default());
    let guard = observe_element(&stage.get("#far"), probe.listen(options()));
    scroll_to(2900);
    probe.until(ViewState::In).await;
    drop(guard);
    scroll_to(0);
    frames(3).await;
    assert!(spy::observers().is_empty());
    assert_eq!(probe.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn a_selector_watches_each_match() {
    let (_stage, entered) = (article().await, Calls::new());
    let note = entered.map(|seen: Visibility| seen.element().unwrap().id());
    let _guard = observe_selector(".plain", options().once(true).on_enter(note)).unwrap();
    until_eq(|| entered.all(), ["near"]).await;
    scroll_to(2900);
    until_eq(|| entered.all(), ["near", "far"]).await;
}

#[wasm_bindgen_test]
fn a_malformed_selector_is_named() {
    let error = observe_selector("p[", options()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Invalid);
    assert!(error.message().contains("\"p[\""));
}

#[wasm_bindgen_test]
async fn a_callback_may_drop_its_own_guard() {
    let _stage = article().await;
    for detector in [Detector::Observer, ScrollDetector::new().into()] {
        let (guard, reports) = (Rc::new(RefCell::new(None)), Calls::new());
        let own = guard.clone();
        let options = options()
            .detector(detector)
            .margin(9000)
            .on_report(reports.callback());
        let options = options.on_enter(move |_| drop(own.take()));
        guard.replace(observe_selector(".plain", options).ok());
        until("the drop", || guard.borrow().is_none()).await;
        frames(3).await;
        assert!(reports.is_empty());
    }
}
