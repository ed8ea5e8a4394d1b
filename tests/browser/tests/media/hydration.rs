//! What a server sends shows by itself, and hydration adopts it.

use browser_tests::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::support::*;

#[wasm_bindgen_test]
async fn a_background_shows_before_hydration_and_never_returns_to_its_placeholder() {
    for style in [None, Some("height: 30px")] {
        let net = Net::new();
        let src = net.asset("a").cacheable().url();
        let hero = html! {
            <LazyBackground id="hero" {style} src={src.clone()} placeholder={Placeholder::image(net.url("wait"))}>{ "Hello" }</LazyBackground>
        };
        let stage = serve(hero.clone()).await;
        until_eq(|| net.log().finished(), ["a"]).await;
        hydrate(&stage, hero).await;
        until("the load", || {
            assert_eq!(
                stage.style("#hero", "background-image"),
                format!("url(\"{src}\")")
            );
            stage.count("[data-lazy=loaded]") == 1
        })
        .await;
        settle().await;
        assert_eq!(net.log().names(), ["a"]);
    }
}

#[wasm_bindgen_test]
async fn a_fallback_sent_for_a_missing_source_is_adopted_and_the_next_follows_a_failure() {
    let net = Net::new();
    let picture = |id: &'static str, urls: [String; 2]| {
        html! { <LazyImg {id} alt="" width={40} height={30} fallbacks={urls.map(AttrValue::from).to_vec()} /> }
    };
    let page = html! { <>
        { picture("good", [net.url("good"), net.url("unused")]) }
        { picture("bad", [net.asset("bad").status(404).url(), net.url("next")]) }
    </> };
    let stage = serve(page.clone()).await;
    until_eq(|| net.log().finished(), ["bad", "good"]).await;
    hydrate(&stage, page).await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    settle().await;
    assert_eq!(net.log().sorted_names(), ["bad", "good", "next"]);
}

#[wasm_bindgen_test]
async fn a_frame_is_adopted_whether_it_has_loaded_is_loading_or_is_far_away() {
    let (net, loads) = (Net::new(), Calls::new());
    let frame = |id: &'static str, asset: Asset| {
        html! {
            <LazyIframe {id} src={asset.page().url()} title="A page" on_load={loads.map(move |_| id)} />
        }
    };
    let page = html! { <>
        { frame("done", net.asset("done")) }{ frame("slow", net.asset("slow").hold()) }
        { spacer(FAR) }{ frame("far", net.asset("far")) }
    </> };
    let stage = serve(page.clone()).await;
    until_eq(
        || (net.log().finished(), net.log().open()),
        (vec!["done".into()], vec!["slow".into()]),
    )
    .await;
    hydrate(&stage, page).await;
    until_state(&stage, "#done", "loaded").await;
    until_state(&stage, "#slow", "loading").await;
    net.release("slow");
    until_state(&stage, "#slow", "loaded").await;
    settle().await;
    assert_eq!(net.log().sorted_names(), ["done", "slow"]);
    stage.scroll_into_view("#far");
    until_eq(|| loads.all(), ["done", "slow", "far"]).await;
    assert_eq!(net.log().sorted_names(), ["done", "far", "slow"]);
}

#[wasm_bindgen_test]
async fn a_facade_comes_with_a_link_and_works_after_hydration() {
    let net = Net::new();
    let src = net.asset("a").page().url();
    let embed =
        html! { <LazyIframe src={src.clone()} title="A <map>" facade={html! { "Show" }} /> };
    let stage = serve(embed.clone()).await;
    assert_eq!(
        stage.text("noscript"),
        format!("<a href=\"{src}\">A &lt;map></a>")
    );
    hydrate(&stage, embed).await;
    stage.get("button").click();
    until_state(&stage, "iframe", "loaded").await;
    assert_eq!((net.count("a"), stage.count("noscript")), (1, 0));
}

fn clip(net: &Net) -> Html {
    let sources = vec![Source::new(net.asset("clip").webm().url()).mime("video/webm")];
    html! { <LazyVideo {sources} poster={net.url("poster")} muted=true looping=true controls=true /> }
}

#[wasm_bindgen_test]
async fn a_video_sends_its_poster_and_fetches_media_only_after_hydration() {
    let net = Net::new();
    let stage = serve(clip(&net)).await;
    until_eq(|| net.log().finished(), ["poster"]).await;
    settle().await;
    assert_eq!(net.count("clip"), 0);
    hydrate(&stage, clip(&net)).await;
    until_state(&stage, "video", "loaded").await;
    assert!(video(&stage).ready_state() > 0);
    assert_eq!(net.count("poster"), 1);
}

