//! Printing, crawlers, hydration and unusual parents.

use browser_tests::prelude::*;
use futures::FutureExt;

use super::*;
use crate::support::*;

fn nested(src: String) -> Html {
    far(html! {
        <LazyMount mode={MountMode::WhileVisible}>
            <LazyMount id="inner">{ "inner" }<LazyImg {src} alt="" width={40} height={30} /></LazyMount>
        </LazyMount>
    })
}

#[wasm_bindgen_test]
async fn load_all_awaits_nested_sections_and_their_pictures_and_they_stay() {
    let (net, lazy) = (Net::new(), Calls::new());
    let stage = Stage::mount(html! {
        <>{ nested(net.asset("inside").hold().url()) }<Control calls={lazy.clone()} /></>
    })
    .await;
    let mut all = lazy.last().unwrap().load_all();
    until_eq(|| net.log().open(), ["inside"]).await;
    settle().await;
    assert!((&mut all).now_or_never().is_none());
    net.release("inside");
    assert_eq!(all.await.unwrap().loaded, 3);
    settle().await;
    assert_eq!(stage.count("#inner img[data-lazy=loaded]"), 1);
}

#[wasm_bindgen_test]
async fn printing_mounts_nested_sections_and_starts_their_pictures() {
    let net = Net::new();
    let stage = Stage::mount(nested(net.url("inside"))).await;
    settle().await;
    assert_eq!(stage.count("#inner"), 0);
    dispatch(&window(), "beforeprint");
    stage.until_text("#inner", "inner").await;
    until_eq(|| net.count("inside"), 1).await;
    dispatch(&window(), "afterprint");
}

#[wasm_bindgen_test]
async fn a_section_that_leaves_during_printing_stays_until_afterwards() {
    let stage = Stage::mount(page(html! {
        <LazyMount id="block" mode={MountMode::WhileVisible} placeholder={waiting()}>{ ready() }</LazyMount>
    }))
    .await;
    stage.until_text("#block", "ready").await;
    settle().await;
    dispatch(&window(), "beforeprint");
    scroll_away().await;
    assert_eq!(stage.text("#block"), "ready");
    dispatch(&window(), "afterprint");
    stage.until_text("#block", "waiting").await;
}

#[wasm_bindgen_test]
async fn a_crawler_gets_every_section_and_keeps_it() {
    let stage = Stage::mount(far(html! {
        <LazyProvider crawler={|_| true}>
            <LazyMount id="block" mode={MountMode::WhileVisible}>{ ready() }</LazyMount>
        </LazyProvider>
    }))
    .await;
    stage.until_text("#block", "ready").await;
    scroll_to(9000);
    settle().await;
    scroll_to(0);
    settle().await;
    assert_eq!(stage.text("#block"), "ready");
}

#[wasm_bindgen_test]
async fn a_served_placeholder_is_hydrated_and_later_replaced() {
    let view = far(html! { <LazyMount id="block" placeholder={waiting()}>{ ready() }</LazyMount> });
    let stage = Stage::server_render(view.clone()).await;
    let served = stage.get("#block > div");
    stage.hydrate(view).await;
    settle().await;
    assert_eq!(stage.get("#block > div"), served);
    assert_eq!(stage.text("#block"), "waiting");
    scroll_to(9000);
    stage.until_text("#block", "ready").await;
}

#[wasm_bindgen_test]
async fn served_children_are_kept_and_a_later_section_is_deferred() {
    const MARK: &str = "data-lazy-prerendered";
    let view = |key: u8| {
        far(html! {
            <LazyMount {key} id="block" prerender=true placeholder={waiting()}>{ ready() }</LazyMount>
        })
    };
    // In a browser, the server's renderer sends children only while the page has a mark.
    let body = document().body().unwrap();
    body.set_attribute(MARK, "").unwrap();
    let stage = Stage::server_render(view(1)).await;
    body.remove_attribute(MARK).unwrap();
    stage.get("#block").set_attribute(MARK, "").unwrap();

    let served = stage.get("#block > div");
    stage.hydrate(view(1)).await;
    settle().await;
    assert_eq!(stage.get("#block > div"), served);
    assert_eq!(stage.text("#block[data-lazy=loaded]"), "ready");
    stage.render(view(2)).await;
    settle().await;
    assert_eq!(stage.text("#block"), "waiting");
}

#[wasm_bindgen_test]
async fn in_a_paragraph_a_table_and_a_grid_it_lies_as_plain_markup_does() {
    let cell = || html! { <td style="height: 30px">{ "cell" }</td> };
    let area = "grid-column: 2; height: 40px";
    let layout = |word: Html, row: Html, item: Html| {
        html! {
            <>
                <p>{ "One " }{ word }{ " more" }</p>
                <table><tbody>{ row }</tbody></table>
                <div style="display: grid; grid-template-columns: 1fr 2fr">{ item }</div>
            </>
        }
    };
    let boxes = |stage: &Stage| {
        ["span", "tr", "section"].map(|tag| {
            let rect = stage.rect(tag);
            (rect.x(), rect.y(), rect.width(), rect.height())
        })
    };
    let stage = Stage::mount(layout(
        html! { <span>{ "word" }</span> },
        html! { <tr>{ cell() }</tr> },
        html! { <section style={area} /> },
    ))
    .await;
    let plain = boxes(&stage);
    stage
        .render(layout(
            html! { <LazyMount tag="span">{ "word" }</LazyMount> },
            html! { <LazyMount tag="tr">{ cell() }</LazyMount> },
            html! { <LazyMount tag="section" style={area} /> },
        ))
        .await;
    stage.until_count("[data-lazy=loaded]", 3).await;
    assert_eq!(boxes(&stage), plain);
}
