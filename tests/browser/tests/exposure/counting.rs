//! When an exposure and its leave fire.

use browser_tests::prelude::*;

use crate::support::*;

#[wasm_bindgen_test]
async fn by_default_it_counts_once_when_wholly_visible() {
    let heard = Heard::default();
    let stage = Stage::mount(page(
        html! { <>{ spacer(3000) }{ slot(heard.options()) }</> },
    ))
    .await;
    heard.expect(NOTHING).await;
    scroll_to(3010);
    heard.expect(NOTHING).await;
    scroll_to(2990);
    heard.expect(["+"]).await;
    assert_eq!(heard.events.all()[0].element, *stage.get("#slot"));
    scroll_to(0);
    heard.expect(["-"]).await;
    scroll_to(2990);
    heard.expect(NOTHING).await;
}

#[derive(PartialEq, Properties)]
struct OwnProps {
    tag: Option<&'static str>,
    heard: Heard,
}

#[component]
fn Own(props: &OwnProps) -> Html {
    let exposure = use_exposure(props.heard.note('+'));
    match props.tag {
        Some(tag) => html! { <@{tag} ref={exposure.node_ref()} style={BOX} /> },
        None => html! { <br /> },
    }
}

#[wasm_bindgen_test]
async fn the_hook_follows_a_late_element_and_does_not_count_its_replacement() {
    let heard = Heard::default();
    let view = |tag| page(html! { <Own {tag} heard={heard.clone()} /> });
    let stage = Stage::mount(view(None)).await;
    heard.expect(NOTHING).await;
    stage.render(view(Some("div"))).await;
    heard.expect(["+"]).await;
    stage.render(view(Some("section"))).await;
    heard.expect(NOTHING).await;
}

#[wasm_bindgen_test]
async fn an_elements_threshold_outranks_the_providers_and_providers_nest() {
    let heard = Heard::default();
    let stage = Stage::empty();
    let item = |key: &'static str, threshold: Option<f64>| {
        html! { <Exposure style={BOX} options={heard.options().key(key)} {threshold} /> }
    };
    stage.render(page(html! {
        <div id="row" style="display: flex; margin-top: -40px">
            { item("alone", None) }
            <LazyProvider exposure={ExposureOptions::new().threshold(0.5)}>
                { item("inherits", None) }
                { item("stricter", Some(0.9)) }
                <LazyProvider exposure={ExposureOptions::new().repeat(false)}>{ item("nested", None) }</LazyProvider>
            </LazyProvider>
        </div>
    })).await;
    heard.expect(["+inherits", "+nested"]).await;
    restyle(&stage, "#row", "margin-top", "0");
    heard.expect(["+alone", "+stricter"]).await;
}

