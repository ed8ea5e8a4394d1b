//! A `LazyVideo` that plays while it is in view.

use browser_tests::prelude::*;
use web_sys::HtmlVideoElement;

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

/// Waits until the clock runs, and checks that it is not about to be paused.
async fn until_running(video: &HtmlVideoElement) {
    settle().await;
    let start = video.current_time();
    until("playback", || {
        !video.paused() && video.current_time() != start
    })
    .await;
}

/// Resolves after the next event of that name.
async fn event(video: &HtmlVideoElement, name: &'static str) {
    let (sender, heard) = futures::channel::oneshot::channel();
    let _listener = gloo_events::EventListener::once(video, name, |_| drop(sender));
    heard.await.unwrap_or(());
}

#[wasm_bindgen_test]
async fn a_playlist_goes_on_with_a_new_source_at_the_end_of_each() {
    let net = Net::new();
    let view = |name| {
        html! {
            <><LazyVideo src={net.asset(name).webm().url()} autoplay=true muted=true width={160} height={90} />{ spacer(FAR) }</>
        }
    };
    let stage = Stage::mount(view("first")).await;
    let video = video(&stage);
    until_running(&video).await;
    until("the end", || video.ended()).await;
    leave_and_return().await;
    assert!(video.ended(), "as a plain video, it does not start over");
    stage.render(view("second")).await;
    until("the next", || video.current_src().ends_with("second")).await;
    until_running(&video).await;
}

#[wasm_bindgen_test]
async fn a_video_that_is_taken_out_and_put_back_plays_however_long_it_was_out() {
    let net = Net::new();
    let stage = playing(net.asset("clip").webm().url()).await;
    let video = video(&stage);
    for wait in 0..4 {
        until_running(&video).await;
        video.remove();
        match wait {
            0 => {}
            1 => sleep(Duration::ZERO).await,
            2 => event(&video, "pause").await,
            _ => frames(4).await,
        }
        stage.host().prepend_with_node_1(&video).unwrap();
    }
    until_running(&video).await;
}

#[wasm_bindgen_test]
async fn a_video_plays_after_suspense_unless_the_reader_had_paused_it() {
    let net = Net::new();
    let src = net.asset("clip").webm().url();
    let raw = format!("<video autoplay muted loop width=160 height=90 src={src}></video>");
    for content in [
        page(src.clone(), true),
        html! { <LazyContainer html={raw} /> },
    ] {
        let view = |gate: &Gate| html! { <Suspense>{ content.clone() }<Suspended gate={gate.clone()} /></Suspense> };
        let stage = Stage::empty();
        let suspend = async || {
            let gate = Gate::closed();
            stage.render(view(&gate)).await;
            stage.until_count("video", 0).await;
            frames(4).await;
            gate.open();
            stage.until_count("video", 1).await;
        };
        for _ in 0..2 {
            suspend().await;
            until_running(&video(&stage)).await;
        }
        video(&stage).pause().unwrap();
        event(&video(&stage), "pause").await;
        suspend().await;
        settle().await;
        assert!(video(&stage).paused());
    }
}

#[wasm_bindgen_test]
async fn the_readers_pause_outlasts_a_new_source() {
    let net = Net::new();
    let stage = playing(net.asset("first").webm().url()).await;
    video(&stage).pause().unwrap();
    stage
        .render(page(net.asset("second").webm().url(), true))
        .await;
    until("the next", || {
        video(&stage).current_src().ends_with("second")
    })
    .await;
    until_state(&stage, "video", "loaded").await;
    leave_and_return().await;
    assert!(video(&stage).paused());
}

#[wasm_bindgen_test]
async fn a_video_that_the_browser_paused_in_a_hidden_tab_plays_on_return() {
    let net = Net::new();
    let stage = playing(net.asset("clip").webm().url()).await;
    let (video, hidden) = (video(&stage), Patch::hide_tab());
    video.pause().unwrap();
    event(&video, "pause").await;
    drop(hidden);
    until_running(&video).await;
}

#[wasm_bindgen_test]
async fn a_video_that_a_script_reloads_plays_again() {
    let net = Net::new();
    let stage = playing(net.asset("clip").webm().url()).await;
    until_running(&video(&stage)).await;
    video(&stage).load();
    until_running(&video(&stage)).await;
}

#[wasm_bindgen_test]
async fn a_refusal_to_play_is_not_the_readers_pause() {
    let net = Net::new();
    let src = net.asset("clip").webm().url();
    let view = |muted: bool| {
        html! {
            <><LazyVideo src={src.clone()} autoplay=true {muted} looping=true width={160} height={90} />{ spacer(FAR) }</>
        }
    };
    for muted_later in [false, true] {
        let refusal = "() => Promise.reject(new DOMException('no sound', 'NotAllowedError'))";
        let rules = Patch::set("HTMLMediaElement.prototype.play", refusal);
        let stage = Stage::mount(view(!muted_later)).await;
        until_state(&stage, "video", "loaded").await;
        leave_and_return().await;
        drop(rules);
        match muted_later {
            true => stage.render(view(true)).await,
            false => leave_and_return().await,
        }
        until_running(&video(&stage)).await;
    }
}
