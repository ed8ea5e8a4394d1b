//! A page that is not scrolling.

use super::*;

#[wasm_bindgen_test]
async fn prefetching_reaches_past_a_page_down() {
    let net = Net::new();
    let tops = [("a", 0.0), ("b", 1.2), ("c", 1.85), ("d", 2.7), ("e", 9.0)];
    let stage = page(column(&net, &tops)).await;
    only_loaded(&stage, &net, &["a", "b", "c"]).await;
}

#[wasm_bindgen_test]
async fn an_explicit_margin_is_the_whole_reach() {
    let net = Net::new();
    let pictures = column(&net, &[("a", 0.0), ("b", 1.1), ("c", 1.4)]);
    let stage = page(html! { <LazyProvider margin="25%">{ pictures }</LazyProvider> }).await;
    only_loaded(&stage, &net, &["a", "b"]).await;
}

#[wasm_bindgen_test]
async fn save_data_prefetches_less() {
    let _saving = Patch::set("navigator.connection", "({ saveData: true })");
    let net = Net::new();
    let stage = page(column(&net, &[("a", 0.0), ("b", 1.03), ("c", 1.2)])).await;
    only_loaded(&stage, &net, &["a", "b"]).await;
}

#[wasm_bindgen_test]
async fn prefetching_waits_for_the_screen_but_not_for_ever() {
    let net = Net::new();
    let pictures = |below: Html| {
        html! { <>{ picture("hung", net.asset("hung").hold().url(), 0, 0) }<div>{ below }</div></> }
    };
    let began = now();
    let stage = page(pictures(Html::default())).await;
    until_eq(|| net.log().open(), ["hung"]).await;
    stage
        .render(tall(pictures(column(&net, &[("below", 1.1)]))))
        .await;
    stage.until_attr("#below", "data-lazy", "loaded").await;
    assert!(now() - began >= 990.0, "it did not wait for the screen");
    until_eq(|| net.log().open(), ["hung"]).await;
}

#[wasm_bindgen_test]
async fn hung_responses_do_not_keep_the_screen_waiting() {
    let net = Net::new();
    let hung = |n: i32| {
        let name = format!("hung{n}");
        picture(&name, net.asset(&name).hold().url(), 100 * n, 0)
    };
    let stage =
        page(html! { <>{ for (0..6).map(hung) }{ column(&net, &[("last", 0.5)]) }</> }).await;
    stage.until_attr("#last", "data-lazy", "loaded").await;
    assert_eq!(stage.count("[data-lazy=loading]"), 6);
}

#[wasm_bindgen_test]
async fn a_load_that_follows_another_measures_nothing() {
    let net = Net::new();
    let held = |n: i32| picture("", net.asset(&format!("p{n}")).hold().url(), 100 * n, 0);
    let stage =
        page(html! { <LazyProvider concurrency={1}>{ for (0..5).map(held) }</LazyProvider> }).await;
    until_eq(|| net.log().open(), ["p0"]).await;
    frames(5).await;
    // Each arrival changes the layout, so each measurement after one would lay the page out.
    let _counter = Patch::set("window.measured", "0");
    let _counting = Patch::set(
        "HTMLImageElement.prototype.getBoundingClientRect",
        "function () { window.measured += 1; return Element.prototype.getBoundingClientRect.call(this) }",
    );
    net.release_all();
    stage.until_count("[data-lazy=loaded]", 5).await;
    assert_eq!(eval("window.measured"), 0);
}

#[wasm_bindgen_test]
async fn distance_in_a_scroller_is_measured_from_its_own_edge() {
    let net = Net::new();
    let pictures = [("a", 0), ("b", 230), ("c", 300)];
    let stage = page(html! {
        <div style="position:relative;height:100px;overflow:auto">
            { for pictures.map(|(name, top)| picture(name, net.url(name), 0, top)) }
        </div>
    })
    .await;
    only_loaded(&stage, &net, &["a", "b"]).await;
}

#[wasm_bindgen_test]
async fn a_picture_that_layout_brings_on_screen_loads_with_no_scroll() {
    let net = Net::new();
    let stage = page(column(&net, &[("a", 0.0), ("b", 3.0)])).await;
    only_loaded(&stage, &net, &["a"]).await;
    stage.get("#b").style().set_property("top", "0").unwrap();
    only_loaded(&stage, &net, &["a", "b"]).await;
}

#[wasm_bindgen_test]
async fn an_idle_page_keeps_no_timer_though_pictures_wait() {
    let net = Net::new();
    let stage = page(column(&net, &[("a", 0.0), ("waiting", 3.0)])).await;
    only_loaded(&stage, &net, &["a"]).await;
    scroll_to(10);
    frames(5).await;
    until_eq(|| spy::live().timers, 0).await;
    for _ in 0..10 {
        frames(1).await;
        assert_eq!(spy::live().timers, 0);
    }
}

#[wasm_bindgen_test]
async fn the_scroll_listener_goes_with_the_last_waiting_picture() {
    let net = Net::new();
    let stage = page(column(&net, &[("a", 0.0), ("b", 3.0), ("far", 30.0)])).await;
    only_loaded(&stage, &net, &["a"]).await;
    let waiting = spy::live().listeners;
    scroll_to(screens(15.0));
    until_eq(|| spy::live().listeners, waiting - 1).await;
}
