//! What nobody can see never counts.

use browser_tests::prelude::*;
use yew_lazy::{Error, ErrorKind};

use crate::support::*;

async fn counts_only_once_shown(property: &str, hidden: &str, shown: &str) {
    let heard = Heard::default();
    let stage = Stage::mount(page(html! {
        <div id="outer" style={format!("{property}: {hidden}")}>{ slot(heard.options()) }</div>
    }))
    .await;
    heard.expect(NOTHING).await;
    restyle(&stage, "#outer", property, shown);
    heard.expect(["+"]).await;
    restyle(&stage, "#outer", property, hidden);
    heard.expect(["-"]).await;
}

#[wasm_bindgen_test]
async fn a_hidden_element_counts_only_once_it_is_shown() {
    counts_only_once_shown("visibility", "hidden", "visible").await;
    counts_only_once_shown("opacity", "0", "1").await;
    counts_only_once_shown("display", "none", "block").await;
    counts_only_once_shown("transform", "scale(0)", "none").await;
}

#[wasm_bindgen_test]
async fn hiding_is_noticed_in_a_browser_without_check_visibility() {
    let _old = Patch::remove("Element.prototype.checkVisibility");
    counts_only_once_shown("visibility", "hidden", "visible").await;
    counts_only_once_shown("opacity", "0", "1").await;
}

#[wasm_bindgen_test]
async fn an_element_that_fades_in_counts_with_no_change_to_the_document() {
    let heard = Heard::default();
    let css =
        "@keyframes in { to { opacity: 1 } } #slot { opacity: 0; animation: in 1s 9999s forwards }";
    let _stage = Stage::mount(page(
        html! { <><style>{ css }</style>{ slot(heard.options()) }</> },
    ))
    .await;
    heard.expect(NOTHING).await;
    eval("document.getElementById('slot').getAnimations()[0].finish()");
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn an_empty_slot_counts_only_after_it_grows_in_place() {
    let (heard, sentinel) = (Heard::default(), Calls::new());
    let seen = sentinel.clone();
    let render = move |view: Visibility| {
        seen.push(view.in_view());
        Html::default()
    };
    let _stage = Stage::mount(page(html! {
        <>
            <style id="sheet">{ "#slot { height: 0 }" }</style>
            <Exposure id="slot" options={heard.options()} />
            <VisibilityObserver {render} />
        </>
    }))
    .await;
    until_eq(|| sentinel.last(), Some(true)).await;
    heard.expect(NOTHING).await;
    eval("document.getElementById('sheet').sheet.cssRules[0].style.height = '90px'");
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn a_slot_that_grows_out_of_the_viewport_does_not_count() {
    let heard = Heard::default();
    let stage = Stage::mount(page(html! {
        <>{ spacer(viewport().1 - 20) }<Exposure id="slot" options={heard.options().threshold(0.5)} /></>
    }))
    .await;
    settle().await;
    restyle(&stage, "#slot", "height", "200px");
    heard.expect(NOTHING).await;
    scroll_to(150);
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn an_element_shown_and_moved_away_at_once_does_not_count() {
    let heard = Heard::default();
    let stage = Stage::mount(page(html! {
        <div id="outer" style="visibility: hidden">{ slot(heard.options()) }</div>
    }))
    .await;
    settle().await;
    stage
        .get("#outer")
        .set_attribute("style", "padding-top: 5000px")
        .unwrap();
    heard.expect(NOTHING).await;
    scroll_to(5000);
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn an_element_that_its_scroller_clips_does_not_count() {
    let heard = Heard::default();
    let stage = Stage::mount(html! {
        <div id="panel" style="height: 200px; overflow: auto">{ spacer(210) }{ slot(heard.options()) }{ spacer(50) }</div>
    })
    .await;
    heard.expect(NOTHING).await;
    stage.get("#panel").set_scroll_top(130);
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn nothing_counts_in_a_hidden_tab() {
    let (heard, hidden) = (Heard::default(), Patch::hide_tab());
    let _stage = Stage::mount(page(slot(heard.options()))).await;
    heard.expect(NOTHING).await;
    drop(hidden);
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn nothing_counts_during_printing() {
    let heard = Heard::default();
    let _stage = Stage::mount(page(
        html! { <>{ spacer(3000) }{ slot(heard.options()) }</> },
    ))
    .await;
    dispatch(&window(), "beforeprint");
    scroll_to(3000);
    heard.expect(NOTHING).await;
    dispatch(&window(), "afterprint");
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn without_an_observer_content_shows_and_nothing_counts() {
    let _missing = Patch::remove("IntersectionObserver");
    let (heard, errors) = (Heard::default(), Calls::new());
    let on_error = errors.map(|error: Error| error.kind());
    let stage = Stage::mount(html! {
        <Exposure id="slot" options={heard.options()} {on_error}>{ "Offer" }</Exposure>
    })
    .await;
    heard.expect(NOTHING).await;
    assert_eq!(errors.all(), [ErrorKind::Unsupported]);
    assert_eq!(stage.text("#slot"), "Offer");
}

#[wasm_bindgen_test]
async fn a_bad_option_is_named_once_and_counts_nothing_until_it_is_mended() {
    let new = ExposureOptions::new;
    for (bad, cause) in [
        (new().threshold(1.5), "threshold"),
        (new().threshold(-0.1), "threshold"),
        (new().threshold(f64::NAN), "threshold"),
        (new().margin("2em"), "2em"),
        (new().margin("0 0 1px"), "negative"),
        (new().margin("0 10% 0 -50%"), "negative"),
    ] {
        let (heard, errors) = (Heard::default(), Calls::<Error>::new());
        let view = |options| {
            html! {
                <Exposure id="slot" options={heard.by(options)} on_error={errors.callback()}>{ "Offer" }</Exposure>
            }
        };
        let stage = Stage::mount(view(bad.clone())).await;
        stage.render(view(bad)).await;
        heard.expect(NOTHING).await;
        assert_eq!(errors.len(), 1, "{cause}");
        assert!(errors.all()[0].message().contains(cause), "{errors:?}");
        assert_eq!(stage.text("#slot"), "Offer");
        stage.render(view(new())).await;
        heard.expect(["+"]).await;
    }
}

#[wasm_bindgen_test]
async fn a_bad_tag_is_reported_and_a_div_counts_instead() {
    let (heard, errors) = (Heard::default(), Calls::<Error>::new());
    let stage = Stage::mount(html! {
        <Exposure tag="a b" id="slot" options={heard.options()} on_error={errors.callback()}>{ "Offer" }</Exposure>
    })
    .await;
    heard.expect(["+"]).await;
    assert!(errors.all()[0].message().contains("a b"));
    assert_eq!(stage.text("div#slot"), "Offer");
}
