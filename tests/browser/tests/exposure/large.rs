//! An element that is too large to reach its threshold counts while it fills the viewport.

use browser_tests::prelude::*;
use yew_lazy::testing::FakeClock;

use crate::support::*;

fn large(style: &'static str, options: ExposureOptions) -> Html {
    html! { <Exposure id="slot" {style} {options} /> }
}

#[wasm_bindgen_test]
async fn a_tall_element_counts_once_it_fills_the_viewport() {
    for detector in [Detector::Observer, ScrollDetector::new().into()] {
        for options in [
            ExposureOptions::new(),
            ExposureOptions::new().threshold(0.5),
        ] {
            let heard = Heard::default();
            let content =
                html! { <>{ spacer(2000) }{ large("height: 3000px", heard.by(options)) }</> };
            let _stage = Stage::mount(html! {
                <LazyProvider detector={detector.clone()}>{ page(content) }</LazyProvider>
            })
            .await;
            for shown in [5, viewport().1 - 50] {
                scroll_to(2000 - viewport().1 + shown);
                sleep(ms(100)).await;
                heard.expect(NOTHING).await;
            }
            scroll_to(2500);
            heard.expect(["+"]).await;
            scroll_to(6000);
            heard.expect(["-"]).await;
        }
    }
}

#[wasm_bindgen_test]
async fn its_dwell_breaks_when_it_no_longer_fills_the_viewport() {
    let (clock, heard) = (FakeClock::install(), Heard::default());
    let options = heard.by(ExposureOptions::display());
    let _stage = Stage::mount(page(large("height: 3000px", options))).await;
    for y in [0, 2900, 1000] {
        scroll_to(y);
        settle().await;
        clock.advance(ms(600));
        heard.expect(NOTHING).await;
    }
    clock.advance(ms(400));
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn a_sliver_across_the_other_axis_does_not_count() {
    for (style, side) in [
        (
            "position: fixed; top: 0; left: -390px; width: 400px; height: 3000px",
            "left",
        ),
        (
            "position: fixed; left: 0; top: -390px; width: 9000px; height: 400px",
            "top",
        ),
    ] {
        let heard = Heard::default();
        let stage = Stage::mount(large(style, heard.options().threshold(0.5))).await;
        heard.expect(NOTHING).await;
        restyle(&stage, "#slot", side, "-150px");
        heard.expect(["+"]).await;
    }
}

#[wasm_bindgen_test]
async fn a_scroller_and_a_margin_are_its_viewport_and_a_collapsed_box_is_not() {
    for (outer, margin, counts) in [
        ("height: 300px; overflow: auto", "0px", true),
        ("padding-top: 100px", "-100px 0px 0px", true),
        ("height: 20px; overflow: hidden", "0px", false),
    ] {
        let heard = Heard::default();
        let slot = large("height: 3000px", heard.options().margin(margin));
        let _stage = Stage::mount(page(html! { <div style={outer}>{ slot }</div> })).await;
        match counts {
            true => heard.expect(["+"]).await,
            false => heard.expect(NOTHING).await,
        }
    }
}

#[wasm_bindgen_test]
async fn an_element_that_grows_too_large_counts_with_no_scroll() {
    let heard = Heard::default();
    let style = "position: fixed; top: -50px; width: 100px; height: 100px";
    let stage = Stage::mount(large(style, heard.options())).await;
    heard.expect(NOTHING).await;
    restyle(&stage, "#slot", "height", "3000px");
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn a_large_element_that_can_reach_its_threshold_still_has_to() {
    let heard = Heard::default();
    // It fills the height, and 55% of its width shows: 46% of it.
    let style = "position: fixed; top: 0; left: -45px; width: 100px; height: 120vh";
    let stage = Stage::mount(large(style, heard.options().threshold(0.5))).await;
    heard.expect(NOTHING).await;
    restyle(&stage, "#slot", "left", "-30px");
    heard.expect(["+"]).await;
}
