//! A hook's ref may be filled, emptied and filled again by a child that renders on its own.

use browser_tests::prelude::*;

use crate::support::*;

#[derive(Properties, PartialEq)]
struct OwnerProps {
    /// What each of the hooks has done.
    heard: Calls<&'static str>,
    src: AttrValue,
    /// Puts the elements where they belong.
    wrap: Callback<Html, Html>,
}

/// Reads no state, so that it has no reason of its own to render again.
#[component]
fn Owner(OwnerProps { heard, src, wrap }: &OwnerProps) -> Html {
    let view = use_in_view_with_options(InViewOptions::new().on_enter(heard.map(|_| "in view")));
    let exposure = ExposureOptions::new()
        .repeat(true)
        .on_expose(heard.map(|_| "exposed"));
    let exposure = use_exposure_with_options(exposure);
    wrap.emit(html! {
        <div id={src}><div ref={view.node_ref()} style={BOX} /><div ref={exposure.node_ref()} style={BOX} /></div>
    })
}

#[component]
fn ImageOwner(OwnerProps { heard, src, wrap }: &OwnerProps) -> Html {
    let image = use_lazy_image_with_options(
        src.to_string(),
        LoadOptions::new().on_load(heard.map(|_| "loaded")),
    );
    wrap.emit(html! { <img ref={image.node_ref()} alt="" style={BOX} /> })
}

async fn mount(
    stage: &Stage,
    net: &Net,
    wrap: impl Fn(Html) -> Html + 'static,
) -> Calls<&'static str> {
    let (heard, src, wrap) = (
        Calls::new(),
        AttrValue::from(net.url("a")),
        Callback::from(wrap),
    );
    let owners = html! {
        <><Owner heard={heard.clone()} src="owned" wrap={&wrap} /><ImageOwner heard={heard.clone()} {src} {wrap} /></>
    };
    stage
        .render(page(html! { <>{ spacer(4000) }{ owners }</> }))
        .await;
    settle().await;
    heard
}

async fn visit(heard: &Calls<&'static str>) {
    scroll_to(3900);
    let sorted = || {
        let mut all = heard.all();
        all.sort();
        all
    };
    until_eq(sorted, ["exposed", "in view", "loaded"]).await;
    heard.take();
}

#[wasm_bindgen_test]
async fn hooks_start_each_time_that_a_lazy_mount_shows_their_elements() {
    for make in [Stage::empty, || Stage::in_shadow_tree("closed")] {
        let (stage, net) = (make(), Net::new());
        let wrap = |content| html! { <LazyMount mode={MountMode::WhileVisible} style="min-height: 100px">{ content }</LazyMount> };
        let heard = mount(&stage, &net, wrap).await;
        for _ in 0..2 {
            visit(&heard).await;
            scroll_to(0);
            stage.until_count("img, #owned", 0).await;
        }
    }
}

#[wasm_bindgen_test]
async fn hooks_start_when_a_render_function_shows_their_elements() {
    let (stage, net) = (Stage::in_shadow_tree("open"), Net::new());
    let wrap = |content: Html| {
        let render = move |view: Visibility| html! { if view.in_view() { { content.clone() } } };
        html! { <VisibilityObserver style="min-height: 100px" {render} /> }
    };
    visit(&mount(&stage, &net, wrap).await).await;
}

#[wasm_bindgen_test]
async fn hooks_start_when_any_child_resumes() {
    let (stage, net, gate) = (Stage::empty(), Net::new(), Gate::closed());
    let shared = gate.clone();
    let wrap = move |content| html! { <Suspense><Suspended gate={shared.clone()}>{ content }</Suspended></Suspense> };
    let heard = mount(&stage, &net, wrap).await;
    gate.open();
    stage.until_count("img", 1).await;
    visit(&heard).await;
}

#[derive(Properties, PartialEq)]
struct WatcherProps {
    heard: Calls<String>,
    markup: Callback<NodeRef, Html>,
}

/// Notes the tag of each element that enters.
#[component]
fn Watcher(props: &WatcherProps) -> Html {
    let on_enter = props
        .heard
        .map(|seen: Visibility| seen.element().unwrap().local_name());
    props
        .markup
        .emit(use_on_in_view(InViewOptions::new().on_enter(on_enter)))
}

#[wasm_bindgen_test]
async fn a_ref_follows_a_swap_that_happens_off_screen() {
    let heard = Calls::new();
    let markup = |node: NodeRef| {
        html! {
            <LazyMount deadline={ms(300)} placeholder={html! { <p ref={&node} /> }}><hr ref={node} /></LazyMount>
        }
    };
    let stage = Stage::mount(page(
        html! { <>{ spacer(4000) }<Watcher heard={heard.clone()} {markup} /></> },
    ))
    .await;
    stage.until_count("hr", 1).await;
    settle().await;
    scroll_to(3900);
    until_eq(|| heard.all(), ["hr"]).await;
}

#[wasm_bindgen_test]
async fn a_ref_finds_a_pressed_frame_and_an_html_placeholder_in_a_shadow_tree() {
    let (heard, stage) = (Calls::new(), Stage::in_shadow_tree("open"));
    let frame = |node_ref: NodeRef| html! { <LazyIframe {node_ref} title="A page" facade={html! { "Show" }} /> };
    let image = |node: NodeRef| {
        html! {
            <LazyImg alt="" width={40} height={30} placeholder={html! { <b ref={node}>{ "…" }</b> }} />
        }
    };
    stage
        .render(html! { <Watcher heard={heard.clone()} markup={image} /> })
        .await;
    until_eq(|| heard.all(), ["b"]).await;
    stage
        .render(html! { <Watcher key="frame" heard={heard.clone()} markup={frame} /> })
        .await;
    settle().await;
    stage.get("button").click();
    until_eq(|| heard.all(), ["b", "iframe"]).await;
}

/// Shows and hides its children at each click, with no render of its parent.
#[component]
fn Toggle(props: &yew::html::ChildrenProps) -> Html {
    let open = use_state(|| true);
    let children = open.then(|| props.children.clone());
    html! { <button onclick={move |_| open.set(!*open)}>{ children }</button> }
}

#[wasm_bindgen_test]
async fn hooks_follow_an_element_that_a_child_hides_and_shows_on_screen() {
    let baseline = spy::baseline().await;
    let (stage, net) = (Stage::empty(), Net::new());
    let heard = mount(
        &stage,
        &net,
        |content| html! { <Toggle>{ content }</Toggle> },
    )
    .await;
    visit(&heard).await;
    for _ in 0..2 {
        stage.get("button").click();
        settle().await;
    }
    until("both", || {
        ["exposed", "in view"]
            .iter()
            .all(|it| heard.all().contains(it))
    })
    .await;
    stage.get("button").click();
    settle().await;
    drop(stage);
    until_eq(spy::live, baseline).await;
}
