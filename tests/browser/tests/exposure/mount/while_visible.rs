//! Mounting only while visible.

use browser_tests::prelude::*;

use super::*;
use crate::support::*;

const MODE: MountMode = MountMode::WhileVisible;

fn size(stage: &Stage) -> (f64, f64) {
    let rect = stage.rect("#block");
    (rect.width(), rect.height())
}

#[wasm_bindgen_test]
async fn children_go_when_it_leaves_and_return_with_it_whatever_the_trigger() {
    for trigger in [Trigger::Near, Trigger::Eager, Trigger::NextTick] {
        let (life, events) = (Calls::new(), Calls::new());
        let view = || {
            page(html! {
                <LazyMount id="block" mode={MODE} trigger={trigger.clone()} placeholder={waiting()}
                    on_mount={events.map(|()| "mount")} on_unmount={events.map(|()| "unmount")}>
                    <Life log={life.clone()} />
                </LazyMount>
            })
        };
        let stage = Stage::mount(view()).await;
        stage.until_text("#block", "ready").await;
        settle().await;
        scroll_to(5000);
        stage.until_text("#block", "waiting").await;
        stage.render(view()).await;
        settle().await;
        assert_eq!(life.all(), ["created", "destroyed"]);
        scroll_to(0);
        until_eq(|| events.all(), ["mount", "unmount", "mount"]).await;
        assert_eq!(stage.text("#block"), "ready");
    }
}

#[wasm_bindgen_test]
async fn an_unmounted_block_leaves_a_box_of_its_size() {
    for style in [
        "",
        "padding: 9px; border: 2px solid",
        "padding: 9px; box-sizing: border-box",
        "display: inline-block",
    ] {
        let view = |extra: &str, height: i32| {
            page(html! {
                <LazyMount id="block" mode={MODE} style={format!("{extra}{style}")} placeholder={waiting()}>
                    <div style={format!("width: 333px; height: {height}px")}>{ "ready" }</div>
                </LazyMount>
            })
        };
        let stage = Stage::mount(view("", 700)).await;
        stage.until_text("#block", "ready").await;
        settle().await;
        let mounted = size(&stage);
        assert!(mounted.1 >= 700.0);
        scroll_to(5000);
        stage.until_text("#block", "waiting").await;
        until_eq(|| size(&stage), mounted).await;
        stage.render(view("color: red;", 200)).await;
        assert_eq!(size(&stage), mounted, "{style}");
        scroll_to(0);
        until_eq(|| size(&stage).1, mounted.1 - 500.0).await;
    }
}

#[wasm_bindgen_test]
async fn the_box_of_a_block_still_follows_its_parents_width() {
    let stage = Stage::mount(page(html! {
        <div id="outer"><LazyMount id="block" mode={MODE} placeholder={waiting()}>{ ready() }</LazyMount></div>
    }))
    .await;
    stage.until_text("#block", "ready").await;
    settle().await;
    scroll_away().await;
    stage.until_text("#block", "waiting").await;
    restyle(&stage, "#outer", "width", "300px");
    assert_eq!(size(&stage), (300.0, 100.0));
}

#[wasm_bindgen_test]
async fn it_stays_while_it_has_focus() {
    let left = Calls::new();
    let stage = Stage::mount(page(html! {
        <>
            <LazyMount id="block" mode={MODE} on_visibility={left.callback()}><input id="a" /><input id="b" /></LazyMount>
            <button style="position: fixed">{ "Elsewhere" }</button>
        </>
    }))
    .await;
    stage.until_count("input", 2).await;
    let typed: web_sys::HtmlInputElement = stage.get_as("#a");
    typed.focus().unwrap();
    typed.set_value("half a thought");
    settle().await;
    scroll_to(5000);
    until_eq(|| left.all(), [true, false]).await;
    eval("document.getElementById('b').focus({ preventScroll: true })");
    settle().await;
    assert_eq!(
        stage.get_as::<web_sys::HtmlInputElement>("#a").value(),
        "half a thought"
    );
    stage.get("button").focus().unwrap();
    // A window in the background sends no focus events of its own.
    dispatch(&stage.get("button"), "focusin");
    stage.until_count("input", 0).await;
}

#[wasm_bindgen_test]
async fn it_follows_the_margin_of_its_own_scroller() {
    let root = NodeRef::default();
    let stage = Stage::mount(html! {
        <div id="panel" ref={root.clone()} style="height: 200px; overflow: auto">
            <LazyMount id="block" mode={MODE} {root} margin="300px" placeholder={waiting()}>{ ready() }</LazyMount>
            { spacer(2000) }
        </div>
    })
    .await;
    stage.until_text("#block", "ready").await;
    stage.get("#panel").set_scroll_top(350);
    settle().await;
    assert_eq!(stage.text("#block"), "ready");
    stage.get("#panel").set_scroll_top(450);
    stage.until_text("#block", "waiting").await;
}

#[wasm_bindgen_test]
async fn nothing_is_left_running_after_it_unmounts() {
    let stage = Stage::empty();
    let baseline = spy::baseline().await;
    stage
        .render(page(html! { <LazyMount mode={MODE}><input /></LazyMount> }))
        .await;
    stage.until_count("input", 1).await;
    stage.get("input").focus().unwrap();
    settle().await;
    scroll_away().await;
    assert_eq!(stage.count("input"), 1);
    stage.unmount().await;
    until_eq(spy::live, baseline).await;
}
