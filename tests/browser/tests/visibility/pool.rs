//! Sharing observers, and leaving nothing behind.

use browser_tests::prelude::*;

use crate::probe::*;

#[component]
fn Row() -> Html {
    let view = use_in_view();
    html! { <div ref={view.node_ref()} class={view.in_view().then_some("on")} style="height: 20px" /> }
}

#[wasm_bindgen_test]
async fn two_thousand_hooks_share_one_observer_and_idle_with_no_timer() {
    let stage = Stage::empty();
    let baseline = spy::baseline().await;
    stage.render(html! { for _ in 0..2000 { <Row /> } }).await;
    until("rows in view", || stage.count(".on") > 10).await;
    frames(2).await;
    let live = spy::live();
    assert_eq!((live.observers, live.targets), (1, 2000));
    assert_eq!((live.timers, live.listeners), (0, baseline.listeners));
    stage.unmount().await;
    until_eq(spy::live, baseline).await;
}

#[wasm_bindgen_test]
async fn options_that_mean_the_same_share_an_observer() {
    let probe = Probe::default();
    let _stage = Stage::mount(html! { <>
        { probe.square(options().margin("10px 0").threshold([0.5, 0.25])) }
        { probe.square(options().margin("10PX 0% 10px").threshold([0.25, 1.0, 0.5]).once(false)) }
        { probe.square(options().margin(10)) }
    </> })
    .await;
    assert_eq!(spy::observers().len(), 2);
}

#[wasm_bindgen_test]
async fn a_late_watcher_hears_at_once_and_outlives_the_first() {
    let stage = Stage::mount(page(0, html! { <p>{ "Shared" }</p> })).await;
    let (first, second) = (Probe::default(), Probe::default());
    let first_guard = observe_element(&stage.get("p"), first.listen(options()));
    first.until(ViewState::In).await;
    sleep(millis(200)).await;

    let _second_guard = observe_element(&stage.get("p"), second.listen(options()));
    assert!(second.reports.is_empty());
    second.until_straight_in().await;
    drop(first_guard);
    scroll_to(3000);
    second.until(ViewState::Out).await;
    assert_eq!(first.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn unmounting_in_any_state_leaves_nothing_behind() {
    let stage = Stage::empty();
    let baseline = spy::baseline().await;
    let probe = Probe::default();
    let kinds = || {
        [
            options().delay(Duration::from_secs(900)),
            options().detector(ScrollDetector::new()),
            options().root(NodeRef::default()),
            options().margin(100).once(true),
        ]
    };
    let squares = || html! { for options in kinds() { { probe.square(options) } } };
    for wait in 0..4 {
        stage
            .render(html! { <>
                { squares() }
                <LazyGroup>{ squares() }</LazyGroup>
                { spacer(5000) }
                <LazyGroup>{ squares() }</LazyGroup>
            </> })
            .await;
        frames(wait).await;
        assert_ne!(spy::live().targets, baseline.targets);
        stage.unmount().await;
        until_eq(spy::live, baseline).await;
    }
}
