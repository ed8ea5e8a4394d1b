//! The `testing` feature.

use browser_tests::prelude::*;
use yew_lazy::testing::{FakeClock, FakeViewport};

use crate::probe::*;

#[wasm_bindgen_test]
async fn a_fake_viewport_alone_decides_what_is_in_view() {
    let viewport = FakeViewport::install();
    let (near, far) = (Probe::default(), Probe::default());
    let _stage = Stage::mount(html! { <>
        { near.square(options().threshold(0.5)) }
        { page(5000, html! { <LazyGroup>{ far.square(options().once(true)) }</LazyGroup> }) }
    </> })
    .await;
    near.until(ViewState::Out).await;
    assert!(spy::observers().is_empty() && viewport.is_watched(&far.element()));

    for (ratio, in_view) in [(0.4, false), (7.0, true), (f64::NAN, false)] {
        viewport.set_ratio(&near.element(), ratio);
        assert_eq!(near.view().in_view(), in_view);
    }
    assert!(far.events.is_empty());
    viewport.set_all(1.0);
    assert!(near.view().in_view() && far.view().in_view());
    assert!(!viewport.is_watched(&far.element()));
}

#[wasm_bindgen_test]
async fn a_fake_viewport_loads_pictures_and_counts_exposures() {
    let (viewport, clock) = (FakeViewport::install(), FakeClock::install());
    let (net, exposures) = (Net::new(), Calls::new());
    let stage = Stage::mount(page(
        9000,
        html! {
            <Exposure id="advert" dwell={Duration::from_secs(60)} on_expose={exposures.map(|_| ())}>
                <LazyImg src={net.url("far")} alt="" width={40} height={30} />
            </Exposure>
        },
    ))
    .await;
    viewport.set_all(1.0);
    stage.until_attr("img", "data-lazy", "loaded").await;
    assert!(exposures.is_empty());
    clock.advance(Duration::from_secs(60));
    until_eq(|| exposures.len(), 1).await;
}

#[wasm_bindgen_test]
async fn dropping_the_fakes_hands_watches_and_timers_back() {
    let (viewport, clock) = (FakeViewport::install(), FakeClock::install());
    let (probe, _stage) = Probe::mount(0, options().delay(Duration::from_secs(900))).await;
    probe.until(ViewState::Out).await;
    drop(viewport);
    probe.until_percent(100).await;
    clock.advance(millis(899_950));
    assert!(probe.events.is_empty());
    drop(clock);
    probe.until(ViewState::In).await;
}
