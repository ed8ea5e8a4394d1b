//! No detector makes an exposure of what was not seen.

use browser_tests::prelude::*;
use yew_lazy::testing::FakeClock;

use crate::support::*;

/// It never gets to measure on its own.
fn debounced() -> ScrollDetector {
    ScrollDetector::new().debounce(Duration::from_secs(3600))
}

fn under(detector: impl Into<Detector>, content: Html) -> Html {
    html! { <LazyProvider detector={detector.into()}>{ page(content) }</LazyProvider> }
}

/// A slot that has just begun its dwell of a second.
async fn dwelling(stage: &Stage, detector: ScrollDetector) -> (FakeClock, Heard) {
    let (clock, heard) = (FakeClock::install(), Heard::default());
    let slot = slot(heard.by(ExposureOptions::display()));
    let panel = html! {
        <div id="panel" style="height: 300px; overflow: auto; overflow-anchor: none">
            <style id="sheet">{ "#above { height: 0 }" }</style><div id="above" />{ page(slot) }
        </div>
    };
    stage.render(under(detector, panel)).await;
    clock.advance(ms(300));
    (clock, heard)
}

#[wasm_bindgen_test]
async fn scrolling_away_ends_a_dwell_that_the_detector_has_not_heard_of() {
    for detector in [debounced(), ScrollDetector::new().events([])] {
        let stage = Stage::empty();
        let (clock, heard) = dwelling(&stage, detector).await;
        scroll_to(5000);
        clock.advance(ms(5000));
        heard.expect(NOTHING).await;
    }
}

#[wasm_bindgen_test]
async fn a_short_absence_starts_the_dwell_again_also_in_a_shadow_tree() {
    for make in [Stage::empty, || Stage::in_shadow_tree("closed")] {
        let stage = make();
        let (clock, heard) = dwelling(&stage, debounced()).await;
        for top in [70, 0] {
            stage.get("#panel").set_scroll_top(top);
            settle().await;
        }
        clock.advance(ms(999));
        heard.expect(NOTHING).await;
        clock.advance(ms(1));
        heard.expect(["+"]).await;
    }
}

#[wasm_bindgen_test]
async fn a_layout_shift_with_no_event_ends_a_dwell() {
    let stage = Stage::empty();
    let (clock, heard) = dwelling(&stage, ScrollDetector::new()).await;
    eval("document.getElementById('sheet').sheet.cssRules[0].style.height = '2000px'");
    clock.advance(ms(5000));
    heard.expect(NOTHING).await;
}

#[wasm_bindgen_test]
async fn the_time_seen_stops_when_the_element_leaves_and_not_when_the_detector_hears() {
    let stage = Stage::empty();
    let (clock, heard) = dwelling(&stage, debounced()).await;
    clock.advance(ms(900));
    heard.expect(["+"]).await;
    scroll_away().await;
    clock.advance(Duration::from_secs(3600));
    heard.expect(["-"]).await;
    assert_eq!(heard.last_seen_for(), ms(1200));
}

#[wasm_bindgen_test]
async fn a_detectors_own_test_can_refuse_an_exposure_and_cannot_grant_one() {
    for passes in [true, false] {
        let heard = Heard::default();
        let content = html! { <>{ spacer(3000) }{ slot(heard.options()) }</> };
        let detector = ScrollDetector::new().test(move |_| passes);
        let _stage = Stage::mount(under(detector, content)).await;
        sleep(ms(100)).await;
        heard.expect(NOTHING).await;
        scroll_to(2900);
        sleep(ms(100)).await;
        match passes {
            true => heard.expect(["+"]).await,
            false => heard.expect(NOTHING).await,
        }
    }
}

fn block(millis: f64) {
    let start = now();
    while now() < start + millis {}
}

/// Runs `act` in the task in which a dwell of 400 ms starts, on the real clock. Gives the time at which it ended.
async fn at_the_start_of_a_dwell(detector: Detector, act: fn()) -> (Heard, Stage, f64) {
    let (heard, done) = (Heard::default(), Calls::new());
    let ended = done.clone();
    let on_expose = move |_| {
        let ended = ended.clone();
        wasm_bindgen_futures::spawn_local(async move {
            act();
            ended.push(now());
        });
    };
    let content =
        html! { <Exposure {on_expose}>{ slot(heard.options().dwell(ms(400))) }</Exposure> };
    let stage = Stage::mount(under(
        detector,
        html! { <div style={BOX}>{ content }</div> },
    ))
    .await;
    let time = until_some("the dwell to start", || done.last()).await;
    (heard, stage, time)
}

#[wasm_bindgen_test]
async fn time_in_which_the_page_could_not_look_is_no_dwell() {
    for detector in [Detector::Observer, debounced().into()] {
        let (heard, _stage, unblocked) = at_the_start_of_a_dwell(detector, || block(900.0)).await;
        heard.expect(["+"]).await;
        assert!(heard.events.all()[0].time >= unblocked + 400.0);
    }
}

#[wasm_bindgen_test]
async fn leaving_in_a_blocked_page_makes_none_under_any_detector() {
    for detector in [Detector::Observer, debounced().into()] {
        let leave = || {
            scroll_to(5000);
            block(450.0);
        };
        let (heard, _stage, _) = at_the_start_of_a_dwell(detector, leave).await;
        sleep(ms(500)).await;
        heard.expect(NOTHING).await;
    }
}

#[wasm_bindgen_test]
async fn showing_in_place_is_noticed_in_a_shadow_tree() {
    for detector in [Detector::Observer, ScrollDetector::new().into()] {
        let (heard, stage) = (Heard::default(), Stage::in_shadow_tree("closed"));
        let content = html! { <div id="outer" style="opacity: 0">{ slot(heard.options()) }</div> };
        stage.render(under(detector, content)).await;
        heard.expect(NOTHING).await;
        restyle(&stage, "#outer", "opacity", "1");
        heard.expect(["+"]).await;
    }
}

#[wasm_bindgen_test]
async fn a_keyed_list_that_grows_counts_each_item_once() {
    let heard = Heard::default();
    let list = |names: &[&'static str]| {
        html! {
            for name in names { <Exposure key={*name} style={BOX} options={heard.options().key(*name).repeat(true)} /> }
        }
    };
    let stage = Stage::mount(list(&["a", "b"])).await;
    heard.expect(["+a", "+b"]).await;
    stage.render(list(&["a", "b", "c", "d"])).await;
    heard.expect(["+c", "+d"]).await;
}
