use browser_tests::prelude::*;

use crate::support::*;

fn page(net: &Net, name: &str) -> String {
    net.asset(name).page().url()
}

#[wasm_bindgen_test]
async fn a_far_frame_keeps_its_box_and_loads_when_near() {
    let net = Net::new();
    let stage = Stage::mount(html! { <>
        { spacer(FAR) }
        <LazyIframe src={page(&net, "a")} title="A page" width={320} ratio={2.0} style="border: 0"
            sandbox="allow-forms" referrerpolicy="no-referrer" attrs={[("name", "map")]} />
    </> })
    .await;
    settle().await;
    assert_eq!((net.count("a"), stage.rect("iframe").height()), (0, 160.0));
    stage.scroll_into_view("iframe");
    until_state(
        &stage,
        "iframe[sandbox=allow-forms][name=map][title='A page']",
        "loaded",
    )
    .await;
    assert_eq!(net.log().names(), ["a"]);
    assert_eq!(net.log().hits[0].header("referer"), None);
}

#[wasm_bindgen_test]
async fn loading_and_changing_frames_adds_no_history_and_reports_each_load_once() {
    let (net, loads) = (Net::new(), Calls::new());
    let history = || window().history().unwrap().length().unwrap();
    let before = history();
    let on_load = loads.map(|event: LoadEvent| event.url.unwrap().to_string());
    let row = |names: [&str; 3]| {
        let frame = |name| html! { <LazyIframe src={page(&net, name)} title="A page" on_load={on_load.clone()} /> };
        names.map(frame).into_iter().collect::<Html>()
    };
    let stage = Stage::mount(row(["a", "b", "c"])).await;
    until_eq(|| loads.len(), 3).await;
    stage.render(row(["a", "d", "c"])).await;
    until_eq(|| loads.last(), Some(page(&net, "d"))).await;
    settle().await;
    let sources: Vec<_> = stage
        .all("iframe")
        .iter()
        .map(|frame| frame.get_attribute("src"))
        .collect();
    assert_eq!(sources, ["a", "d", "c"].map(|name| Some(page(&net, name))));
    assert_eq!((loads.len(), history()), (4, before));
    assert_eq!(net.log().sorted_names(), ["a", "b", "c", "d"]);
}

#[wasm_bindgen_test]
async fn a_frame_is_not_loaded_before_its_page_arrives() {
    let net = Net::new();
    let stage = Stage::mount(
        html! { <LazyIframe src={net.asset("a").page().hold().url()} title="A page" /> },
    )
    .await;
    until_eq(|| net.log().open(), ["a"]).await;
    settle().await;
    assert_eq!(stage.attr("iframe", "data-lazy").unwrap(), "loading");
    stage.unmount().await;
    until_eq(|| net.log().aborted(), ["a"]).await;
}

#[wasm_bindgen_test]
async fn a_frame_that_times_out_is_emptied_and_reported() {
    let (net, (errors, on_error)) = (Net::new(), messages());
    let stage = Stage::mount(html! {
        <LazyIframe src={net.asset("a").page().hold().url()} title="A page" timeout={Duration::from_millis(50)}
            error_placeholder={html! { "No map today" }} {on_error} />
    }).await;
    stage
        .until_text("[data-lazy-placeholder=error]", "No map today")
        .await;
    assert_one(&errors, "timed out");
    assert_eq!(stage.attr("iframe", "src"), None);
}

#[wasm_bindgen_test]
async fn the_native_trigger_leaves_the_timing_to_the_browser() {
    let net = Net::new();
    let stage = Stage::mount(html! { <>
        { spacer(FAR) }<LazyIframe src={page(&net, "a")} title="A page" trigger={Trigger::Native} />
    </> })
    .await;
    stage
        .until_attr("iframe[loading=lazy]", "src", &page(&net, "a"))
        .await;
    settle().await;
    assert_eq!(net.count("a"), 0);
    stage.scroll_into_view("iframe");
    until_state(&stage, "iframe", "loaded").await;
    assert_eq!(net.count("a"), 1);
}

#[wasm_bindgen_test]
async fn a_facade_is_a_named_button_that_loads_the_frame_and_hands_it_the_focus() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyIframe src={page(&net, "a")} title="A map" width={320} height={180} style="border: 0" facade={html! { "Show the map" }} />
    }).await;
    dispatch(&window(), "beforeprint");
    dispatch(&window(), "afterprint");
    settle().await;
    assert_eq!((net.count("a"), stage.count("iframe")), (0, 0));
    let button = stage.get("button[type=button][title='A map']");
    assert_eq!(
        (stage.text("button"), stage.rect("button").height()),
        ("Show the map".into(), 180.0)
    );
    button.focus().unwrap();
    button.click();
    until_state(&stage, "iframe", "loaded").await;
    assert_eq!(
        document().active_element(),
        Some(stage.get("iframe").into())
    );
    assert_eq!(
        (
            net.count("a"),
            stage.count("button"),
            stage.rect("iframe").height()
        ),
        (1, 0, 180.0)
    );
}

#[wasm_bindgen_test]
async fn a_script_url_is_refused_as_a_source_and_as_a_fallback() {
    let (errors, on_error) = messages();
    let stage = Stage::mount(html! {
        <LazyIframe src=" JavaScript:void 0" fallbacks={vec!["java\tscript:void 0".into()]} title="A page" {on_error} />
    }).await;
    until_state(&stage, "iframe", "error").await;
    assert_eq!(stage.attr("iframe", "src"), None);
    assert_eq!(errors.len(), 2);
    assert!(
        errors
            .all()
            .iter()
            .all(|message| message.contains("`javascript:` URL"))
    );
}
