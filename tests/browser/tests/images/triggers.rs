use yew_lazy::testing::FakeClock;

use super::*;

fn far(html: Html) -> Html {
    html! { <>{ spacer(FAR) }{ html }</> }
}

#[wasm_bindgen_test]
async fn a_margin_holds_inside_a_scroller_and_a_carousel() {
    let net = Net::new();
    let at = |name: &str, place: &str| {
        html! {
            <LazyImg id={name.to_owned()} src={net.url(name)} alt="" width={40} height={30} style={format!("position: absolute; {place}")} />
        }
    };
    let stage = Stage::mount(html! {
        <LazyProvider margin="300px">
            <div style="position: relative; width: 200px; height: 200px; overflow: auto">
                { at("below", "top: 400px") }{ at("far-below", "top: 2200px") }
            </div>
            <div style="position: relative; width: 200px; height: 200px; overflow: hidden">
                { at("beside", "transform: translateX(400px)") }{ at("far-beside", "transform: translateX(2200px)") }
            </div>
        </LazyProvider>
    })
    .await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    quiet().await;
    assert_eq!(net.log().sorted_names(), ["below", "beside"]);
}

#[wasm_bindgen_test]
async fn a_margin_can_be_a_share_of_a_root() {
    let (net, root) = (Net::new(), NodeRef::default());
    let stage = Stage::mount(html! {
        <div ref={&root} style="height: 100px; overflow: auto">
            <LazyProvider root={&root} margin={Margin::percent(200.0)}>
                { spacer(250) }{ picture("in", net.url("in")) }{ spacer(100) }{ picture("out", net.url("out")) }
            </LazyProvider>
        </div>
    })
    .await;
    until_state(&stage, "in", "loaded").await;
    quiet().await;
    assert_eq!(net.log().names(), ["in"]);
}

#[wasm_bindgen_test]
async fn eager_kinds_load_far_and_hidden_elements() {
    for trigger in [
        Trigger::Eager,
        Trigger::Priority,
        Trigger::NextTick,
        Trigger::Idle,
    ] {
        let (net, urgent) = (Net::new(), trigger == Trigger::Priority);
        let stage = Stage::mount(far(
            html! { <LazyImg id="a" src={net.url("a")} alt="" style="display: none" {trigger} /> },
        ))
        .await;
        until_state(&stage, "a", "loaded").await;
        assert_eq!(stage.attr("#a", "fetchpriority").is_some(), urgent);
    }
}

/// Mounts a picture that waits for an idle browser, and checks that it does wait.
async fn awaiting_idleness(net: &Net) -> Stage {
    let stage = Stage::mount(far(
        html! { <LazyImg id="a" src={net.url("a")} alt="" trigger={Trigger::Idle} /> },
    ))
    .await;
    quiet().await;
    assert_eq!(net.count("a"), 0);
    stage
}

#[wasm_bindgen_test]
async fn idle_waits_until_the_browser_says_so() {
    let _patches = (
        Patch::set("whenIdle", "[]"),
        Patch::set("requestIdleCallback", "(call) => whenIdle.push(call)"),
    );
    let stage = awaiting_idleness(&Net::new()).await;
    eval("whenIdle.forEach((call) => call())");
    until_state(&stage, "a", "loaded").await;
}

#[wasm_bindgen_test]
async fn idle_has_a_fallback_where_the_browser_cannot_tell() {
    let (clock, _gone) = (FakeClock::install(), Patch::remove("requestIdleCallback"));
    let stage = awaiting_idleness(&Net::new()).await;
    clock.advance(Duration::from_millis(200));
    until_state(&stage, "a", "loaded").await;
}

#[wasm_bindgen_test]
async fn manual_waits_on_screen_and_follows_a_change_of_trigger() {
    let net = Net::new();
    let view = |trigger: Trigger| html! { <LazyImg id="a" src={net.url("a")} alt="" {trigger} /> };
    let stage = Stage::mount(view(Trigger::Manual)).await;
    quiet().await;
    assert_eq!(net.count("a"), 0);
    stage.render(view(Trigger::Near)).await;
    until_state(&stage, "a", "loaded").await;
}

#[wasm_bindgen_test]
async fn a_function_skips_laziness_or_switches_loading_off() {
    let net = Net::new();
    let trigger = Trigger::from_fn(|element| {
        if element.id() == "now" {
            Trigger::Eager
        } else {
            Trigger::Never
        }
    });
    let (stage, lazy) = controlled(html! {
        <LazyProvider {trigger}>{ picture("never", net.url("never")) }{ far(picture("now", net.url("now"))) }</LazyProvider>
    })
    .await;
    until_state(&stage, "now", "loaded").await;
    lazy.load_all().await.unwrap();
    assert_eq!(net.log().names(), ["now"]);
}

