//! What mounts the children.

use browser_tests::prelude::*;
use yew_lazy::Error;
use yew_lazy::testing::FakeClock;

use super::*;
use crate::support::*;

fn block(trigger: Trigger) -> Html {
    html! { <LazyMount id="block" {trigger} placeholder={waiting()}>{ ready() }</LazyMount> }
}

#[wasm_bindgen_test]
async fn children_are_created_once_near_and_then_stay() {
    let log = Calls::new();
    let stage = Stage::mount(far(html! {
        <LazyMount id="block" tag="section" placeholder={waiting()}
            on_mount={log.map(|()| "mount")} on_load={log.map(|_| "load")} on_unmount={log.map(|()| "unmount")}>
            <Life log={log.clone()} />
        </LazyMount>
    }))
    .await;
    settle().await;
    assert_eq!(stage.text("section[data-lazy=idle]"), "waiting");
    assert_eq!(log.all(), NOTHING);
    scroll_to(9000 - viewport().1 - 100);
    stage.until_text("section[data-lazy=loaded]", "ready").await;
    assert_eq!(log.take(), ["created", "mount", "load"]);
    scroll_to(0);
    settle().await;
    assert_eq!(stage.text("#block"), "ready");
    assert!(spy::observers_of(&stage.get("#block")).is_empty());
    stage.unmount().await;
    let mut last = log.take();
    last.sort_unstable();
    assert_eq!(last, ["destroyed", "unmount"]);
}

#[wasm_bindgen_test]
async fn mounted_children_follow_later_renders_and_keep_their_state() {
    let log = Calls::new();
    let view = |text| html! { <LazyMount><Life log={log.clone()} /><b>{ text }</b></LazyMount> };
    let stage = Stage::mount(view("one")).await;
    stage.until_text("b", "one").await;
    stage.render(view("two")).await;
    stage.until_text("b", "two").await;
    assert_eq!(log.all(), ["created"]);
}

#[wasm_bindgen_test]
async fn the_margin_says_how_near_is_near() {
    let stage = Stage::mount(far(html! {
        <LazyMount id="block" margin="50px" placeholder={waiting()}>{ ready() }</LazyMount>
    }))
    .await;
    scroll_to(9000 - viewport().1 - 100);
    settle().await;
    assert_eq!(stage.text("#block"), "waiting");
    scroll_to(9000 - viewport().1 - 20);
    stage.until_text("#block", "ready").await;
}

#[wasm_bindgen_test]
async fn a_delay_skips_a_section_that_is_only_passed() {
    let clock = FakeClock::install();
    let stage = Stage::mount(page(html! {
        <LazyMount id="block" delay={ms(300)} placeholder={waiting()}>{ ready() }</LazyMount>
    }))
    .await;
    settle().await;
    clock.advance(ms(200));
    scroll_away().await;
    clock.advance(ms(5000));
    show(100).await;
    clock.advance(ms(299));
    settle().await;
    assert_eq!(stage.text("#block"), "waiting");
    clock.advance(ms(1));
    stage.until_text("#block", "ready").await;
}

#[wasm_bindgen_test]
async fn idle_and_eager_sections_mount_wherever_they_are() {
    for trigger in [Trigger::Idle, Trigger::Eager, Trigger::Priority] {
        let stage = Stage::mount(far(block(trigger))).await;
        stage.until_text("#block", "ready").await;
    }
}

#[wasm_bindgen_test]
async fn next_tick_waits_for_a_task_and_no_longer() {
    let clock = FakeClock::install();
    let stage = Stage::mount(far(block(Trigger::NextTick))).await;
    settle().await;
    assert_eq!(stage.text("#block"), "waiting");
    clock.advance(ms(0));
    stage.until_text("#block", "ready").await;
}

#[wasm_bindgen_test]
async fn a_manual_section_waits_on_screen_for_the_controller() {
    let lazy = Calls::new();
    let stage =
        Stage::mount(html! { <>{ block(Trigger::Manual) }<Control calls={lazy.clone()} /></> })
            .await;
    settle().await;
    assert_eq!(stage.text("#block"), "waiting");
    lazy.last()
        .unwrap()
        .load(LoadTarget::Id("block".into()))
        .await
        .unwrap();
    assert_eq!(stage.text("#block"), "ready");
}

#[wasm_bindgen_test]
async fn changing_the_trigger_mounts_by_hand() {
    let stage = Stage::mount(block(Trigger::Never)).await;
    settle().await;
    assert_eq!(stage.text("#block"), "waiting");
    stage.render(block(Trigger::Eager)).await;
    stage.until_text("#block", "ready").await;
}

#[wasm_bindgen_test]
async fn a_reload_creates_the_children_anew() {
    let (lazy, log) = (Calls::new(), Calls::new());
    let _stage = Stage::mount(html! {
        <><LazyMount><Life log={log.clone()} /></LazyMount><Control calls={lazy.clone()} /></>
    })
    .await;
    until_eq(|| log.all(), ["created"]).await;
    lazy.last().unwrap().reload(LoadTarget::All).await.unwrap();
    assert_eq!(log.all(), ["created", "destroyed", "created"]);
}

#[wasm_bindgen_test]
async fn it_has_loaded_only_after_its_childrens_effects_however_yew_pauses() {
    let (lazy, log, _busy) = (Calls::new(), Calls::new(), Patch::pause_yew());
    let _stage = Stage::mount(html! { <>
        <LazyMount on_mount={log.map(|()| "mount")} on_load={log.map(|_| "load")}>
            <Life log={log.clone()} />
        </LazyMount>
        <Control calls={lazy.clone()} />
    </> })
    .await;
    until("the load", || log.all().contains(&"load")).await;
    assert_eq!(log.take(), ["created", "mount", "load"]);
    lazy.last().unwrap().reload(LoadTarget::All).await.unwrap();
    assert_eq!(log.take(), ["destroyed", "created", "mount", "load"]);
}

#[wasm_bindgen_test]
async fn visibility_is_reported_before_and_after_mounting_but_not_for_starting_far() {
    let seen = Calls::new();
    let stage = Stage::mount(far(html! {
        <LazyMount id="block" on_visibility={seen.callback()} placeholder={waiting()}>{ ready() }</LazyMount>
    }))
    .await;
    settle().await;
    scroll_to(9000);
    stage.until_text("#block", "ready").await;
    scroll_to(0);
    until_eq(|| seen.all(), [true, false]).await;
}

#[wasm_bindgen_test]
async fn without_an_observer_the_children_mount_and_stay() {
    let _missing = Patch::remove("IntersectionObserver");
    let stage = Stage::mount(far(html! {
        <LazyMount id="block" mode={MountMode::WhileVisible}>{ ready() }</LazyMount>
    }))
    .await;
    stage.until_text("#block", "ready").await;
    settle().await;
    assert_eq!(stage.text("#block"), "ready");
}

#[wasm_bindgen_test]
async fn bad_props_are_named_and_the_children_still_mount() {
    let errors = Calls::new();
    let on_error = errors.map(|error: Error| error.to_string());
    let stage = Stage::mount(html! {
        <LazyMount id="block" tag="no tag" margin="3rem" {on_error}>{ ready() }</LazyMount>
    })
    .await;
    stage.until_text("div#block", "ready").await;
    let all = errors.all().concat();
    assert!(all.contains("no tag") && all.contains("3rem"), "{all}");
}
