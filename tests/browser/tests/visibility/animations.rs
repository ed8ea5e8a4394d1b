//! Watching among CSS animations.

use browser_tests::prelude::*;
use yew_lazy::testing::FakeClock;

use crate::probe::*;

const KEYFRAMES: &str = "@keyframes glide { to { transform: translateX(-700px) } }
    @keyframes spin { to { transform: rotate(1turn) } }";

async fn sees_a_marquee_on_a_still_page(stage: Stage) {
    let probe = Probe::default();
    stage.render(html! {
        <div style="width: 200px; overflow: hidden">
            <style>{ KEYFRAMES }</style>
            <div id="track" style="display: flex; width: 900px; background: teal; animation: glide 2s linear infinite">
                { gap(400) }{ probe.square(options()) }
            </div>
        </div>
    })
    .await;
    // Waiting with `until` would ask for the very frames whose absence is the point.
    for _ in 0..600 {
        if probe.events.len() >= 3 {
            break;
        }
        sleep(millis(100)).await;
    }
    assert!(probe.events.all().starts_with(&["enter", "leave", "enter"]));

    set_style(&stage.get("#track"), "animation", "none");
    until_eq(|| spy::live().timers, 0).await;
}

#[wasm_bindgen_test]
async fn an_element_in_a_css_marquee_is_seen_on_a_page_that_is_otherwise_still() {
    sees_a_marquee_on_a_still_page(Stage::empty()).await;
}

#[wasm_bindgen_test]
async fn so_is_one_in_a_shadow_tree() {
    sees_a_marquee_on_a_still_page(Stage::in_shadow_tree("closed")).await;
}

/// Counts the calls of a method in `window.calls`.
fn count_calls(method: &str) -> Patch {
    eval("window.calls = 0");
    let counted = format!(
        "(call => function (...rest) {{ calls++; return call.apply(this, rest) }})({method})"
    );
    Patch::set(method, &counted)
}

#[wasm_bindgen_test]
async fn scrolling_among_spinners_does_not_go_through_all_animations_at_each_step() {
    let (clock, net) = (FakeClock::install(), Net::new());
    let spinner = html! { <i style="display: block; width: 9px; height: 9px; animation: spin 1s infinite" /> };
    let stage = Stage::mount(html! { <>
        <style>{ KEYFRAMES }</style>
        for n in 0..300 {
            <LazyMount key={n} placeholder={spinner.clone()} style="height: 200px">
                <LazyImg src={net.url("a")} alt="" width={40} height={30} />
            </LazyMount>
        }
    </> })
    .await;
    until("the first screen", || stage.count("img") > 0).await;
    let _counted = count_calls("Document.prototype.getAnimations");
    for step in 1..=10 {
        let before = stage.count("img");
        scroll_to(step * 400);
        until("more sections", || stage.count("img") > before).await;
        frames(2).await;
        clock.advance(millis(30));
    }
    assert!(
        eval("calls").as_f64() <= Some(1.0),
        "{:?} times",
        eval("calls")
    );
}

#[wasm_bindgen_test]
async fn a_spinner_or_a_shimmer_that_moves_no_watched_box_keeps_no_timer_running() {
    let css = ".spinner { animation: spin 1s infinite }
        .shimmer::after { content: '…'; display: block; animation: glide 1s infinite }";
    let stage = Stage::mount(html! { <>
        <style>{ KEYFRAMES }{ css }</style>
        <VisibilityObserver class="spinner" style="width: 20px; height: 20px" /><VisibilityObserver class="shimmer" />
    </> })
    .await;
    stage.until_count("[data-visibility=in]", 2).await;
    until_eq(|| spy::live().timers, 0).await;
}
