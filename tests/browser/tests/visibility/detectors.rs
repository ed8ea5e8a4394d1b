//! Measuring on events, with no observer.

use std::rc::Rc;

use browser_tests::prelude::*;
use yew_lazy::testing::FakeClock;

use crate::probe::*;

fn by(detector: ScrollDetector) -> InViewOptions {
    options().detector(detector)
}

#[wasm_bindgen_test]
async fn a_providers_scroll_detector_needs_no_observer_and_shares_its_listeners() {
    let _missing = Patch::remove("IntersectionObserver");
    let (stage, first, second) = (Stage::empty(), Probe::default(), Probe::default());
    let app = |content| html! { <LazyProvider detector={ScrollDetector::new()}>{ page(3000, content) }</LazyProvider> };
    stage.render(app(first.square(options()))).await;
    first.until(ViewState::Out).await;
    let listeners = spy::live().listeners;
    stage.render(app(html! { <LazyGroup>{ first.square(options()) }{ second.square(options()) }</LazyGroup> })).await;
    second.until(ViewState::Out).await;
    assert_eq!(spy::live().listeners, listeners);

    scroll_bottom_to(3150);
    second.until_percent(50).await;
    assert!(first.view().fully_in_view() && first.errors.is_empty());
    until_eq(|| spy::live().timers, 0).await;
}

/// Mounts an element out of view, then moves it into view with no event.
async fn moved_unnoticed(detector: ScrollDetector, clock: &FakeClock) -> (Probe, Stage) {
    let (probe, stage) = Probe::mount(3000, by(detector.events(["moved"]))).await;
    clock.advance(Duration::ZERO);
    assert_eq!(probe.last().state(), ViewState::Out);
    set_style(&probe.element(), "translate", "0 -3000px");
    (probe, stage)
}

#[wasm_bindgen_test]
async fn a_throttle_measures_while_events_keep_coming() {
    let clock = FakeClock::install();
    let (probe, stage) = moved_unnoticed(ScrollDetector::new().throttle(millis(100)), &clock).await;
    dispatch(&window(), "scroll");
    clock.advance(millis(500));
    for expected in [ViewState::Out, ViewState::In] {
        dispatch(&stage.host(), "moved");
        clock.advance(millis(60));
        assert_eq!(probe.last().state(), expected);
    }
}

#[wasm_bindgen_test]
async fn a_debounce_waits_for_quiet() {
    let clock = FakeClock::install();
    let (probe, stage) = moved_unnoticed(ScrollDetector::new().debounce(millis(100)), &clock).await;
    for _ in 0..5 {
        dispatch(&stage.host(), "moved");
        clock.advance(millis(60));
    }
    assert_eq!(probe.last().state(), ViewState::Out);
    clock.advance(millis(40));
    assert_eq!(probe.last().state(), ViewState::In);
}

#[component]
fn Recheck() -> Html {
    let lazy = use_lazy();
    html! { <button onclick={move |_| lazy.recheck()} /> }
}

#[wasm_bindgen_test]
async fn the_controller_can_ask_for_a_measurement() {
    let probe = Probe::default();
    let square = probe.square(by(ScrollDetector::new().events([])));
    let stage = Stage::mount(html! { <><Recheck />{ page(3000, square) }</> }).await;
    probe.until(ViewState::Out).await;
    scroll_to(2900);
    sleep(millis(100)).await;
    frames(3).await;
    assert!(probe.events.is_empty());
    stage.get("button").click();
    probe.until(ViewState::In).await;
}

#[wasm_bindgen_test]
async fn a_trigger_and_a_test_of_ones_own_decide_even_in_a_far_group() {
    let (probe, triggers, alive) = (Probe::default(), Calls::new(), Rc::new(()));
    let (connected, token) = (triggers.clone(), Rc::downgrade(&alive));
    let detector = ScrollDetector::new()
        .events([])
        .event_source(move |trigger| {
            connected.push(trigger);
            token.upgrade()
        })
        .test(|entry| {
            entry
                .element()
                .is_some_and(|it| it.has_attribute("data-chosen"))
        });
    let stage = Stage::mount(page(
        5000,
        html! { <LazyGroup>{ probe.square(by(detector)) }</LazyGroup> },
    ))
    .await;
    probe.until(ViewState::Out).await;
    assert_eq!((triggers.len(), Rc::strong_count(&alive)), (1, 2));

    probe.element().set_attribute("data-chosen", "").unwrap();
    triggers.last().unwrap().emit(());
    probe.until(ViewState::In).await;
    stage.unmount().await;
    assert_eq!(Rc::strong_count(&alive), 1);
}
