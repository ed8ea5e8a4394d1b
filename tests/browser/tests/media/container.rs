use browser_tests::prelude::*;

use crate::support::*;

const SIZE: &str = "width=40 height=30";
const BOX: &str = "style='height: 30px'";

fn files(net: &Net) -> Vec<String> {
    let mut names = net.log().sorted_names();
    names.dedup();
    names
}

#[wasm_bindgen_test]
async fn every_kind_of_marked_element_waits_and_then_loads() {
    let net = Net::new();
    let url = |name| net.url(name);
    let html = [
        format!("<img data-src={} {SIZE}>", url("img")),
        format!("<img data-srcset='{} 100w, {} 900w' data-sizes=auto {SIZE}>", url("narrow"), url("wide")),
        format!(
            "<picture><source media=print data-srcset={}><source type=image/png data-srcset={}><img data-src={} {SIZE}></picture>",
            url("print"), url("source"), url("plain"),
        ),
        format!("<video data-poster={}><source data-src={}></video>", url("poster"), net.asset("clip").webm()),
        format!("<iframe data-src={}></iframe>", net.asset("page").page()),
        format!("<div {BOX} data-bg={} data-bg-hidpi={}></div>", url("bg"), url("bg-2x")),
        format!("<div {BOX} data-bg-multi='url({}), linear-gradient(red, blue)' data-bg-multi-hidpi='url({})'></div>", url("multi"), url("multi-2x")),
        format!("<div {BOX} data-bg-set='url({}) 1x, url({}) 2x'></div>", url("set"), url("set-2x")),
    ].concat();
    let stage =
        Stage::mount(html! { <>{ spacer(FAR) }<LazyContainer tag="article" {html} /></> }).await;
    stage.until_count("[data-lazy=idle]", 8).await;
    settle().await;
    assert!(net.log().hits.is_empty());
    stage.scroll_into_view("article");
    stage.until_count("[data-lazy=loaded]", 8).await;
    until_eq(
        || files(&net),
        [
            "bg", "clip", "img", "multi", "narrow", "page", "poster", "set", "source",
        ],
    )
    .await;
    assert!(
        stage
            .style("[data-bg-multi]", "background-image")
            .contains("linear-gradient")
    );
}

#[wasm_bindgen_test]
async fn a_dense_screen_takes_the_hidpi_layers() {
    let (net, _dense) = (Net::new(), Patch::set("devicePixelRatio", "2"));
    let html = format!(
        "<p {BOX} data-bg-multi='url({})' data-bg-multi-hidpi='url({})'>",
        net.url("plain"),
        net.url("sharp")
    );
    let stage = Stage::mount(html! { <LazyContainer {html} /> }).await;
    until_state(&stage, "p", "loaded").await;
    assert_eq!(files(&net), ["sharp"]);
}

#[wasm_bindgen_test]
async fn an_element_has_its_own_placeholder_and_error_image() {
    let net = Net::new();
    let (missing, wait, sorry) = (
        net.asset("missing").hold().status(404),
        net.url("wait"),
        net.url("sorry"),
    );
    let html = format!("<img data-src={missing} data-loading={wait} data-error={sorry} {SIZE}>");
    let stage = Stage::mount(html! { <LazyContainer {html} /> }).await;
    until_state(&stage, "img", "loading").await;
    assert_eq!(
        stage.style("img", "background-image"),
        format!("url(\"{wait}\")")
    );
    net.release("missing");
    until_state(&stage, "img", "loaded").await;
    assert_eq!(stage.attr("img", "src"), Some(sorry));
}

#[wasm_bindgen_test]
async fn nodes_that_are_added_changed_and_removed_are_followed() {
    let net = Net::new();
    let stage = Stage::mount(html! { <LazyContainer html="<p></p>" /> }).await;
    stage
        .get("p")
        .set_inner_html(&format!("<img data-src={} {SIZE}>", net.url("added")));
    until_state(&stage, "img", "loaded").await;
    stage
        .get("img")
        .set_attribute("data-src", &net.asset("changed").hold().url())
        .unwrap();
    until_eq(|| net.log().open(), ["changed"]).await;
    stage.get("img").remove();
    net.until_picture_aborted("changed").await;
    assert_eq!(net.count("added"), 1);
}

#[wasm_bindgen_test]
async fn a_render_reloads_nothing_and_new_html_loads() {
    let net = Net::new();
    let article = |name: &str, class: &'static str| {
        let html = format!("<iframe data-src={}></iframe>", net.asset(name).page());
        html! { <LazyContainer {html} {class}><img data-src={net.url("child")} width="40" height="30" /></LazyContainer> }
    };
    let stage = Stage::mount(article("first", "a")).await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    stage.render(article("first", "b")).await;
    stage.render(article("second", "b")).await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    settle().await;
    assert_eq!(net.log().sorted_names(), ["child", "first", "second"]);
}

