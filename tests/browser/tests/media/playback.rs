//! A `LazyVideo` that plays while it is in view.

use browser_tests::prelude::*;

use crate::support::*;

fn page(src: String, autoplay: bool) -> Html {
    html! { <><LazyVideo {src} {autoplay} muted=true looping=true width={160} height={90} />{ spacer(FAR) }</> }
}

async fn playing(src: String) -> Stage {
    let stage = Stage::mount(page(src, true)).await;
    until("playback", || !video(&stage).paused()).await;
    stage
}

/// Scrolls the video out and in again, with frames enough for its observer to report both.
async fn leave_and_return() {
    for y in [FAR / 2, 0] {
        scroll_to(y);
        frames(4).await;
    }
}

#[wasm_bindgen_test]
async fn a_muted_video_plays_in_view_and_pauses_outside() {
    let net = Net::new();
    let stage = playing(net.asset("clip").webm().url()).await;
    let video = video(&stage);
    until("time to pass", || video.current_time() > 0.0).await;
    assert!(video.muted());
    scroll_to(FAR / 2);
    until("a pause", || video.paused()).await;
    scroll_to(0);
    until("playback", || !video.paused()).await;
}

#[wasm_bindgen_test]
async fn ten_visits_to_a_slow_stream_leave_no_unhandled_rejection() {
    let net = Net::new();
    // Nothing arrives, so each `play()` is still pending when the pause comes.
    let src = net.asset("clip").webm().hold().url();
    let stage = Stage::mount(html! { <>
        <LazyVideo {src} preload={Preload::None} autoplay=true muted=true width={160} height={90} />
        { spacer(FAR) }
    </> })
    .await;
    for _ in 0..10 {
        until("playback", || !video(&stage).paused()).await;
        scroll_to(FAR / 2);
        until("a pause", || video(&stage).paused()).await;
        scroll_to(0);
    }
    settle().await;
    assert_eq!(spy::uncaught(), [""; 0]);
}

#[wasm_bindgen_test]
async fn the_readers_pause_is_respected_until_they_play_again() {
    let net = Net::new();
    let stage = playing(net.asset("clip").webm().url()).await;
    let video = video(&stage);
    video.pause().unwrap();
    leave_and_return().await;
    stage
        .render(page(net.asset("clip").webm().url(), true))
        .await;
    leave_and_return().await;
    assert!(video.paused());
    wasm_bindgen_futures::JsFuture::from(video.play().unwrap())
        .await
        .unwrap();
    scroll_to(FAR / 2);
    until("a pause", || video.paused()).await;
    scroll_to(0);
    until("playback", || !video.paused()).await;
}

#[wasm_bindgen_test]
async fn reduced_motion_loads_the_video_and_does_not_play_it() {
    let _reduced = Patch::set(
        "matchMedia",
        "query => ({ matches: query.includes('reduce') })",
    );
    let net = Net::new();
    let stage = Stage::mount(page(net.asset("clip").webm().url(), true)).await;
    until_state(&stage, "video", "loaded").await;
    leave_and_return().await;
    assert!(video(&stage).paused());
}

#[wasm_bindgen_test]
async fn autoplay_can_be_switched_off_and_on() {
    let net = Net::new();
    let src = net.asset("clip").webm().url();
    let stage = playing(src.clone()).await;
    stage.render(page(src.clone(), false)).await;
    assert!(video(&stage).paused());
    stage.render(page(src, true)).await;
    until("playback", || !video(&stage).paused()).await;
}
