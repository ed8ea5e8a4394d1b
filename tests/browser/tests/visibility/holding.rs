//! A group that holds back what is in it.

use browser_tests::prelude::*;

use crate::probe::*;

#[wasm_bindgen_test]
async fn together_loads_nothing_until_near_and_then_everything() {
    let (net, probe) = (Net::new(), Probe::default());
    let picture =
        |name| html! { <LazyImg id={name} src={net.url(name)} alt="" width={40} height={30} /> };
    let stage = Stage::mount(page(viewport().1 + 100, html! {
        <LazyGroup together=true margin={0}>
            { picture("first") }
            { spacer(9000) }
            { picture("last") }
            <LazyImg src={net.url("never")} alt="" width={40} height={30} trigger={Trigger::Never} />
            { probe.square(options()) }
        </LazyGroup>
    }))
    .await;
    probe.until(ViewState::Out).await;
    frames(5).await;
    assert_eq!(net.count("first"), 0);

    scroll_to(200);
    stage.until_attr("#first", "data-lazy", "loaded").await;
    stage.until_attr("#last", "data-lazy", "loaded").await;
    assert_eq!(
        ["first", "last", "never"].map(|name| net.count(name)),
        [1, 1, 0]
    );
    assert!(probe.events.is_empty(), "being released is not being seen");
}

#[wasm_bindgen_test]
async fn stylesheet_backgrounds_wait_for_their_group() {
    let net = Net::new();
    let rule = |selector, name| {
        format!(
            "{selector} {{ display: block; content: ''; height: 50px; background: url({}) }}",
            net.url(name)
        )
    };
    let css = [
        rule("#near p", "near"),
        rule("#far p", "child"),
        rule("#far p::after", "pseudo"),
    ]
    .concat();
    let stage = Stage::mount(html! { <>
        <style>{ css }</style>
        <LazyGroup id="near" hold_backgrounds=true><p /></LazyGroup>
        { page(5000, html! { <LazyGroup id="far" hold_backgrounds=true><p /></LazyGroup> }) }
    </> })
    .await;
    let counts = || ["near", "child", "pseudo"].map(|name| net.count(name));
    until_eq(|| net.count("near"), 1).await;
    frames(5).await;
    assert_eq!(counts(), [1, 0, 0]);

    scroll_bottom_to(4900);
    until_eq(counts, [1, 1, 1]).await;
    scroll_to(0);
    frames(3).await;
    assert!(stage.style("#far p", "background-image").contains("child"));
}
