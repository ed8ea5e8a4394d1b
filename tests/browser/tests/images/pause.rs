//! What a pause holds, and what passes it.

use super::*;

/// Mounts `html` under a provider that is already paused.
async fn paused(html: Html) -> (Stage, LazyController) {
    let slot = Calls::<LazyController>::new();
    let view =
        |html: Html| html! { <LazyProvider><Grab slot={slot.clone()} />{ html }</LazyProvider> };
    let stage = Stage::mount(view(Html::default())).await;
    let lazy = slot.last().unwrap();
    lazy.pause();
    stage.render(view(html)).await;
    (stage, lazy)
}

fn staged(name: &'static str, stage: u32, src: String) -> Html {
    html! { <LazyImg id={name} {src} alt="" width={40} height={30} {stage} /> }
}

#[wasm_bindgen_test]
async fn load_passes_a_lower_stage_that_the_pause_holds_and_that_stage_is_not_done() {
    let (net, done) = (Net::new(), Calls::new());
    let (stage, lazy) = paused(html! { <>
        { staged("held", 1, net.url("held")) }
        { staged("first", 1, net.url("first")) }
        { staged("second", 2, net.url("second")) }
    </> })
    .await;
    let _subscription = lazy.subscribe(done.map(|event: LoadEvent| (event.kind, event.stage)));
    let first_is_done = || done.all().contains(&(LoadEventKind::StageDone, Some(1)));
    quiet().await;
    for name in ["first", "second"] {
        until_settled(lazy.load(LoadTarget::Id(name.into()))).await;
    }
    quiet().await;
    assert_eq!(net.log().names(), ["first", "second"]);
    assert!(!first_is_done());
    lazy.resume();
    until_state(&stage, "held", "loaded").await;
    until("stage 1 to be done", first_is_done).await;
}

#[wasm_bindgen_test]
async fn load_waits_for_a_lower_stage_that_was_under_way_before_the_pause() {
    let net = Net::new();
    let (_stage, lazy) = controlled(html! { <>
        { staged("first", 1, net.asset("first").hold().url()) }
        { staged("second", 2, net.url("second")) }
    </> })
    .await;
    until_eq(|| net.log().open(), ["first"]).await;
    lazy.pause();
    let call = lazy.load(LoadTarget::Stage(2));
    quiet().await;
    assert_eq!(net.count("second"), 0);
    net.release("first");
    assert_eq!(until_settled(call).await.loaded, 2);
}

#[wasm_bindgen_test]
async fn held_loads_resume_in_stage_order() {
    let net = Net::new();
    let (stage, lazy) = paused(html! { <>
        { staged("third", 3, net.url("third")) }
        { staged("second", 2, net.url("second")) }
        { staged("first", 1, net.asset("first").hold().url()) }
    </> })
    .await;
    quiet().await;
    lazy.resume();
    until_eq(|| net.log().open(), ["first"]).await;
    quiet().await;
    assert_eq!(net.log().names(), ["first"]);
    net.release("first");
    stage.until_count("[data-lazy=loaded]", 3).await;
    assert_eq!(net.log().names(), ["first", "second", "third"]);
}

/// Checks that the pause holds a load whose time has come, until `load` or `resume`.
async fn assert_held(trigger: Trigger, deadline: Option<Duration>) {
    let net = Net::new();
    let timed = |name: &'static str| html! { <LazyImg id={name} src={net.url(name)} alt="" trigger={trigger.clone()} {deadline} /> };
    let (stage, lazy) = paused(html! { <>{ timed("asked") }{ timed("held") }</> }).await;
    // This one mounts later, so when it has loaded, the time of the others has come.
    let outside = Stage::mount(timed("unpaused")).await;
    until_state(&outside, "unpaused", "loaded").await;
    quiet().await;
    assert_eq!(net.log().names(), ["unpaused"]);
    until_settled(lazy.load(LoadTarget::Id("asked".into()))).await;
    quiet().await;
    assert_eq!(net.log().names(), ["unpaused", "asked"]);
    lazy.resume();
    until_state(&stage, "held", "loaded").await;
}

#[wasm_bindgen_test]
async fn an_idle_load_is_held() {
    assert_held(Trigger::Idle, None).await;
}

#[wasm_bindgen_test]
async fn a_next_tick_load_is_held() {
    assert_held(Trigger::NextTick, None).await;
}

#[wasm_bindgen_test]
async fn a_load_past_its_deadline_is_held() {
    assert_held(Trigger::Manual, Some(Duration::from_millis(20))).await;
}
