use super::*;

#[wasm_bindgen_test]
async fn nested_providers_inherit_and_override_and_props_override_both() {
    let net = Net::new();
    let held = |name: &str| net.asset(name).hold().url();
    let stage = Stage::mount(html! {
        <LazyProvider placeholder={Placeholder::color("#f00")} url_rules={vec![UrlRule::query("v", "1")]}>
            { picture("outer", held("outer")) }
            <LazyProvider placeholder={Placeholder::color("#0f0")}>
                { picture("inner", held("inner")) }
                <LazyImg id="own" src={held("own")} alt="" placeholder={Placeholder::none()} url_rules={vec![]} />
            </LazyProvider>
        </LazyProvider>
    })
    .await;
    until_eq(|| net.log().open().len(), 3).await;
    for (name, color, query) in [
        ("outer", "rgb(255, 0, 0)", "v=1"),
        ("inner", "rgb(0, 255, 0)", "v=1"),
        ("own", "rgba(0, 0, 0, 0)", ""),
    ] {
        assert_eq!(stage.style(&format!("#{name}"), "background-color"), color);
        assert_eq!(net.log().of(name)[0].query, query);
    }
}

#[wasm_bindgen_test]
async fn the_viewport_as_root_overrides_the_providers_root() {
    let (net, panel) = (Net::new(), NodeRef::default());
    let stage = Stage::mount(html! {
        <LazyProvider root={panel.clone()}>
            <div ref={panel} style="height: 50px; overflow: auto" />
            { picture("inherits", net.url("inherits")) }
            <LazyImg id="own" src={net.url("own")} alt="" width={40} height={30} root={Root::Viewport} />
        </LazyProvider>
    })
    .await;
    until_state(&stage, "own", "loaded").await;
    quiet().await;
    assert_eq!(net.log().names(), ["own"]);
}

#[wasm_bindgen_test]
async fn a_controller_reaches_nested_providers_but_not_its_neighbours() {
    let (net, slot, loads) = (Net::new(), Calls::new(), Calls::<LoadEvent>::new());
    let _stage = Stage::mount(html! { <>
        { spacer(FAR) }
        <LazyProvider on_load={loads.callback()}>
            <Grab slot={slot.clone()} />
            <LazyProvider>{ picture("nested", net.url("nested")) }</LazyProvider>
        </LazyProvider>
        { picture("neighbour", net.url("neighbour")) }
    </> })
    .await;
    assert_eq!(slot.last().unwrap().load_all().await.unwrap().total(), 1);
    assert_eq!(
        (net.log().names(), loads.len()),
        (vec!["nested".to_owned()], 1)
    );
}

#[wasm_bindgen_test]
async fn a_limit_holds_for_nested_providers_and_zero_is_named() {
    let (net, errors) = (Net::new(), Calls::<yew_lazy::Error>::new());
    let stage = Stage::mount(html! {
        <LazyProvider concurrency={0} on_error={errors.callback()}>
            { picture("a", net.asset("a").hold().url()) }
            <LazyProvider>{ picture("b", net.asset("b").hold().url()) }</LazyProvider>
        </LazyProvider>
    })
    .await;
    until_eq(|| net.log().open(), ["a"]).await;
    quiet().await;
    assert_eq!(net.count("b"), 0);
    net.release_all();
    stage.until_count("[data-lazy=loaded]", 2).await;
    assert!(errors.last().unwrap().message().contains("concurrency"));
}
