//! Many sections at once. Work is counted, never timed.

use super::*;
use crate::support::*;

const SECTIONS: usize = 1000;
/// For all the sections together.
const MAX_CALLS: f64 = 100.0;
const STAGES: u32 = 300;

/// A read of the layout counts as forcing a new one if nodes have come or gone since the last read.
const COUNTER: &str = "{
    layouts: 0, waits: 0, changed: true,
    changes: new MutationObserver(() => counter.changed = true),
    read() {
        if (this.changes.takeRecords().length || this.changed) this.layouts++;
        this.changed = false;
    },
    wait() { this.waits++ },
}";

/// Counts forced layouts in `counter.layouts`, and timers and idle callbacks in `counter.waits`.
fn count_calls() -> Vec<Patch> {
    let counting = |path: &str, method: &str| {
        let wrapper =
            format!("function (...args) {{ counter.{method}(); return call.apply(this, args) }}");
        Patch::set(
            path,
            &format!("((call) => call && {wrapper})(window.{path})"),
        )
    };
    let width = "Object.getOwnPropertyDescriptor(Element.prototype, 'clientWidth').get";
    let patches = vec![
        Patch::set("counter", COUNTER),
        // Yew sets a timer of its own after each 16 ms of work, by this clock.
        Patch::set("Date.now", "() => 0"),
        counting("setTimeout", "wait"),
        counting("requestIdleCallback", "wait"),
        counting("Element.prototype.getBoundingClientRect", "read"),
        Patch::set("readWidth", width),
        counting("readWidth", "read"),
        // Dropping this puts the browser's getter back.
        Patch::remove("Element.prototype.clientWidth"),
    ];
    eval(
        "Object.defineProperty(Element.prototype, 'clientWidth', { get: readWidth, configurable: true })",
    );
    eval("counter.changes.observe(document, { subtree: true, childList: true })");
    patches
}

async fn assert_few_calls(trigger: Trigger, deadline: Option<Duration>) {
    let patches = count_calls();
    let stage = Stage::mount(html! {
        for _ in 0..SECTIONS {
            <LazyMount trigger={trigger.clone()} {deadline} placeholder={waiting()}>{ ready() }</LazyMount>
        }
    })
    .await;
    stage.until_count("[data-lazy=loaded]", SECTIONS).await;
    let [layouts, waits] =
        ["counter.layouts", "counter.waits"].map(|count| eval(count).as_f64().unwrap());
    eval("counter.changes.disconnect()");
    patches.into_iter().rev().for_each(drop);
    assert!(
        layouts <= MAX_CALLS && waits <= MAX_CALLS,
        "{layouts} forced layouts, {waits} timers and idle callbacks"
    );
}

#[wasm_bindgen_test]
async fn eager_sections_share_layouts() {
    assert_few_calls(Trigger::Eager, None).await;
}

#[wasm_bindgen_test]
async fn idle_sections_share_layouts_and_idle_callbacks() {
    assert_few_calls(Trigger::Idle, None).await;
}

#[wasm_bindgen_test]
async fn next_tick_sections_share_layouts_and_timers() {
    assert_few_calls(Trigger::NextTick, None).await;
}

#[wasm_bindgen_test]
async fn sections_at_their_deadline_share_layouts_and_timers() {
    assert_few_calls(Trigger::Manual, Some(ms(20))).await;
}

#[wasm_bindgen_test]
async fn deadlines_that_never_come_share_timers() {
    assert_few_calls(Trigger::Idle, Some(ms(3_600_000))).await;
}

#[wasm_bindgen_test]
async fn a_few_idle_sections_get_an_idle_callback_each() {
    let _patches = (
        Patch::set("whenIdle", "[]"),
        Patch::set("requestIdleCallback", "(call) => whenIdle.push(call)"),
        Patch::set("cancelIdleCallback", "(id) => delete whenIdle[id - 1]"),
    );
    let stage = Stage::mount(html! {
        for _ in 0..4 { <LazyMount trigger={Trigger::Idle}>{ ready() }</LazyMount> }
    })
    .await;
    for mounted in 0..4 {
        settle().await;
        assert_eq!(stage.count("[data-lazy=loaded]"), mounted);
        until("a request", || eval("whenIdle.some(Boolean)").is_truthy()).await;
        eval(
            "{ const at = whenIdle.findIndex(Boolean), call = whenIdle[at]; delete whenIdle[at]; call() }",
        );
        stage.until_count("[data-lazy=loaded]", mounted + 1).await;
    }
}

/// An eager section that reports its stage on mounting.
fn staged(stage: u32, mounted: &Calls<u32>) -> Html {
    html! { <LazyMount trigger={Trigger::Eager} {stage} on_mount={mounted.map(move |()| stage)}>{ ready() }</LazyMount> }
}

#[wasm_bindgen_test]
async fn hundreds_of_stages_mount_in_order() {
    let mounted = Calls::new();
    let _stage = Stage::mount(html! {
        <LazyProvider>for stage in (0..STAGES).rev() { { staged(stage, &mounted) } }</LazyProvider>
    })
    .await;
    until_eq(|| mounted.len(), STAGES as usize).await;
    assert_eq!(mounted.all(), Vec::from_iter(0..STAGES));
}

#[wasm_bindgen_test]
async fn hundreds_of_providers_each_mount_their_stages_in_order() {
    let providers: Vec<Calls<u32>> = (0..300).map(|_| Calls::new()).collect();
    let stage = Stage::mount(html! {
        for mounted in &providers {
            <LazyProvider>{ staged(2, mounted) }{ staged(1, mounted) }</LazyProvider>
        }
    })
    .await;
    stage
        .until_count("[data-lazy=loaded]", 2 * providers.len())
        .await;
    for mounted in &providers {
        until_eq(|| mounted.all(), [1, 2]).await;
    }
}
