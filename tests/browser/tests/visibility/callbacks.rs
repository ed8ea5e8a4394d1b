//! Callbacks, delays, and the handle's controls.

use browser_tests::prelude::*;
use yew_lazy::testing::FakeClock;

use crate::probe::*;

#[derive(Properties, PartialEq)]
struct QuietProps {
    options: InViewOptions,
    renders: Calls<()>,
}

#[component]
fn Quiet(props: &QuietProps) -> Html {
    props.renders.push(());
    let node = use_on_in_view(props.options.clone());
    html! { <div ref={node} style="height: 100px" /> }
}

#[wasm_bindgen_test]
async fn callbacks_come_with_the_direction_and_no_render() {
    use ScrollDirection::{Down, Up};
    let (heard, renders, reports) = (Calls::new(), Calls::new(), Calls::new());
    let note = |what| heard.map(move |seen: Visibility| (what, seen.direction()));
    let options = options()
        .on_enter(note("enter"))
        .on_leave(note("leave"))
        .on_report(reports.callback());
    let _stage = Stage::mount(page(
        3000,
        html! { <Quiet {options} renders={renders.clone()} /> },
    ))
    .await;
    until_eq(|| reports.len(), 1).await;
    for (y, expected) in [
        (2900, ("enter", Down)),
        (4000, ("leave", Down)),
        (3050, ("enter", Up)),
        (0, ("leave", Up)),
    ] {
        scroll_to(y);
        until_eq(|| heard.take(), [(expected.0, Some(expected.1))]).await;
    }
    assert_eq!((reports.len(), renders.len()), (5, 1));
}

#[wasm_bindgen_test]
async fn the_newest_callback_is_used_without_a_new_watch() {
    let (old, new) = (Probe::default(), Probe::default());
    let stage = Stage::mount(page(3000, old.square(options()))).await;
    old.until(ViewState::Out).await;
    stage.render(page(3000, new.square(options()))).await;
    frames(3).await;
    assert!(new.reports.is_empty());
    scroll_to(2900);
    new.until(ViewState::In).await;
    assert!(old.events.is_empty());
}

#[wasm_bindgen_test]
async fn the_last_of_several_entries_in_one_call_decides() {
    let (probe, _stage) = Probe::mount(3000, options()).await;
    probe.until(ViewState::Out).await;
    spy::deliver(&probe.element(), &[1.0, 0.0]);
    assert!(!probe.view().in_view());
    spy::deliver(&probe.element(), &[0.0, 1.0]);
    assert!(probe.view().in_view());
}

#[wasm_bindgen_test]
async fn once_fires_once_whatever_the_order_of_entries() {
    for ratios in [&[0.0, 1.0][..], &[1.0, 0.0], &[1.0, 0.0, 1.0]] {
        let (probe, _stage) = Probe::mount(3000, options().once(true)).await;
        probe.until(ViewState::Out).await;
        spy::deliver(&probe.element(), ratios);
        assert_eq!(probe.events.all(), ["enter"]);
        assert!(probe.view().in_view());
    }
}

#[wasm_bindgen_test]
async fn a_delay_needs_one_unbroken_stay() {
    let clock = FakeClock::install();
    let (probe, _stage) = Probe::mount(0, options().delay(millis(500))).await;
    probe.until_percent(100).await;
    assert_eq!(probe.view().state(), ViewState::Unknown);
    clock.advance(millis(400));
    scroll_to(3000);
    probe.until(ViewState::Out).await;
    scroll_to(0);
    probe.until_percent(100).await;
    clock.advance(millis(499));
    assert!(probe.events.is_empty());
    clock.advance(millis(1));
    assert_eq!(probe.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn a_delay_may_change_while_it_runs() {
    let clock = FakeClock::install();
    let (probe, stage) = Probe::mount(0, options().delay(millis(9000))).await;
    probe.until_percent(100).await;
    clock.advance(millis(300));
    stage
        .render(page(0, probe.square(options().delay(millis(400)))))
        .await;
    clock.advance(millis(99));
    assert!(probe.events.is_empty());
    clock.advance(millis(1));
    assert_eq!(probe.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn a_delay_runs_on_the_real_clock() {
    let start = now();
    let (probe, _stage) = Probe::mount(0, options().delay(millis(150))).await;
    probe.until(ViewState::In).await;
    assert!(now() - start >= 149.0);
}

#[wasm_bindgen_test]
async fn pausing_keeps_the_state_and_resuming_catches_up() {
    let (probe, _stage) = Probe::mount(0, options()).await;
    probe.until(ViewState::In).await;
    probe.view().pause();
    scroll_to(3000);
    frames(3).await;
    assert!(probe.view().in_view() && spy::observers().is_empty());
    probe.view().resume();
    probe.until(ViewState::Out).await;
}

#[wasm_bindgen_test]
async fn an_inactive_hook_watches_nothing() {
    let (probe, stage) = Probe::mount(0, options().active(false)).await;
    frames(3).await;
    assert!(probe.reports.is_empty() && spy::observers().is_empty());
    stage.render(page(0, probe.square(options()))).await;
    probe.until_straight_in().await;
}

#[wasm_bindgen_test]
async fn reset_rearms_once() {
    let (probe, _stage) = Probe::mount(0, options().once(true)).await;
    probe.until(ViewState::In).await;
    probe.view().reset();
    assert_eq!(probe.view().state(), ViewState::Unknown);
    until_eq(|| probe.events.all(), ["enter", "enter"]).await;
}

#[wasm_bindgen_test]
async fn a_handle_does_nothing_after_its_component_has_gone() {
    let (probe, stage) = Probe::mount(0, options()).await;
    probe.until(ViewState::In).await;
    stage.unmount().await;
    probe.view().reset();
    probe.view().resume();
    frames(3).await;
    assert!(spy::observers().is_empty());
    assert_eq!(probe.events.all(), ["enter"]);
}

#[derive(Properties, PartialEq)]
struct VanishProps {
    view: Callback<Callback<()>, Html>,
}

/// Shows `view` until the callback that it is given is called.
#[component]
fn Vanish(props: &VanishProps) -> Html {
    let shown = use_state(|| true);
    let hide = shown.setter();
    html! { <p>if *shown { { props.view.emit(Callback::from(move |()| hide.set(false))) } } else { { "Gone" } }</p> }
}

#[wasm_bindgen_test]
async fn a_callback_may_unmount_its_own_component() {
    let views: [fn(Callback<()>) -> Html; 4] = [
        |hide| html! { <VisibilityObserver on_enter={hide.reform(drop)}>{ "Here" }</VisibilityObserver> },
        |hide| html! { <Quiet options={options().on_report(hide.reform(drop))} renders={Calls::new()} /> },
        |hide| html! { <LazyMount on_mount={hide}>{ "Here" }</LazyMount> },
        |hide| html! { <LazyMount on_visibility={hide.reform(drop)}>{ "Here" }</LazyMount> },
    ];
    for view in views {
        let stage = Stage::mount(html! { <p /> }).await;
        let baseline = spy::baseline().await;
        let vanish = html! { <Vanish view={Callback::from(view)} /> };
        stage.render(vanish).await;
        stage.until_text("p", "Gone").await;
        until_eq(spy::live, baseline).await;
    }
}
