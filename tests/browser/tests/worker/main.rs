//! A wasm server whose global is a `Window` with no document, as in Deno 2. A worker stands in for it.

#![cfg(target_arch = "wasm32")]

use browser_tests::prelude::*;
use yew::LocalServerRenderer;

wasm_bindgen_test_configure!(run_in_dedicated_worker);

#[component]
fn Page() -> Html {
    html! {
        <LazyProvider>
            <LazyImg src="heron.jpg" alt="A heron" width={40} height={30} />
            <LazyBackground src="lake.jpg" />
            <LazyVideo src="lake.webm" />
            <LazyIframe src="map.html" title="A map" />
            <LazyIframe src="tour.html" title="A tour" facade={html! { "Show" }} />
            <LazyContainer html="<img data-src='reeds.jpg'>" />
            <LazyMount prerender=true><Exposure>{ "An offer" }</Exposure></LazyMount>
        </LazyProvider>
    }
}

#[wasm_bindgen_test]
async fn a_window_with_no_document_is_a_server() {
    let with_no_window = LocalServerRenderer::<Page>::new().render().await;
    assert!(
        with_no_window.contains(r#"src="heron.jpg""#),
        "{with_no_window}"
    );
    eval("globalThis.Window = DedicatedWorkerGlobalScope");
    assert!(web_sys::window().is_some());
    assert_eq!(
        LocalServerRenderer::<Page>::new().render().await,
        with_no_window
    );
}