#[wasm_bindgen_test]
async fn a_deadline_loads_the_rest() {
    let (net, clock) = (Net::new(), FakeClock::install());
    let stage = Stage::mount(far(
        html! { <LazyImg id="a" src={net.url("a")} alt="" deadline={Duration::from_secs(9)} /> },
    ))
    .await;
    clock.advance(Duration::from_secs(8));
    quiet().await;
    assert_eq!(net.count("a"), 0);
    clock.advance(Duration::from_secs(1));
    until_state(&stage, "a", "loaded").await;
}

#[wasm_bindgen_test]
async fn a_delay_starts_over_on_each_visit() {
    let (net, clock, (events, on_event)) = (Net::new(), FakeClock::install(), kinds());
    let stage = Stage::mount(far(html! { <LazyImg id="a" src={net.url("a")} alt="" delay={Duration::from_secs(3)} {on_event} /> })).await;
    for _ in 0..2 {
        scroll_to(0);
        until("it to be away", || {
            events.last() != Some(LoadEventKind::Enter)
        })
        .await;
        stage.scroll_into_view("#a");
        until_eq(|| events.last(), Some(LoadEventKind::Enter)).await;
        clock.advance(Duration::from_secs(2));
    }
    quiet().await;
    assert_eq!(net.count("a"), 0);
    clock.advance(Duration::from_secs(1));
    until_state(&stage, "a", "loaded").await;
}

#[wasm_bindgen_test]
async fn native_leaves_the_timing_to_the_browser_until_it_is_demanded() {
    let net = Net::new();
    let native = |name: &str| {
        html! {
            <LazyImg id={name.to_owned()} src={net.url(name)} alt="" width={40} height={30} trigger={Trigger::Native} />
        }
    };
    let (stage, lazy) =
        controlled(html! { <>{ native("near") }{ spacer(30_000) }{ native("far") }</> }).await;
    until_state(&stage, "near", "loaded").await;
    quiet().await;
    assert_eq!(
        (stage.attr("#far", "loading").unwrap(), net.count("far")),
        ("lazy".into(), 0)
    );
    assert!(spy::observers().is_empty());
    lazy.load_all().await.unwrap();
    assert_eq!(net.log().names(), ["near", "far"]);
}

#[wasm_bindgen_test]
async fn a_native_picture_behind_an_html_placeholder_loads() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyImg id="a" src={net.url("a")} alt="" width={40} height={30} trigger={Trigger::Native} placeholder={html! { "Wait" }} />
    })
    .await;
    stage.until_count("img[data-lazy=loaded]", 1).await;
}

#[wasm_bindgen_test]
async fn with_no_observer_everything_loads() {
    let (net, _gone) = (Net::new(), Patch::remove("IntersectionObserver"));
    let stage = Stage::mount(far(picture("a", net.url("a")))).await;
    until_state(&stage, "a", "loaded").await;
}

#[wasm_bindgen_test]
async fn a_crawler_gets_everything_at_once() {
    let net = Net::new();
    let crawler = Callback::from(|agent: String| agent.contains("Mozilla"));
    let stage = Stage::mount(
        html! { <LazyProvider {crawler}>{ far(picture("a", net.url("a"))) }</LazyProvider> },
    )
    .await;
    until_state(&stage, "a", "loaded").await;
}

#[wasm_bindgen_test]
async fn printing_starts_every_load_before_the_event_returns() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyProvider concurrency={1}>
            { spacer(FAR) }
            for stage in 0..3 {
                <LazyImg src={net.asset(&format!("p{stage}")).hold().url()} alt="" {stage} />
            }
        </LazyProvider>
    })
    .await;
    dispatch(&window(), "beforeprint");
    assert_eq!(stage.count("[data-lazy=loading]"), 3);
    dispatch(&window(), "afterprint");
    until_eq(|| net.log().open().len(), 3).await;
}

#[wasm_bindgen_test]
async fn printing_also_loads_what_is_in_sections_that_render_after_it() {
    let net = Net::new();
    let view = |later: bool| {
        html! { <>
            { spacer(FAR) }
            <LazyMount><LazyMount>{ picture("inner", net.url("inner")) }</LazyMount></LazyMount>
            <p>if later { { picture("later", net.url("later")) } }</p>
        </> }
    };
    let stage = Stage::mount(view(false)).await;
    dispatch(&window(), "beforeprint");
    dispatch(&window(), "afterprint");
    stage.render(view(true)).await;
    until_state(&stage, "inner", "loaded").await;
    quiet().await;
    assert_eq!(net.log().names(), ["inner"]);
}
