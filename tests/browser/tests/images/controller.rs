use super::*;

#[wasm_bindgen_test]
async fn each_way_to_select_loads_just_its_own() {
    let (net, node_ref) = (Net::new(), NodeRef::default());
    let (_stage, lazy) = controlled(html! { <>
        { spacer(FAR) }
        { picture("id", net.url("id")) }
        <LazyImg src={net.url("node")} alt="" node_ref={&node_ref} />
        <LazyImg src={net.url("stage")} alt="" stage={4} />
        <LazyImg src={net.url("class")} alt="" class="pick" />
        <LazyImg src={net.asset("rest").status(404).url()} alt="" />
    </> })
    .await;
    let mut expected = Vec::new();
    for (name, select) in [
        ("id", LoadTarget::Id("id".into())),
        ("node", LoadTarget::Node(node_ref)),
        ("stage", LoadTarget::Stage(4)),
        ("class", LoadTarget::Selector("img.pick".into())),
        ("rest", LoadTarget::All),
    ] {
        let progress = lazy.load(select).await.unwrap();
        expected.push(name);
        assert_eq!(
            (net.log().names(), progress.settled()),
            (
                expected.iter().map(|name| name.to_string()).collect(),
                expected.len()
            )
        );
    }
    assert_eq!(lazy.progress().failed, 1);
    assert!(
        spy::observers().is_empty(),
        "nothing waits, so nothing is watched"
    );
}

#[wasm_bindgen_test]
async fn a_malformed_selector_is_an_error() {
    let (_stage, lazy) = controlled(Html::default()).await;
    let error = lazy
        .load(LoadTarget::Selector("img[".into()))
        .await
        .unwrap_err();
    assert!(error.message().contains("img["));
}

#[wasm_bindgen_test]
async fn a_reload_asks_again_for_what_had_failed() {
    let (net, (events, on_event)) = (Net::new(), kinds());
    let (stage, lazy) = controlled(
        html! { <LazyImg id="a" src={net.asset("a").fail_first(1).url()} alt="" {on_event} /> },
    )
    .await;
    until_state(&stage, "a", "error").await;
    assert_eq!(lazy.load_all().await.unwrap().failed, 1);
    assert_eq!(lazy.reload(LoadTarget::All).await.unwrap().loaded, 1);
    assert_eq!(net.count("a"), 2);
    events.take();
    assert_eq!(lazy.reload(LoadTarget::All).await.unwrap().loaded, 1);
    assert!(events.all().contains(&LoadEventKind::Loaded));
}

#[wasm_bindgen_test]
async fn waiting_ends_when_the_element_unmounts() {
    let net = Net::new();
    let (stage, lazy) = controlled(picture("a", net.asset("a").hold().url())).await;
    let settled = lazy.load_all();
    stage.unmount().await;
    assert_eq!(settled.await.unwrap().total(), 0);
}

#[wasm_bindgen_test]
async fn a_pause_holds_loads_back_until_resumed() {
    let (net, (events, on_event)) = (Net::new(), kinds());
    let (stage, lazy) = controlled(
        html! { <>{ spacer(FAR) }<LazyImg id="a" src={net.url("a")} alt="" {on_event} /></> },
    )
    .await;
    lazy.pause();
    stage.scroll_into_view("#a");
    until_eq(|| events.all(), [LoadEventKind::Enter]).await;
    quiet().await;
    assert!(lazy.is_paused() && net.count("a") == 0);
    lazy.resume();
    until_state(&stage, "a", "loaded").await;
}

#[wasm_bindgen_test]
async fn shutting_down_aborts_and_releases_but_keeps_what_has_loaded() {
    let net = Net::new();
    let (stage, lazy) = controlled(html! { <>
        { picture("done", net.url("done")) }{ picture("hung", net.asset("hung").hold().url()) }
        { spacer(FAR) }{ picture("far", net.url("far")) }
    </> })
    .await;
    until_state(&stage, "done", "loaded").await;
    until_eq(|| net.log().open(), ["hung"]).await;
    lazy.shut_down();
    net.until_picture_aborted("hung").await;
    assert!(spy::observers().is_empty());
    assert_eq!(lazy.reload(LoadTarget::All).await.unwrap().loaded, 1);
    assert_eq!(net.count("far"), 0);
}

#[wasm_bindgen_test]
async fn a_recheck_finds_what_moved_without_a_scroll() {
    let (net, slot) = (Net::new(), Calls::new());
    let stage = Stage::mount(html! {
        <LazyProvider detector={Detector::Scroll(ScrollDetector::new())}>
            <Grab slot={slot.clone()} />
            <div id="gap">{ spacer(FAR) }</div>{ picture("a", net.url("a")) }
        </LazyProvider>
    })
    .await;
    quiet().await;
    assert_eq!(net.count("a"), 0);
    stage.get("#gap").set_hidden(true);
    slot.last().unwrap().recheck();
    until_state(&stage, "a", "loaded").await;
}
