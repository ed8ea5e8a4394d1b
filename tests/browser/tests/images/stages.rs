use super::*;

fn staged(stage: u32, src: String) -> Html {
    html! { <LazyImg {src} alt="" width={40} height={30} {stage} /> }
}

#[wasm_bindgen_test]
async fn a_stage_waits_for_all_lower_ones_failures_and_gaps_included() {
    let (net, done) = (Net::new(), Calls::new());
    let on_event = done.map(|event: LoadEvent| {
        event
            .stage
            .filter(|_| event.kind == LoadEventKind::StageDone)
    });
    let stage = Stage::mount(html! {
        <LazyProvider {on_event}>
            <LazyImg src={net.url("last")} alt="" stage={70} trigger={Trigger::Eager} />
            { staged(5, net.asset("middle").hold().url()) }
            { staged(1, net.asset("first").hold().url()) }
            { staged(1, net.asset("broken").status(404).url()) }
            { picture("free", net.url("free")) }
        </LazyProvider>
    })
    .await;
    until_eq(|| net.log().finished(), ["broken", "free"]).await;
    quiet().await;
    assert_eq!(net.log().sorted_names(), ["broken", "first", "free"]);
    net.release("first");
    until_eq(|| net.log().open(), ["middle"]).await;
    quiet().await;
    assert_eq!(net.count("last"), 0);
    net.release("middle");
    stage.until_count("[data-lazy=loaded]", 4).await;
    until_eq(
        || done.all().into_iter().flatten().collect::<Vec<_>>(),
        [1, 5, 70],
    )
    .await;
}

#[wasm_bindgen_test]
async fn a_far_picture_of_a_lower_stage_starves_nothing() {
    let net = Net::new();
    let (stage, _) = controlled(
        html! { <>{ staged(2, net.url("here")) }{ spacer(FAR) }{ staged(1, net.url("far")) }</> },
    )
    .await;
    stage.until_count("[data-lazy=loaded]", 1).await;
    assert_eq!(net.log().names(), ["here"]);
}

#[wasm_bindgen_test]
async fn a_named_group_loads_on_demand_in_stage_order() {
    let net = Net::new();
    let (_stage, lazy) = controlled(html! {
        <LazyProvider trigger={Trigger::Manual} group="extras">
            for stage in [3, 1, 2] { { staged(stage, net.url(&format!("s{stage}"))) } }
            <LazyImg src={net.url("other")} alt="" stage={0} group="others" />
        </LazyProvider>
    })
    .await;
    let progress = lazy.load(LoadTarget::Group("extras".into())).await.unwrap();
    assert_eq!(net.log().names(), ["s1", "s2", "s3"]);
    assert_eq!((progress.loaded, progress.idle), (3, 1));
}
