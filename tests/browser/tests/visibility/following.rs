//! Elements and roots that come, go or move themselves.

use browser_tests::prelude::*;

use crate::probe::*;

fn shown(probe: &Probe, options: InViewOptions, which: &'static str) -> Html {
    probe.with(options, move |node| match which {
        "div" => html! { <div ref={node}>{ "Near" }</div> },
        "p" => html! { <p ref={node}>{ "Near" }</p> },
        "span" => {
            html! { <span ref={node} style="position: absolute; top: 5000px">{ "Far" }</span> }
        }
        _ => html! { <hr /> },
    })
}

#[wasm_bindgen_test]
async fn the_state_follows_the_ref_and_old_nodes_are_let_go() {
    let probe = Probe::default();
    let stage = Stage::mount(shown(&probe, options(), "nothing")).await;
    assert_eq!(probe.view().state(), ViewState::Unknown);

    stage.render(shown(&probe, options(), "div")).await;
    probe.until_straight_in().await;
    let div = probe.element();
    stage.render(shown(&probe, options(), "span")).await;
    probe.until(ViewState::Out).await;
    let span = probe.element();
    assert!(spy::observers_of(&div).is_empty());

    stage.render(shown(&probe, options(), "div")).await;
    probe.until(ViewState::In).await;
    stage.render(shown(&probe, options(), "nothing")).await;
    until_eq(|| probe.view().state(), ViewState::Out).await;
    assert!(spy::observers_of(&span).is_empty() && spy::observers().is_empty());
    assert_eq!(probe.events.all(), ["enter", "leave", "enter", "leave"]);
}

#[wasm_bindgen_test]
async fn a_new_element_rearms_once() {
    let (probe, once) = (Probe::default(), || options().once(true));
    let stage = Stage::mount(shown(&probe, once(), "div")).await;
    until_eq(|| probe.events.all(), ["enter"]).await;
    stage.render(shown(&probe, once(), "p")).await;
    until_eq(|| probe.events.all(), ["enter", "enter"]).await;
    stage.render(shown(&probe, once(), "span")).await;
    probe.until(ViewState::Out).await;
}

#[wasm_bindgen_test]
async fn once_outlasts_the_placeholder_that_it_watched() {
    let (probe, once) = (Probe::default(), || options().once(true));
    let stage = Stage::mount(shown(&probe, once(), "div")).await;
    probe.until(ViewState::In).await;
    stage.render(shown(&probe, once(), "nothing")).await;
    frames(3).await;
    assert!(probe.view().in_view());
}

#[derive(Properties, PartialEq)]
struct SwapProps {
    node: NodeRef,
}

#[component]
fn Swap(props: &SwapProps) -> Html {
    let swapped = use_state(|| false);
    let node = props.node.clone();
    if *swapped {
        html! { <p ref={node}>{ "After" }</p> }
    } else {
        html! { <button ref={node} onclick={move |_| swapped.set(true)}>{ "Before" }</button> }
    }
}

#[wasm_bindgen_test]
async fn a_visible_element_that_a_child_swaps_alone_is_followed() {
    let probe = Probe::default();
    let stage = Stage::mount(probe.with(options(), |node| html! { <Swap {node} /> })).await;
    probe.until(ViewState::In).await;
    frames(1).await;
    stage.get("button").click();
    until_eq(
        || probe.last().element().map(|it| it.local_name()),
        Some("p".to_owned()),
    )
    .await;
    assert_eq!(probe.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn nothing_is_reported_until_the_root_is_there() {
    let (probe, root) = (Probe::default(), NodeRef::default());
    // The same props both times, so that the render which fills the ref skips the watcher.
    let content = html! { <>{ spacer(200) }{ probe.square(options().root(&root)) }</> };
    let panel = |node: NodeRef| html! { <div ref={node} style="height: 100px; overflow: auto">{ content.clone() }</div> };
    let clock = yew_lazy::testing::FakeClock::install();
    let stage = Stage::mount(panel(NodeRef::default())).await;
    frames(3).await;
    assert!(probe.reports.is_empty() && spy::observers().is_empty());

    stage.render(panel(root.clone())).await;
    clock.advance(millis(16));
    probe.until(ViewState::Out).await;
    assert_eq!(
        probe.last().entry().unwrap().root_bounds().unwrap().height,
        100.0
    );
}

#[derive(Properties, PartialEq)]
struct RevealProps {
    flips: Calls<()>,
}

#[component]
fn Reveal(props: &RevealProps) -> Html {
    let flip = || props.flips.map(|_: Visibility| ());
    let view = use_in_view_with_options(options().on_enter(flip()).on_leave(flip()));
    let shift = if view.in_view() { 0 } else { 40 };
    html! {
        <div ref={view.node_ref()} class={view.in_view().then_some("shown")}
            style={format!("height: 100px; transform: translateY({shift}px)")} />
    }
}

#[wasm_bindgen_test]
async fn a_reveal_that_moves_its_own_element_settles() {
    let flips = Calls::new();
    let stage = Stage::mount(page(3000, html! { <Reveal flips={flips.clone()} /> })).await;
    // Hidden, it is 35px inside the top edge; shown, it is 5px outside.
    scroll_to(3105);
    until("the hold", || spy::warned("animate a child")).await;
    frames(2).await;
    let settled = flips.len();
    frames(20).await;
    assert_eq!((flips.len(), stage.count(".shown")), (settled, 1));

    scroll_to(6000);
    stage.until_count(".shown", 0).await;
}

#[wasm_bindgen_test]
async fn scrolling_to_and_fro_at_the_edge_is_never_mistaken_for_a_loop() {
    let (probe, _stage) = Probe::mount(3000, options()).await;
    for _ in 0..6 {
        scroll_bottom_to(3010);
        probe.until(ViewState::In).await;
        scroll_bottom_to(2990);
        probe.until(ViewState::Out).await;
    }
    assert_eq!(probe.events.len(), 12);
}
