//! Margins and edges inside scrollers and sliders.

use browser_tests::prelude::*;

use crate::probe::*;

#[wasm_bindgen_test]
async fn a_margin_holds_in_a_nested_scroller_and_a_carousel() {
    for options in detectors() {
        for flow in ["column", "row"] {
            let [near, past, far] = [(); 3].map(|()| Probe::default());
            let square = |probe: &Probe| probe.square(options.clone().margin(300));
            let _stage = Stage::mount(html! {
                <div style={format!("display: flex; flex-direction: {flow}; width: 200px; height: 200px; overflow: auto")}>
                    { gap(400) }{ square(&near) }{ gap(50) }{ square(&past) }{ gap(1550) }{ square(&far) }
                </div>
            })
            .await;
            near.until_straight_in().await;
            past.until(ViewState::Out).await;
            far.until(ViewState::Out).await;
        }
    }
}

#[wasm_bindgen_test]
async fn a_root_is_widened_once_whether_or_not_it_scrolls() {
    for options in detectors() {
        for overflow in ["auto", "hidden", "visible"] {
            let (root, near, past) = (NodeRef::default(), Probe::default(), Probe::default());
            let options = options.clone().root(&root).margin(100);
            let _stage = Stage::mount(html! {
                <div ref={root} style={format!("height: 200px; overflow: {overflow}")}>
                    { spacer(250) }{ near.square(options.clone()) }{ past.square(options) }
                </div>
            })
            .await;
            near.until_percent(50).await;
            past.until(ViewState::Out).await;
        }
    }
}

#[wasm_bindgen_test]
async fn a_negative_margin_narrows_only_the_root() {
    for options in detectors() {
        let probe = Probe::default();
        let card = html! { <div style="overflow: hidden">{ probe.square(options.margin("-200px 0")) }</div> };
        let _stage = Stage::mount(page(300, card)).await;
        probe.until_percent(100).await;
    }
}

#[wasm_bindgen_test]
async fn a_slide_moved_by_a_transform_is_seen_with_its_edge_and_direction() {
    let probe = Probe::default();
    let stage = Stage::mount(html! {
        <div style="width: 200px; overflow: hidden">
            <div id="track" style="display: flex; width: 900px">{ gap(400) }{ probe.square(options()) }</div>
        </div>
    })
    .await;
    probe.until(ViewState::Out).await;
    assert!(probe.view().edges().right);
    set_style(&stage.get("#track"), "transform", "translateX(-450px)");
    probe.until(ViewState::In).await;
    assert!(probe.view().edges().left && !probe.view().edges().right);
    set_style(&stage.get("#track"), "transform", "translateX(-600px)");
    probe.until(ViewState::Out).await;
    assert_eq!(probe.view().direction(), Some(ScrollDirection::Right));
}

#[wasm_bindgen_test]
async fn scrolling_a_panel_brings_its_content_into_view() {
    for options in detectors() {
        let probe = Probe::default();
        let stage = Stage::mount(html! {
            <div id="panel" style="height: 200px; overflow: auto">{ page(300, probe.square(options)) }</div>
        })
        .await;
        probe.until(ViewState::Out).await;
        assert!(probe.view().edges().below);
        stage.get("#panel").set_scroll_top(140);
        probe.until_percent(40).await;
    }
}

#[wasm_bindgen_test]
async fn a_fixed_element_escapes_its_scroller_and_a_hidden_one_is_out() {
    for options in detectors() {
        let (fixed, hidden) = (Probe::default(), Probe::default());
        let _stage = Stage::mount(html! {
            <div style="height: 50px; overflow: auto">
                <div style="position: fixed; top: 300px">{ fixed.square(options.clone()) }</div>
                <div hidden=true>{ hidden.square(options) }</div>
            </div>
        })
        .await;
        fixed.until_straight_in().await;
        hidden.until(ViewState::Out).await;
    }
}
