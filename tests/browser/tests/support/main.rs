//! The other binaries believe the stage, the spies and the fault server. These tests use them on
//! plain markup.

use browser_tests::prelude::*;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use web_sys::{HtmlImageElement, HtmlVideoElement};

wasm_bindgen_test_configure!(run_in_browser);

#[wasm_bindgen_test]
async fn a_stage_starts_at_the_top_of_a_large_viewport_and_renders_again() {
    let stage = Stage::mount(html! { <div id="a">{ "one" }</div> }).await;
    let (width, height) = viewport();
    assert!(width >= 1200 && height >= 800, "{width} x {height}");
    assert_eq!(stage.rect("#a").top(), 0.0);
    let node = stage.get("#a");
    stage.render(html! { <div id="a">{ "two" }</div> }).await;
    assert_eq!(node.inner_text(), "two");
    stage.unmount().await;
    assert!(!node.is_connected());
}

#[wasm_bindgen_test]
async fn hydration_keeps_the_nodes_of_the_server() {
    let clicks = Calls::new();
    let view = html! { <button onclick={clicks.map(drop)} /> };
    let stage = Stage::server_render(view.clone()).await;
    let button = stage.get("button");
    stage.hydrate(view).await;
    button.click();
    assert_eq!(clicks.len(), 1);
}

#[wasm_bindgen_test]
async fn many_requests_are_held_and_an_abort_is_seen() {
    let net = Net::new();
    let url = |n: u32| net.asset(&n.to_string()).size(30, 20).hold().url();
    let stage = Stage::mount(html! { for n in 0..9 { <img src={url(n)} /> } }).await;
    until_eq(|| net.log().open().len(), 9).await;
    stage.all("img")[8].remove_attribute("src").unwrap();
    net.until_picture_aborted("8").await;
    net.release("0");
    let first: HtmlImageElement = stage.get_as("img");
    until_eq(|| first.natural_width(), 30).await;
    assert_eq!(net.log().finished(), ["0"]);
}

#[wasm_bindgen_test]
async fn the_clip_plays() {
    let net = Net::new();
    let stage = Stage::mount(html! { <video src={net.asset("clip").webm().url()} /> }).await;
    let video: HtmlVideoElement = stage.get_as("video");
    video.set_muted(true);
    drop(video.play().unwrap());
    until("playback", || video.current_time() > 0.0).await;
    assert_eq!(video.video_width(), 160);
}

#[wasm_bindgen_test]
async fn the_spies_count_what_is_alive() {
    let stage = Stage::mount(html! { <p id="spied" /> }).await;
    let before = spy::baseline().await;
    let guards = (
        EventListener::new(&window(), "resize", |_| ()),
        Timeout::new(1_000_000, || ()),
    );
    eval("(window.spied = new IntersectionObserver(() => {})).observe(document.body)");
    eval("console.warn('heard')");
    let during = spy::live();
    assert_eq!(during.listeners, before.listeners + 1);
    assert_eq!(during.timers, before.timers + 1);
    assert_eq!(during.targets, before.targets + 1);
    assert_eq!(spy::warnings(), ["heard"]);
    assert!(spy::observers_of(&stage.get("p")).is_empty());
    drop(guards);
    eval("window.spied.disconnect()");
    assert_eq!(spy::live(), before);
}

#[wasm_bindgen_test]
async fn uncaught_errors_are_noticed() {
    let _stage = Stage::empty();
    eval("setTimeout(() => { throw new Error('stray') })");
    let error = until_some("the error", || spy::uncaught().pop()).await;
    assert!(error.contains("stray"), "{error}");
}

#[wasm_bindgen_test]
fn a_patch_is_undone() {
    let present = || eval("'IntersectionObserver' in window").is_truthy();
    let patches = (Patch::remove("IntersectionObserver"), Patch::hide_tab());
    assert!(!present() && document().hidden());
    drop(patches);
    assert!(present() && !document().hidden());
}