#[wasm_bindgen_test]
async fn a_video_that_plays_before_hydration_plays_on() {
    let net = Net::new();
    let stage = serve(clip(&net)).await;
    // WebKit never starts a video that is told to play before it has chosen its source.
    let video = video(&stage);
    until("a source", || !video.current_src().is_empty()).await;
    settle().await;
    JsFuture::from(video.play().unwrap()).await.unwrap();
    let restarts = Calls::new();
    let heard = restarts.clone();
    let _listener = gloo_events::EventListener::new(&video, "emptied", move |_| heard.push(()));
    hydrate(&stage, clip(&net)).await;
    until_state(&stage, "video", "loaded").await;
    settle().await;
    assert!(!video.paused() && restarts.is_empty());
}

#[wasm_bindgen_test]
async fn raw_html_shows_before_hydration_and_nothing_is_fetched_twice() {
    let net = Net::new();
    let html = format!(
        "<img data-src='{}?a=1&amp;b=2' width=40 height=30>\
         <picture><source type=image/png data-srcset='{} 1x'><img data-src={} width=40 height=30></picture>\
         <iframe data-src={}></iframe><video data-poster={}><source data-src={}></video>\
         <p style='height: 30px' data-bg={}></p><img style='margin-top: {FAR}px; display: block' data-src={} width=40 height=30>",
        net.url("an img"),
        net.url("source"),
        net.url("unused"),
        net.asset("page").page(),
        net.url("poster"),
        net.asset("clip").webm(),
        net.asset("bg").cacheable(),
        net.url("far"),
    );
    let article = html! { <LazyContainer {html} /> };
    let stage = serve(article.clone()).await;
    let sent = ["an img", "bg", "page", "poster", "source"];
    until_eq(|| net.log().finished(), sent).await;
    assert_eq!(net.log().of("an img")[0].query, "a=1&b=2");
    hydrate(&stage, article).await;
    stage.until_count("[data-lazy=loaded]", 5).await;
    settle().await;
    let mut names = net.log().sorted_names();
    names.retain(|name| name != "clip");
    assert_eq!(names, sent);
    assert!(video(&stage).ready_state() > 0);
}

#[wasm_bindgen_test]
async fn a_server_sends_no_url_for_content_that_must_be_asked_for() {
    let stage = serve(html! {
        <LazyProvider trigger={Trigger::Manual}>
            <LazyBackground src="secret" /><LazyVideo src="secret" poster="secret" /><LazyIframe src="secret" title="A page" />
            <LazyContainer html="<img data-src=hidden>" />
        </LazyProvider>
    }).await;
    assert_eq!(
        (stage.count("video, iframe, img"), stage.count("[src]")),
        (3, 0)
    );
    assert!(!stage.host().inner_html().contains("secret"));
}

#[derive(Properties, PartialEq)]
struct HooksProps {
    src: String,
    heard: Calls<&'static str>,
}

#[component]
fn Hooks(props: &HooksProps) -> Html {
    let watched = use_on_in_view(InViewOptions::new().on_enter(props.heard.map(|_| "enter")));
    let exposure = use_exposure(props.heard.map(|_| "expose"));
    let feed = use_infinite_scroll(|_| async { Ok::<_, &str>(NextPage::End) });
    let image = use_lazy_image(props.src.clone());
    let loaded = use_lazy_progress().loaded;
    html! {
        <p ref={watched}>
            <img ref={image.node_ref()} alt="" width="40" height="30" />
            <b ref={exposure.node_ref()}>{ image.state().as_str() }</b>
            <i ref={feed.node_ref()}>{ format!("{} page, {loaded} loaded", feed.pages()) }</i>
        </p>
    }
}

#[wasm_bindgen_test]
async fn the_hooks_go_to_work_on_the_servers_elements() {
    let (net, heard) = (Net::new(), Calls::new());
    let page =
        html! { <LazyProvider><Hooks src={net.url("a")} heard={heard.clone()} /></LazyProvider> };
    let stage = serve(page.clone()).await;
    let sent = stage.get("img");
    assert_eq!(stage.text("p"), "idle0 page, 0 loaded");
    hydrate(&stage, page).await;
    stage.until_text("p", "loaded1 page, 1 loaded").await;
    until_eq(|| heard.len(), 2).await;
    assert!(heard.all().contains(&"enter") && heard.all().contains(&"expose"));
    assert_eq!((stage.get("img"), net.count("a")), (sent, 1));
}
