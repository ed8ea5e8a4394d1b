//! Each detector, where the element is in a shadow tree or not yet in the page.

use browser_tests::prelude::*;
use web_sys::HtmlElement;

use crate::probe::*;

const PANEL: &str = "height: 200px; overflow: auto";

async fn follows_the_panel(probe: &Probe, panel: &HtmlElement) {
    probe.until(ViewState::Out).await;
    assert!(probe.view().edges().below);
    panel.set_scroll_top(140);
    probe.until_percent(40).await;
}

#[wasm_bindgen_test]
async fn a_scroller_inside_the_tree_is_followed() {
    for options in detectors() {
        let baseline = spy::baseline().await;
        let (probe, stage) = (Probe::default(), Stage::in_shadow_tree("closed"));
        stage
            .render(
                html! { <div id="panel" style={PANEL}>{ page(300, probe.square(options)) }</div> },
            )
            .await;
        follows_the_panel(&probe, &stage.get("#panel")).await;
        drop(stage);
        until_eq(spy::live, baseline).await;
    }
}

#[wasm_bindgen_test]
async fn a_scroller_around_the_tree_clips_and_can_be_the_root() {
    for options in detectors() {
        for is_root in [false, true] {
            let (probe, panel) = (Probe::default(), NodeRef::default());
            let app = |inner: Option<Html>| html! { <div ref={&panel} style={PANEL}><div id="host" />{ inner.unwrap_or_default() }</div> };
            let stage = Stage::mount(app(None)).await;
            let tree = "document.getElementById('host').attachShadow({ mode: 'open' })";
            let inside = eval(&format!(
                "{tree}.appendChild(document.createElement('div'))"
            ));
            let options = if is_root {
                options.clone().root(&panel)
            } else {
                options.clone()
            };
            let portal = create_portal(page(300, probe.square(options)), inside.unchecked_into());
            stage.render(app(Some(portal))).await;
            follows_the_panel(&probe, &panel.cast().unwrap()).await;
            assert!(!spy::warned("not an ancestor"));
        }
    }
}

#[wasm_bindgen_test]
async fn a_scroller_around_the_elements_slot_is_followed() {
    for options in detectors() {
        let probe = Probe::default();
        let stage = Stage::mount(html! { <div id="host" /> }).await;
        let panel: HtmlElement = eval(&format!(
            "{{ const tree = document.getElementById('host').attachShadow({{ mode: 'open' }});
                tree.innerHTML = '<div style=\"{PANEL}\"><slot></slot></div>'; tree.firstChild }}"
        ))
        .unchecked_into();
        stage
            .render(html! { <div id="host">{ page(300, probe.square(options)) }</div> })
            .await;
        follows_the_panel(&probe, &panel).await;
    }
}

#[wasm_bindgen_test]
async fn an_element_that_suspense_held_back_is_seen_and_followed_with_no_event() {
    for options in detectors() {
        let (probe, gate, stage) = (
            Probe::default(),
            Gate::closed(),
            Stage::in_shadow_tree("open"),
        );
        stage.render(html! {
            <Suspense>
                <div id="panel" style={PANEL}>{ page(0, probe.square(options)) }</div><Suspended gate={gate.clone()} />
            </Suspense>
        })
        .await;
        probe.until(ViewState::Out).await;
        gate.open();
        probe.until(ViewState::In).await;
        stage.get("#panel").set_scroll_top(500);
        probe.until(ViewState::Out).await;
    }
}