#[wasm_bindgen_test]
async fn names_and_a_selector_choose_what_loads() {
    let net = Net::new();
    let html = format!(
        "<img class=lazy data-original={} {SIZE}><img data-original={} {SIZE}>\
         <img class=lazy data-src={} {SIZE}><p class=lazy {BOX} x-bg={}>",
        net.url("renamed"),
        net.url("unselected"),
        net.url("default"),
        net.url("prefixed"),
    );
    let names = DataNames::new().prefix("x-").rename("src", "data-original");
    let stage = Stage::mount(html! { <LazyContainer {html} {names} selector=".lazy" /> }).await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    settle().await;
    assert_eq!(files(&net), ["prefixed", "renamed"]);
}

#[wasm_bindgen_test]
async fn a_bad_selector_or_name_is_named_once_and_the_content_still_loads() {
    for (selector, name, cause) in [
        ("img[", "data-src", "the selector `img[`"),
        ("img", "a b", "the attribute name `a b`"),
    ] {
        let (net, (errors, on_error)) = (Net::new(), messages());
        let html = format!("<img data-src={} {SIZE}>", net.url("a"));
        let article = |class: &'static str| {
            html! {
                <LazyContainer {class} html={html.clone()} {selector} names={DataNames::new().rename("src", name)} on_error={on_error.clone()} />
            }
        };
        let stage = Stage::mount(article("a")).await;
        stage.render(article("b")).await;
        until_state(&stage, "img", "loaded").await;
        assert_one(&errors, cause);
    }
}

#[wasm_bindgen_test]
async fn script_urls_and_script_elements_are_never_promoted() {
    let (net, (errors, on_error)) = (Net::new(), messages());
    let schemes = [
        "javascript:",
        " JaVaScRiPt:",
        "&#1;java&#10;scr&#9;ipt:",
        "&#106;avascript&colon;",
    ];
    let mut html = format!(
        "<script data-src={}></script><img id=good data-src={} {SIZE}>",
        net.url("script"),
        net.url("good")
    );
    for scheme in schemes {
        html += &format!(
            "<iframe data-src='{scheme}0'></iframe><img data-srcset='{scheme}0 2x'><video data-poster='{scheme}0'></video>\
             <p data-bg-multi='url({scheme}0)'></p>"
        );
    }
    let stage =
        Stage::mount(html! { <LazyContainer {html} {on_error} trigger={Trigger::Eager} /> }).await;
    until_state(&stage, "#good", "loaded").await;
    settle().await;
    assert_eq!(
        stage.count("script[src], iframe[src], [srcset], [poster], p[style*=url]"),
        0
    );
    assert_eq!((files(&net), errors.len()), (vec!["good".into()], 17));
    let naming = |cause| errors.all().iter().filter(|it| it.contains(cause)).count();
    assert_eq!(["`javascript:` URL", "<script>"].map(naming), [16, 1]);
}

#[wasm_bindgen_test]
async fn a_marked_autoplay_video_plays_only_in_view() {
    let net = Net::new();
    let html = format!(
        "<video autoplay muted loop data-src={}></video>",
        net.asset("clip").webm()
    );
    let stage = Stage::mount(html! { <><LazyContainer {html} />{ spacer(FAR) }</> }).await;
    until("playback", || video(&stage).current_time() > 0.0).await;
    scroll_to(FAR / 2);
    until("a pause", || video(&stage).paused()).await;
}

#[wasm_bindgen_test]
async fn a_nested_container_keeps_its_own_content() {
    let (net, outer, inner) = (Net::new(), Calls::new(), Calls::new());
    let html = format!("<img data-src={} {SIZE}>", net.url("a"));
    let stage = Stage::mount(html! {
        <LazyContainer on_event={outer.map(|_| ())}><LazyContainer {html} on_load={inner.map(|_| ())} /></LazyContainer>
    }).await;
    until_state(&stage, "img", "loaded").await;
    settle().await;
    assert_eq!((outer.len(), inner.len()), (0, 1));
}

#[wasm_bindgen_test]
async fn unmounting_aborts_its_loads_and_leaves_nothing_behind() {
    let (net, stage) = (Net::new(), Stage::empty());
    let baseline = spy::baseline().await;
    let html = format!(
        "<img data-src={} {SIZE}><p style='margin-top: {FAR}px' data-bg={}>",
        net.asset("slow").hold(),
        net.url("far")
    );
    stage.render(html! { <LazyContainer {html} /> }).await;
    until_eq(|| net.log().open(), ["slow"]).await;
    stage.unmount().await;
    net.until_picture_aborted("slow").await;
    until_eq(spy::live, baseline).await;
}
