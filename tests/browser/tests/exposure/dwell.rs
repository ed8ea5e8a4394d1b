//! Continuous dwell and the presets.

use browser_tests::prelude::*;
use web_sys::HtmlVideoElement;
use yew_lazy::testing::FakeClock;

use crate::support::*;

async fn display_slot() -> (FakeClock, Heard, Stage) {
    let (clock, heard) = (FakeClock::install(), Heard::default());
    let stage = Stage::mount(page(slot(heard.by(ExposureOptions::display())))).await;
    settle().await;
    (clock, heard, stage)
}

/// Checks that the exposure comes after exactly this much more time.
async fn counts_after(millis: u64, clock: &FakeClock, heard: &Heard) {
    settle().await;
    clock.advance(ms(millis - 1));
    heard.expect(NOTHING).await;
    clock.advance(ms(1));
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn two_short_visits_make_none_and_a_long_one_makes_one() {
    let (clock, heard, _stage) = display_slot().await;
    for away in [0, 40] {
        clock.advance(ms(600));
        show(away).await;
        show(60).await;
    }
    counts_after(1000, &clock, &heard).await;
    clock.advance(ms(5000));
    heard.expect(NOTHING).await;
}

#[wasm_bindgen_test]
async fn unmounting_just_before_the_dwell_makes_none() {
    let (clock, heard, stage) = display_slot().await;
    clock.advance(ms(900));
    stage.unmount().await;
    clock.advance(ms(5000));
    heard.expect(NOTHING).await;
}

#[wasm_bindgen_test]
async fn rendering_again_keeps_the_clock_and_takes_the_newest_callback() {
    let (clock, old, stage) = display_slot().await;
    clock.advance(ms(700));
    let new = Heard::default();
    stage
        .render(page(slot(new.by(ExposureOptions::display()))))
        .await;
    counts_after(300, &clock, &new).await;
    old.expect(NOTHING).await;
}

#[wasm_bindgen_test]
async fn a_changed_dwell_applies_to_the_run_in_progress() {
    let (clock, heard, stage) = display_slot().await;
    clock.advance(ms(300));
    stage
        .render(page(slot(
            heard.by(ExposureOptions::display().dwell(ms(350))),
        )))
        .await;
    counts_after(50, &clock, &heard).await;
}

#[wasm_bindgen_test]
async fn after_a_hidden_tab_a_whole_new_dwell_is_needed() {
    let (clock, heard, _stage) = display_slot().await;
    clock.advance(ms(400));
    let hidden = Patch::hide_tab();
    clock.advance(ms(5000));
    drop(hidden);
    counts_after(1000, &clock, &heard).await;
}

#[wasm_bindgen_test]
async fn time_on_another_page_is_no_dwell() {
    let (clock, heard, _stage) = display_slot().await;
    clock.advance(ms(400));
    dispatch(&window(), "pagehide");
    clock.advance(ms(5000));
    dispatch(&window(), "pageshow");
    counts_after(1000, &clock, &heard).await;
}

#[wasm_bindgen_test]
async fn hiding_that_no_event_announces_still_breaks_the_dwell() {
    let (clock, heard, _stage) = display_slot().await;
    clock.advance(ms(400));
    let hide = "document.getElementById('slot').animate({ visibility: ['hidden', 'hidden'] }, 1e9)";
    eval(hide);
    clock.advance(ms(5000));
    heard.expect(NOTHING).await;
}

#[wasm_bindgen_test]
async fn a_leave_tells_the_time_seen() {
    let (clock, heard, _stage) = display_slot().await;
    counts_after(1000, &clock, &heard).await;
    assert_eq!(heard.last_seen_for(), ms(1000));
    clock.advance(ms(200));
    show(30).await;
    clock.advance(ms(4000));
    show(100).await;
    clock.advance(ms(300));
    let hidden = Patch::hide_tab();
    clock.advance(ms(4000));
    drop(hidden);
    settle().await;
    clock.advance(ms(50));
    dispatch(&window(), "pagehide");
    assert_eq!(heard.last_seen_for(), ms(1550));
    dispatch(&window(), "pageshow");
    heard.expect(["-"]).await;
}

#[wasm_bindgen_test]
async fn a_large_display_needs_less_of_itself_in_view() {
    let (clock, heard) = (FakeClock::install(), Heard::default());
    let _stage = Stage::mount(page(slot(heard.by(ExposureOptions::large_display())))).await;
    show(25).await;
    clock.advance(ms(5000));
    show(35).await;
    counts_after(1000, &clock, &heard).await;
}

#[wasm_bindgen_test]
async fn a_video_needs_half_of_itself_in_view() {
    let (clock, heard) = (FakeClock::install(), Heard::default());
    let options = ExposureOptions::video().playback(false);
    let _stage = Stage::mount(page(slot(heard.by(options)))).await;
    show(45).await;
    clock.advance(ms(5000));
    show(55).await;
    counts_after(2000, &clock, &heard).await;
}

#[wasm_bindgen_test]
async fn the_playback_prop_outranks_the_options() {
    let heard = Heard::default();
    let paused = |playback: bool| {
        let options = heard.options().playback(!playback);
        page(html! { <Exposure {options} {playback}><video style={BOX} /></Exposure> })
    };
    let stage = Stage::mount(paused(true)).await;
    show(100).await;
    heard.expect(NOTHING).await;
    stage.render(paused(false)).await;
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn a_video_counts_after_two_seconds_of_unbroken_playback() {
    let (clock, heard) = (FakeClock::install(), Heard::default());
    let stage = Stage::mount(page(html! {
        <Exposure options={heard.by(ExposureOptions::video())}><video style={BOX} /></Exposure>
    }))
    .await;
    settle().await;
    clock.advance(ms(5000));
    // A live stream neither ends nor stalls, however slow the machine. It is played at once, since
    // WebKitGTK may start a new stream unasked.
    let video: HtmlVideoElement = stage.get_as("video");
    let painter = eval(
        "{ const canvas = document.createElement('canvas'), video = document.querySelector('video');
           const paint = () => canvas.getContext('2d').fillRect(0, 0, 9, 9);
           paint();
           Object.assign(video, { muted: true, srcObject: canvas.captureStream() });
           setInterval(paint, 30) }",
    );
    let play = async || {
        let playing = video.play().unwrap();
        wasm_bindgen_futures::JsFuture::from(playing).await.unwrap();
        settle().await;
    };
    play().await;
    until("the stream to run", || video.current_time() > 0.0).await;
    clock.advance(ms(1500));
    let pauses = Calls::new();
    let note = pauses.clone();
    let _listener = gloo_events::EventListener::new(&video, "pause", move |_| note.push(()));
    video.pause().unwrap();
    // Media events keep no step with frames.
    until("the pause event", || !pauses.is_empty()).await;
    settle().await;
    clock.advance(ms(5000));
    play().await;
    counts_after(2000, &clock, &heard).await;
    window().clear_interval_with_handle(painter.as_f64().unwrap() as i32);
}

#[wasm_bindgen_test]
async fn on_the_real_clock_no_less_than_the_dwell_passes() {
    let (heard, start) = (Heard::default(), now());
    let _stage = Stage::mount(page(slot(heard.options().dwell(ms(250))))).await;
    heard.expect(["+"]).await;
    assert!(heard.events.all()[0].time - start >= 250.0);
    assert!(heard.last_seen_for() >= ms(250));
}

#[wasm_bindgen_test]
async fn leaving_while_the_page_is_blocked_past_the_dwell_makes_none() {
    let (heard, blocked) = (Heard::default(), Calls::new());
    // The outer one has no dwell, so it fires as the inner one's clock starts, from the same observer call.
    let done = blocked.clone();
    let block = move |_| {
        let done = done.clone();
        wasm_bindgen_futures::spawn_local(async move {
            scroll_to(0);
            let start = now();
            while now() < start + 150.0 {}
            done.push(());
        });
    };
    let options = heard.options().dwell(ms(80));
    let _stage = Stage::mount(page(html! {
        <>{ spacer(3000) }<Exposure on_expose={block}>{ slot(options) }</Exposure></>
    }))
    .await;
    settle().await;
    scroll_to(3000);
    until_eq(|| blocked.len(), 1).await;
    heard.expect(NOTHING).await;
    scroll_to(3000);
    heard.expect(["+"]).await;
}
