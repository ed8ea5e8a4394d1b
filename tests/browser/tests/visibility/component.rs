//! `VisibilityObserver`.

use browser_tests::prelude::*;
use yew_lazy::Error;
use yew_lazy::testing::FakeClock;

use crate::probe::*;

#[wasm_bindgen_test]
async fn it_is_the_element_that_was_asked_for_and_shows_its_state() {
    let (node_ref, events) = (NodeRef::default(), Calls::new());
    let stage = Stage::mount(page(3000, html! {
        <VisibilityObserver tag="section" id="news" class="a b" style="height: 100px" margin="100px" threshold={0.5}
            attrs={[("aria-label", "News")]} node_ref={node_ref.clone()}
            on_enter={events.map(|_| "enter")} on_leave={events.map(|_| "leave")}>
            <b>{ "Child" }</b>
        </VisibilityObserver>
    }))
    .await;
    assert_eq!(stage.text("section#news.a.b[aria-label=News] > b"), "Child");
    assert_eq!(node_ref.cast(), stage.find("section"));
    stage.until_attr("section", "data-visibility", "out").await;
    scroll_bottom_to(2960);
    stage.until_attr("section", "data-visibility", "in").await;
    scroll_bottom_to(2940);
    stage.until_attr("section", "data-visibility", "out").await;
    assert_eq!(events.all(), ["enter", "leave"]);
}

#[wasm_bindgen_test]
async fn a_render_function_gets_each_report() {
    let stage = Stage::mount(page(3000, html! {
        <VisibilityObserver id="box" style="height: 100px" threshold={Precision::Low}
            render={|seen: Visibility| html! { if seen.in_view() { { (seen.ratio() * 100.0).round() } } }} />
    }))
    .await;
    assert_eq!(stage.text("#box"), "");
    for percent in [30, 80] {
        scroll_bottom_to(3000 + percent);
        stage.until_text("#box", &percent.to_string()).await;
    }
}

#[wasm_bindgen_test]
async fn bad_props_are_reported_and_the_children_still_show() {
    let errors = Calls::new();
    let stage = Stage::mount(html! {
        <VisibilityObserver id="box" tag="no good" attrs={[("a b", "c")]} margin="3rem"
            on_error={errors.map(|error: Error| error.to_string())}>{ "Child" }</VisibilityObserver>
    })
    .await;
    stage.until_attr("div#box", "data-visibility", "in").await;
    frames(2).await;
    assert_eq!((stage.text("#box").as_str(), errors.len()), ("Child", 3));
    for cause in ["no good", "a b", "3rem"] {
        assert!(
            errors.all().iter().any(|error| error.contains(cause)),
            "{cause}"
        );
    }
}

#[wasm_bindgen_test]
async fn it_fits_in_a_table_and_a_paragraph() {
    let stage = Stage::mount(html! { <>
        <table>
            <LazyGroup tag="tbody"><VisibilityObserver tag="tr"><td>{ "Cell" }</td></VisibilityObserver></LazyGroup>
        </table>
        <p><VisibilityObserver tag="span">{ "Word" }</VisibilityObserver></p>
    </> })
    .await;
    stage
        .until_attr("table > tbody > tr", "data-visibility", "in")
        .await;
    stage.until_attr("p > span", "data-visibility", "in").await;
}

#[wasm_bindgen_test]
async fn it_is_sent_as_unknown_and_hydrates() {
    let app = || html! { <LazyGroup><VisibilityObserver tag="p">{ "Text" }</VisibilityObserver></LazyGroup> };
    let stage = Stage::server_render(app()).await;
    let sent = stage.get("p[data-visibility=unknown]");
    stage.hydrate(app()).await;
    stage.until_attr("p", "data-visibility", "in").await;
    assert_eq!(stage.get("p"), sent);
}

