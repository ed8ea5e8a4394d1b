//! Keys, and the resets of one item, a scope and all.

use browser_tests::prelude::*;
use yew_lazy::testing::FakeClock;

use crate::support::*;

fn item(heard: &Heard, key: &'static str) -> Html {
    html! { <Exposure id={key} style={BOX} exposure_key={key} on_expose={heard.note('+')} /> }
}

#[wasm_bindgen_test]
async fn a_key_counts_once_through_renders_and_remounts_of_its_provider() {
    let heard = Heard::default();
    let view = || html! { <LazyProvider>{ item(&heard, "kept") }</LazyProvider> };
    let stage = Stage::mount(view()).await;
    heard.expect(["+kept"]).await;
    stage.render(view()).await;
    stage.unmount().await;
    stage.render(view()).await;
    heard.expect(NOTHING).await;
    assert!(spy::observers_of(&stage.get("#kept")).is_empty());
}

#[wasm_bindgen_test]
async fn two_elements_with_one_key_count_once_and_leave_once() {
    let heard = Heard::default();
    let twin = || slot(heard.options().key("twin"));
    let _stage = Stage::mount(page(html! { <>{ twin() }{ twin() }</> })).await;
    heard.expect(["+twin"]).await;
    scroll_away().await;
    heard.expect(["-twin"]).await;
}

#[wasm_bindgen_test]
async fn a_new_key_on_the_same_node_needs_a_new_dwell() {
    let (clock, heard) = (FakeClock::install(), Heard::default());
    let view = |key: &'static str| page(slot(heard.by(ExposureOptions::display().key(key))));
    let stage = Stage::mount(view("glimpsed")).await;
    let node = stage.get("#slot");
    for key in ["first", "second"] {
        settle().await;
        clock.advance(ms(900));
        stage.render(view(key)).await;
    }
    settle().await;
    clock.advance(ms(999));
    heard.expect(NOTHING).await;
    clock.advance(ms(1));
    heard.expect(["+second"]).await;
    for (key, lines) in [
        ("first", ["-second", "+first"]),
        ("third", ["-first", "+third"]),
    ] {
        stage.render(view(key)).await;
        settle().await;
        clock.advance(ms(1000));
        heard.expect(lines).await;
    }
    stage.render(view("second")).await;
    settle().await;
    clock.advance(ms(1000));
    heard.expect(["-third"]).await;
    assert_eq!(stage.get("#slot"), node);
}

#[derive(PartialEq, Properties)]
struct AgainProps {
    options: ExposureOptions,
}

#[component]
fn Again(props: &AgainProps) -> Html {
    let exposure = use_exposure_with_options(props.options.clone());
    let node_ref = exposure.node_ref();
    html! { <button ref={node_ref} onclick={move |_| exposure.reset()}>{ "Again" }</button> }
}

#[wasm_bindgen_test]
async fn a_handle_resets_its_own_element_after_a_leave() {
    let heard = Heard::default();
    let stage = Stage::mount(html! {
        <><Again options={heard.options()} /><Again options={heard.options().key("own")} /></>
    })
    .await;
    heard.expect(["+", "+own"]).await;
    stage.all("button")[0].click();
    heard.expect(["-", "+"]).await;
    stage.all("button")[1].click();
    heard.expect(["-own", "+own"]).await;
}

#[wasm_bindgen_test]
async fn one_item_is_reset_by_key_or_by_node() {
    let (heard, scope, node_ref) = (Heard::default(), Calls::new(), NodeRef::default());
    let _stage = Stage::mount(html! {
        <>
            <Grab calls={scope.clone()} />
            { item(&heard, "one") }
            { item(&heard, "other") }
            <Exposure style={BOX} node_ref={node_ref.clone()} on_expose={heard.note('+')} />
        </>
    })
    .await;
    heard.expect(["+", "+one", "+other"]).await;
    let scope = scope.last().unwrap();
    scope.reset_key("one");
    scope.reset_key("unknown");
    scope.reset_node(&NodeRef::default());
    heard.expect(["+one"]).await;
    scope.reset_node(&node_ref);
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn a_scope_resets_its_subtree_and_all_resets_the_page() {
    let (heard, scope) = (Heard::default(), Calls::new());
    let view = |with_late: bool| {
        html! {
            <>
                { item(&heard, "outside") }
                <LazyProvider>{ item(&heard, "sibling") }</LazyProvider>
                <LazyProvider>
                    <Grab calls={scope.clone()} />
                    <Exposure style={BOX} on_expose={heard.note('+')} />
                    <LazyProvider>{ item(&heard, "inner") }</LazyProvider>
                    <div>if with_late { { item(&heard, "late") } }</div>
                </LazyProvider>
            </>
        }
    };
    let stage = Stage::mount(view(true)).await;
    heard
        .expect(["+", "+outside", "+sibling", "+inner", "+late"])
        .await;
    stage.render(view(false)).await;
    scope.last().unwrap().reset();
    heard.expect(["+", "+inner"]).await;
    stage.render(view(true)).await;
    heard.expect(["+late"]).await;
    scope.last().unwrap().reset_all();
    heard
        .expect(["+", "+outside", "+sibling", "+inner", "+late"])
        .await;
}

#[wasm_bindgen_test]
async fn a_reset_out_of_view_counts_only_on_return() {
    let (heard, scope) = (Heard::default(), Calls::new());
    let _stage = Stage::mount(page(
        html! { <>{ slot(heard.options()) }<Grab calls={scope.clone()} /></> },
    ))
    .await;
    heard.expect(["+"]).await;
    scroll_to(5000);
    scope.last().unwrap().reset();
    heard.expect(["-"]).await;
    scroll_to(0);
    heard.expect(["+"]).await;
}
