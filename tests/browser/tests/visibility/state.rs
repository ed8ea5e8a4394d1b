//! What the hook reports, and when it renders.

use browser_tests::prelude::*;

use crate::probe::*;

#[component]
fn Row() -> Html {
    let view = use_in_view();
    html! { <p ref={view.node_ref()} class={if view.in_view() { "on" } else { "off" }}>{ "Row" }</p> }
}

#[wasm_bindgen_test]
async fn markup_follows_the_scroll() {
    let stage = Stage::mount(page(3000, html! { <Row /> })).await;
    assert_eq!(stage.count("p.off"), 1);
    scroll_to(2900);
    stage.until_count("p.on", 1).await;
    scroll_to(5000);
    stage.until_count("p.off", 1).await;
}

#[wasm_bindgen_test]
async fn mounting_on_screen_goes_from_unknown_to_in() {
    let (probe, _stage) = Probe::mount(0, options()).await;
    probe.until_straight_in().await;
    assert_eq!(probe.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn mounting_off_screen_is_no_leave_and_no_render() {
    let (probe, _stage) = Probe::mount(3000, options()).await;
    probe.until(ViewState::Out).await;
    frames(3).await;
    assert!(probe.events.is_empty());
    assert_eq!(probe.renders.len(), 1);
    assert_eq!(probe.view().state(), ViewState::Out);
}

#[wasm_bindgen_test]
async fn it_renders_only_for_what_was_read() {
    let (probe, _stage) = Probe::mount(3000, options().threshold(Precision::Medium)).await;
    scroll_bottom_to(3025);
    until_eq(|| probe.renders.len(), 2).await;
    scroll_bottom_to(3055);
    probe.until_percent(55).await;
    frames(3).await;
    assert_eq!(probe.renders.len(), 2);

    assert!((probe.view().ratio() - 0.55).abs() < 0.01);
    let before = probe.view();
    scroll_bottom_to(3085);
    until_eq(|| probe.renders.len(), 3).await;
    assert!(
        probe.view() != before,
        "a child that holds the handle must render too"
    );
}

#[wasm_bindgen_test]
async fn it_tells_partly_from_fully_and_names_the_edge() {
    let (probe, _stage) = Probe::mount(3000, options()).await;
    let seen = || {
        let (view, edges) = (probe.view(), probe.view().edges());
        (
            view.in_view(),
            view.fully_in_view(),
            edges.above,
            edges.below,
        )
    };
    until_eq(seen, (false, false, false, true)).await;
    scroll_bottom_to(3040);
    until_eq(seen, (true, false, false, true)).await;
    scroll_to(2900);
    until_eq(seen, (true, true, false, false)).await;
    scroll_to(3040);
    until_eq(seen, (true, false, true, false)).await;
    scroll_to(4000);
    until_eq(seen, (false, false, true, false)).await;
}

#[wasm_bindgen_test]
async fn the_entry_has_three_rectangles_and_a_time() {
    let (probe, _stage) = Probe::mount(3000, options()).await;
    probe.until(ViewState::Out).await;
    frames(2).await;
    scroll_to(3030);
    probe.until(ViewState::In).await;
    let entry = probe.view().entry().unwrap();
    assert_eq!((entry.bounds().y, entry.bounds().bottom()), (-30.0, 70.0));
    assert_eq!(
        (entry.intersection().y, entry.intersection().height),
        (0.0, 70.0)
    );
    assert_eq!(entry.root_bounds().unwrap().height, f64::from(viewport().1));
    assert!(entry.time() > probe.reports.all()[0].entry().unwrap().time());
    assert_eq!(entry.element(), Some(probe.element().into()));
}

#[wasm_bindgen_test]
async fn a_box_of_fractional_size_can_be_wholly_visible() {
    let probe = Probe::default();
    let square = probe.with(options().threshold(1.0), |node| {
        html! {
            <div style="overflow: hidden; width: 100px; height: 100px">
                <div ref={node} style="width: 100.33px; height: 100.33px" />
            </div>
        }
    });
    let _stage = Stage::mount(square).await;
    probe.until_straight_in().await;
    assert!(probe.view().fully_in_view());
}

#[wasm_bindgen_test]
async fn a_sentinel_of_no_height_is_seen() {
    let probe = Probe::default();
    let sentinel = probe.with(options(), |node| html! { <div ref={node} /> });
    let _stage = Stage::mount(page(50, sentinel)).await;
    probe.until_straight_in().await;
}

/// Chromium can tell; in other engines the option must change nothing.
#[wasm_bindgen_test]
async fn a_covered_element_is_out_where_the_browser_can_tell() {
    let (aware, blind) = (Probe::default(), Probe::default());
    let stage = Stage::mount(html! { <>
        { aware.square(options().occlusion(true)) }
        { blind.square(options()) }
        <div id="cover" style="position: fixed; inset: 0; background: red" />
    </> })
    .await;
    let supported = eval("'trackVisibility' in IntersectionObserver.prototype").is_truthy();
    assert_eq!(supports_occlusion(), supported);
    blind.until_straight_in().await;
    aware
        .until(if supported {
            ViewState::Out
        } else {
            ViewState::In
        })
        .await;
    assert_eq!(aware.last().entry().unwrap().is_occluded(), supported);

    set_style(&stage.get("#cover"), "display", "none");
    aware.until(ViewState::In).await;
}