#[wasm_bindgen_test]
async fn a_provider_hears_as_well_as_the_element() {
    let (own, provider) = (Heard::default(), Heard::default());
    let _stage = Stage::mount(page(html! {
        <LazyProvider exposure={provider.options()}>{ slot(own.options()) }</LazyProvider>
    }))
    .await;
    own.expect(["+"]).await;
    provider.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn a_leave_waits_until_the_element_is_wholly_gone() {
    let heard = Heard::default();
    let _stage = Stage::mount(page(slot(heard.options()))).await;
    heard.expect(["+"]).await;
    show(2).await;
    heard.expect(NOTHING).await;
    show(0).await;
    heard.expect(["-"]).await;
}

#[wasm_bindgen_test]
async fn unmounting_gives_the_leave_that_is_owed_and_no_other() {
    let heard = Heard::default();
    let stage = Stage::mount(html! {
        <>{ slot(heard.options().key("owed")) }{ spacer(9000) }{ slot(heard.options().key("far")) }</>
    })
    .await;
    heard.expect(["+owed"]).await;
    stage.unmount().await;
    heard.expect(["-owed"]).await;
}

#[wasm_bindgen_test]
async fn repeat_counts_each_entry_but_no_wobble_at_the_threshold() {
    let heard = Heard::default();
    let options = heard.options().threshold(0.5).repeat(true).key("again");
    let _stage = Stage::mount(page(slot(options))).await;
    heard.expect(["+again"]).await;
    show(20).await;
    show(100).await;
    heard.expect(NOTHING).await;
    scroll_away().await;
    show(60).await;
    heard.expect(["-again", "+again"]).await;
}

#[wasm_bindgen_test]
async fn threshold_zero_needs_more_than_touching_the_edge() {
    let heard = Heard::default();
    let _stage = Stage::mount(page(html! {
        <>{ spacer(3000) }{ slot(heard.options().threshold(0.0)) }</>
    }))
    .await;
    scroll_to(3100);
    heard.expect(NOTHING).await;
    scroll_to(3098);
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn a_negative_margin_leaves_out_a_sticky_header() {
    let heard = Heard::default();
    let stage = Stage::mount(page(html! {
        <Exposure id="slot" style={BOX} margin="-60px 0 0" options={heard.options()} />
    }))
    .await;
    heard.expect(NOTHING).await;
    restyle(&stage, "#slot", "margin-top", "70px");
    heard.expect(["+"]).await;
}

#[wasm_bindgen_test]
async fn nothing_counts_until_it_is_active() {
    let heard = Heard::default();
    let view = |active| page(html! { <Exposure style={BOX} {active} options={heard.options()} /> });
    let stage = Stage::mount(view(false)).await;
    heard.expect(NOTHING).await;
    stage.render(view(true)).await;
    heard.expect(["+"]).await;
    stage.render(view(false)).await;
    heard.expect(["-"]).await;
}

#[wasm_bindgen_test]
async fn an_element_in_a_group_counts_as_without_one() {
    let heard = Heard::default();
    let _stage = Stage::mount(page(html! {
        <>{ spacer(6000) }<LazyGroup>{ slot(heard.options()) }</LazyGroup></>
    }))
    .await;
    scroll_to(6000 - viewport().1 - 50);
    heard.expect(NOTHING).await;
    scroll_to(6000);
    heard.expect(["+"]).await;
    scroll_to(0);
    heard.expect(["-"]).await;
}

#[wasm_bindgen_test]
async fn it_hydrates_the_servers_element_and_then_counts() {
    let heard = Heard::default();
    let view = html! {
        <Exposure tag="aside" class="ad" attrs={[("aria-label", "Offer")]} options={heard.options()}>{ "Sale" }</Exposure>
    };
    let stage = Stage::server_render(view.clone()).await;
    let served = stage.get("aside.ad[aria-label=Offer]");
    assert_eq!(stage.text("aside"), "Sale");
    heard.expect(NOTHING).await;
    stage.hydrate(view).await;
    heard.expect(["+"]).await;
    assert_eq!(stage.get("aside"), served);
}

#[derive(PartialEq, Properties)]
struct VanishProps {
    heard: Heard,
}

#[component]
fn Vanish(props: &VanishProps) -> Html {
    let (shown, exposures) = (use_state(|| true), use_exposure_scope());
    let (note, hide) = (props.heard.note('+'), shown.setter());
    let on_expose = move |event| {
        note.emit(event);
        exposures.reset_all();
        hide.set(false);
    };
    html! { <div>if *shown { <Exposure style={BOX} {on_expose} on_leave={props.heard.note('-')} /> }</div> }
}

#[wasm_bindgen_test]
async fn a_callback_may_reset_and_unmount_its_own_element() {
    let heard = Heard::default();
    let _stage = Stage::mount(html! { <Vanish heard={heard.clone()} /> }).await;
    heard.expect(["+", "-"]).await;
}

#[wasm_bindgen_test]
async fn nothing_is_left_running_after_counting_or_unmounting() {
    let (heard, stage) = (Heard::default(), Stage::empty());
    let baseline = spy::baseline().await;
    let batch = ExposureBatch::new(Calls::new().callback()).wait(Duration::MAX);
    let slow = ExposureOptions::video().dwell(Duration::MAX);
    stage
        .render(page(html! {
            <LazyProvider exposure_batch={batch}>
                { slot(heard.options()) }
                { slot(slow.clone()) }
                { slot(slow.playback(false)) }
                { spacer(6000) }
                { slot(heard.options()) }
            </LazyProvider>
        }))
        .await;
    heard.expect(["+"]).await;
    assert_eq!(spy::live().targets, baseline.targets + 4);
    stage.unmount().await;
    until_eq(spy::live, baseline).await;

    stage
        .render(page(slot(
            ExposureOptions::new().on_expose(heard.note('+')),
        )))
        .await;
    heard.expect(["-", "+"]).await;
    let elements = spy::live().elements;
    until_eq(
        spy::live,
        spy::Live {
            elements,
            ..baseline
        },
    )
    .await;
}

#[wasm_bindgen_test]
async fn turning_repeat_on_does_not_count_the_same_visit_again() {
    let heard = Heard::default();
    let view = |repeat| {
        page(slot(
            ExposureOptions::new()
                .repeat(repeat)
                .on_expose(heard.note('+')),
        ))
    };
    let stage = Stage::mount(view(false)).await;
    heard.expect(["+"]).await;
    stage.render(view(true)).await;
    heard.expect(NOTHING).await;
    scroll_away().await;
    scroll_to(0);
    heard.expect(["+"]).await;
}
