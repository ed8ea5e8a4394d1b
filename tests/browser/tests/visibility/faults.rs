//! Bad options and missing features: a named cause, and content that still shows.

use browser_tests::prelude::*;
use yew_lazy::ErrorKind;

use crate::probe::*;

#[wasm_bindgen_test]
async fn a_bare_zero_is_a_margin() {
    let (probe, _stage) = Probe::mount(3000, options().margin("0")).await;
    probe.until(ViewState::Out).await;
    assert!(probe.errors.is_empty());
}

#[wasm_bindgen_test]
async fn a_bad_option_is_named_once_and_fails_open() {
    for (bad, cause) in [
        (options().margin("2em"), "\"2em\" has a unit"),
        (options().margin("10px 5"), "\"5\" has no unit"),
        (options().threshold(1.5), "above 1"),
        (options().threshold(f64::NAN), "NaN"),
    ] {
        let (probe, stage) = Probe::mount(3000, bad.clone()).await;
        probe.until_straight_in().await;
        stage.render(page(3000, probe.square(bad))).await;
        frames(2).await;
        let errors = probe.errors.all();
        assert_eq!(errors.len(), 1);
        assert!(errors[0].message().contains(cause), "{}", errors[0]);
        assert!(spy::warned(cause));

        stage.render(page(3000, probe.square(options()))).await;
        probe.until(ViewState::Out).await;
    }
}

#[wasm_bindgen_test]
async fn with_no_observer_content_loads_and_no_exposure_counts() {
    let _missing = Patch::remove("IntersectionObserver");
    let (net, probe, exposures) = (Net::new(), Probe::default(), Calls::new());
    let stage = Stage::mount(html! { <>
        <Exposure on_expose={exposures.map(|_| ())}>{ "Advert" }</Exposure>
        { spacer(9000) }
        <LazyGroup>
            { probe.square(options()) }
            <LazyImg src={net.url("far")} alt="" width={40} height={30} />
        </LazyGroup>
    </> })
    .await;
    probe.until_straight_in().await;
    assert_eq!(probe.errors.last().unwrap().kind(), ErrorKind::Unsupported);
    stage.until_attr("img", "data-lazy", "loaded").await;
    frames(3).await;
    assert!(exposures.is_empty() && !supports_occlusion());
}

#[wasm_bindgen_test]
async fn a_root_that_is_no_ancestor_warns() {
    let (probe, root) = (Probe::default(), NodeRef::default());
    let _stage = Stage::mount(html! { <>
        <div ref={root.clone()} style="height: 100px" />
        { probe.square(options().root(root)) }
    </> })
    .await;
    until("a warning", || spy::warned("not an ancestor")).await;
    frames(3).await;
    assert!(probe.events.is_empty());
}

#[wasm_bindgen_test]
async fn a_target_with_no_box_warns_and_as_a_group_hides_nothing() {
    let probe = Probe::default();
    let _stage = Stage::mount(html! {
        <LazyGroup style="display: contents">{ probe.square(options()) }</LazyGroup>
    })
    .await;
    until("a warning", || spy::warned("has no box")).await;
    probe.until_straight_in().await;
}
