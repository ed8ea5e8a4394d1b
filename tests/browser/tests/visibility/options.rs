//! Margins, thresholds and the other options, and changing them while mounted.

use browser_tests::prelude::*;

use crate::probe::*;

#[wasm_bindgen_test]
async fn a_margin_reaches_as_far_as_it_says_and_no_further() {
    let height = viewport().1;
    for (margin, reach) in [
        (Margin::px(300), 300),
        ("0 0 50%".into(), height / 2),
        (Margin::px(0).vertical(-200), -200),
    ] {
        for root in [Root::Viewport, Root::Document] {
            let (probe, _stage) =
                Probe::mount(3000, options().margin(margin.clone()).root(root)).await;
            scroll_bottom_to(3000 - reach + 10);
            probe.until(ViewState::In).await;
            scroll_bottom_to(3000 - reach - 10);
            probe.until(ViewState::Out).await;
        }
    }
}

#[wasm_bindgen_test]
async fn each_side_has_its_own_margin() {
    let margin = Margin::px(0).top(-200).bottom(300);
    let (probe, _stage) = Probe::mount(3000, options().margin(margin)).await;
    scroll_bottom_to(2750);
    probe.until(ViewState::In).await;
    scroll_to(2950);
    probe.until(ViewState::Out).await;
}

#[wasm_bindgen_test]
async fn a_half_threshold_is_out_at_a_tenth_and_in_at_three_fifths() {
    let (probe, _stage) = Probe::mount(3000, options().threshold(0.5)).await;
    scroll_bottom_to(3010);
    probe.until_percent(10).await;
    assert_eq!(probe.last().state(), ViewState::Out);
    scroll_bottom_to(3060);
    probe.until(ViewState::In).await;
    scroll_bottom_to(3010);
    probe.until(ViewState::Out).await;
    assert_eq!(probe.events.all(), ["enter", "leave"]);
}

#[wasm_bindgen_test]
async fn several_thresholds_each_bring_a_report() {
    let (probe, _stage) = Probe::mount(3000, options().threshold([0.75, 0.25, 0.5])).await;
    for percent in [30, 60, 80] {
        scroll_bottom_to(3000 + percent);
        probe.until_percent(percent).await;
        assert!(probe.last().in_view());
    }
    assert_eq!(probe.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn touching_the_edge_can_be_counted_as_out() {
    let (lenient, strict) = (Probe::default(), Probe::default());
    let pair = html! {
        <div style="display: flex">{ lenient.square(options()) }{ strict.square(options().edge_contact(false)) }</div>
    };
    let _stage = Stage::mount(page(3000, pair)).await;
    scroll_bottom_to(3000);
    lenient.until(ViewState::In).await;
    until("contact", || {
        strict
            .last()
            .entry()
            .is_some_and(yew_lazy::Entry::is_intersecting)
    })
    .await;
    assert_eq!(strict.last().state(), ViewState::Out);
    scroll_bottom_to(3001);
    strict.until(ViewState::In).await;
}

#[wasm_bindgen_test]
async fn once_stays_in_view_and_stops_watching() {
    let (probe, _stage) = Probe::mount(0, options().once(true)).await;
    probe.until(ViewState::In).await;
    assert!(spy::observers_of(&probe.element()).is_empty());
    scroll_to(5000);
    frames(3).await;
    assert!(probe.view().in_view());
    assert_eq!(probe.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn the_initial_value_stands_until_the_first_measurement() {
    let probe = Probe::default();
    let render = |options| page(3000, probe.square(options));
    let stage = Stage::mount(render(options().initial(true).active(false))).await;
    assert!(probe.view().in_view());
    assert_eq!(probe.view().state(), ViewState::Unknown);
    stage.render(render(options().initial(true))).await;
    probe.until(ViewState::Out).await;
    assert!(!probe.view().in_view() && probe.events.is_empty());
}

#[wasm_bindgen_test]
async fn the_callers_own_ref_is_watched() {
    let (probe, own) = (Probe::default(), NodeRef::default());
    let element = html! { <p ref={own.clone()}>{ "Mine" }</p> };
    let _stage =
        Stage::mount(probe.with(options().node_ref(own.clone()), move |_| element.clone())).await;
    probe.until_straight_in().await;
    assert_eq!(probe.view().node_ref(), own);
}

#[wasm_bindgen_test]
async fn options_may_change_while_mounted() {
    let y = viewport().1 + 200;
    let (probe, stage) = Probe::mount(y, options()).await;
    probe.until(ViewState::Out).await;
    for (changed, state) in [
        (options().margin(250), ViewState::In),
        (options().margin(250).threshold(0.75), ViewState::Out),
        (options().margin(400).once(true), ViewState::In),
        (options(), ViewState::Out),
    ] {
        stage.render(page(y, probe.square(changed))).await;
        probe.until(state).await;
    }
    assert_eq!(probe.events.all(), ["enter", "leave", "enter", "leave"]);
    assert_eq!(spy::observers_of(&probe.element()).len(), 1);
}

#[wasm_bindgen_test]
async fn the_root_may_change_while_mounted() {
    let (probe, panel, stage) = (Probe::default(), NodeRef::default(), Stage::empty());
    for (root, state, node) in [
        (Root::Viewport, ViewState::Out, None),
        (Root::Node(panel.clone()), ViewState::In, Some("DIV")),
        (Root::Document, ViewState::Out, Some("#document")),
    ] {
        let square = probe.square(options().root(root));
        let far = html! { <div ref={panel.clone()} style="overflow: auto">{ square }</div> };
        stage.render(page(3000, far)).await;
        probe.until(state).await;
        let roots: Vec<_> = spy::observers_of(&probe.element())
            .iter()
            .map(|observer| observer.root().map(|root| root.node_name()))
            .collect();
        assert_eq!(roots, [node.map(String::from)]);
    }
}