#[wasm_bindgen_test]
async fn a_reveal_of_its_content_does_not_move_it() {
    let events = Calls::new();
    let stage = Stage::mount(page(3000, html! {
        <VisibilityObserver id="box" on_enter={events.map(|_| "enter")} on_leave={events.map(|_| "leave")}>
            <style>{ "#box[data-visibility=out] p { translate: 0 40px }" }</style>
            <p style="height: 100px; margin: 0" />
        </VisibilityObserver>
    }))
    .await;
    scroll_bottom_to(3005);
    stage.until_attr("#box", "data-visibility", "in").await;
    scroll_to(3095);
    frames(10).await;
    assert_eq!(events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn every_wrapper_takes_a_tag_a_title_and_clicks() {
    let clicks = Calls::new();
    let click = |name: &'static str| clicks.map(move |_: MouseEvent| name);
    let stage = Stage::mount(html! { <>
        <VisibilityObserver tag="p" title="observer" onclick={click("observer")} />
        <LazyGroup tag="p" title="group" onclick={click("group")} />
        <LazyMount tag="p" title="mount" onclick={click("mount")} />
        <Exposure tag="p" title="exposure" onclick={click("exposure")} />
        <LazyBackground tag="p" title="background" onclick={click("background")} />
        <LazyContainer tag="p" title="container" onclick={click("container")} />
    </> })
    .await;
    let names = [
        "observer",
        "group",
        "mount",
        "exposure",
        "background",
        "container",
    ];
    for name in names {
        stage.get(&format!("p[title={name}]")).click();
    }
    assert_eq!(clicks.all(), names);
}

#[wasm_bindgen_test]
async fn its_own_detector_needs_no_observer() {
    let _missing = Patch::remove("IntersectionObserver");
    let stage = Stage::mount(page(
        3000,
        html! {
            <VisibilityObserver id="box" style="height: 100px" detector={ScrollDetector::new()} />
        },
    ))
    .await;
    stage.until_attr("#box", "data-visibility", "out").await;
    scroll_bottom_to(3050);
    stage.until_attr("#box", "data-visibility", "in").await;
}

#[wasm_bindgen_test]
async fn it_keeps_its_initial_value_until_active_and_then_waits_out_its_delay() {
    let (clock, reports) = (FakeClock::install(), Calls::new());
    let view = |active: bool| {
        page(
            3000,
            html! {
                <VisibilityObserver id="box" style="height: 100px" initial=true {active} delay={millis(300)}
                    on_report={reports.map(|seen: Visibility| seen.entry().is_some_and(|entry| entry.is_intersecting()))}
                    render={|seen: Visibility| html! { { seen.in_view().to_string() } }} />
            },
        )
    };
    let stage = Stage::mount(view(false)).await;
    frames(5).await;
    assert_eq!((stage.text("#box").as_str(), reports.len()), ("true", 0));
    stage.render(view(true)).await;
    stage.until_text("#box", "false").await;
    scroll_bottom_to(3050);
    until_eq(|| reports.last(), Some(true)).await;
    clock.advance(millis(299));
    frames(2).await;
    assert_eq!(stage.text("#box"), "false");
    clock.advance(millis(1));
    stage.until_text("#box", "true").await;
}

#[wasm_bindgen_test]
async fn it_can_count_touching_the_edge_and_being_covered_as_out() {
    let stage = Stage::mount(page(
        3000,
        html! {
            <div style="display: flex; height: 100px">
                <VisibilityObserver id="plain" style="flex: 1" />
                <VisibilityObserver id="strict" style="flex: 1" edge_contact=false />
                <VisibilityObserver id="covered" style="flex: 1" occlusion=true />
                <div style="position: fixed; inset: 0; background: red" />
            </div>
        },
    ))
    .await;
    scroll_bottom_to(3000);
    stage.until_attr("#plain", "data-visibility", "in").await;
    frames(3).await;
    assert_eq!(stage.attr("#strict", "data-visibility").unwrap(), "out");
    scroll_bottom_to(3100);
    stage.until_attr("#strict", "data-visibility", "in").await;
    let covered = if supports_occlusion() { "out" } else { "in" };
    stage
        .until_attr("#covered", "data-visibility", covered)
        .await;
}
