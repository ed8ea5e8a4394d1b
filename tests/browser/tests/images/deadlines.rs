//! A deadline behind a lower stage that hangs.

use yew_lazy::testing::FakeClock;

use super::*;

/// Checks that stage 2 waits for stage 1 until its deadline, and no longer. `call` runs meanwhile.
async fn assert_passes(trigger: Trigger, call: fn(&LazyController)) {
    console_log!("{trigger:?}");
    let (net, clock) = (Net::new(), FakeClock::install());
    let (stage, lazy) = controlled(html! { <>
        <LazyImg src={net.asset("hung").hold().url()} alt="" stage={1} trigger={Trigger::Eager} />
        <LazyImg id="a" src={net.url("a")} alt="" width={40} height={30} stage={2} {trigger}
            deadline={Duration::from_secs(9)} />
    </> })
    .await;
    until_eq(|| net.log().open(), ["hung"]).await;
    clock.advance(Duration::from_secs(4));
    call(&lazy);
    clock.advance(Duration::from_secs(4));
    quiet().await;
    assert_eq!(net.count("a"), 0);
    clock.advance(Duration::from_secs(1));
    until_state(&stage, "a", "loaded").await;
    assert_eq!(net.log().open(), ["hung"]);
}

#[wasm_bindgen_test]
async fn a_deadline_passes_a_hung_stage_whatever_the_trigger() {
    for trigger in [
        Trigger::Near,
        Trigger::Eager,
        Trigger::Idle,
        Trigger::Manual,
    ] {
        assert_passes(trigger, |_| ()).await;
    }
}

#[wasm_bindgen_test]
async fn a_call_of_load_neither_ends_nor_moves_the_deadline() {
    for trigger in [Trigger::Near, Trigger::Manual] {
        assert_passes(trigger, |lazy| drop(lazy.load(LoadTarget::Stage(2)))).await;
    }
}
