//! How a `LazyVideo` loads.

use browser_tests::prelude::*;

use crate::support::*;

#[wasm_bindgen_test]
async fn a_far_video_requests_neither_poster_nor_media_until_it_is_near() {
    let (net, loads) = (Net::new(), Calls::<LoadEvent>::new());
    let stage = Stage::mount(html! { <>
        { spacer(FAR) }
        <LazyVideo src={net.asset("clip").webm().url()} poster={net.url("poster")} width={320} ratio={2.0} on_load={loads.callback()} />
    </> }).await;
    settle().await;
    assert!(net.log().hits.is_empty());
    assert_eq!(stage.rect("video").height(), 160.0);
    stage.scroll_into_view("video");
    until_state(&stage, "video", "loaded").await;
    until_eq(|| net.count("poster"), 1).await;
    assert_eq!(loads.last().unwrap().natural_size, Some((160, 90)));
    assert_eq!(stage.rect("video").height(), 160.0);
    assert!(video(&stage).paused());
}

#[wasm_bindgen_test]
async fn a_failed_source_gives_way_to_the_next_with_no_error() {
    let (net, (errors, on_error)) = (Net::new(), messages());
    let sources = vec![
        Source::new(net.url("unknown")).mime("video/x-unknown"),
        Source::new(net.asset("missing").status(404).url()).mime("video/webm"),
    ];
    let good = net.asset("good").webm().url();
    let stage = Stage::mount(
        html! { <LazyVideo {sources} src={good.clone()} trigger={Trigger::Eager} {on_error} /> },
    )
    .await;
    until_state(&stage, "video", "loaded").await;
    assert_eq!(video(&stage).current_src(), good);
    assert_eq!(
        (net.count("unknown"), net.count("missing"), errors.len()),
        (0, 1, 0)
    );
}

#[wasm_bindgen_test]
async fn bad_sources_give_one_error_and_the_poster_stays() {
    for last in ["video/webm", "video/x-unknown"] {
        let (net, (errors, on_error)) = (Net::new(), messages());
        let sources = vec![
            Source::new(net.asset("missing").status(404).url()).mime("video/webm"),
            Source::new(net.asset("garbage").garbage().url()).mime(last),
        ];
        let stage =
            Stage::mount(html! { <LazyVideo {sources} poster={net.url("poster")} {on_error} /> })
                .await;
        until_state(&stage, "video", "error").await;
        settle().await;
        assert_one(&errors, "missing");
        assert_eq!(
            (net.count("missing"), video(&stage).poster()),
            (1, net.url("poster"))
        );
    }
}

#[wasm_bindgen_test]
async fn a_fallback_plays_when_the_video_fails() {
    let net = Net::new();
    let backup = net.asset("backup").webm().url();
    let stage = Stage::mount(html! {
        <LazyVideo src={net.asset("missing").status(404).url()} fallbacks={vec![backup.clone().into()]} />
    }).await;
    until_state(&stage, "video", "loaded").await;
    assert_eq!(video(&stage).current_src(), backup);
}

#[wasm_bindgen_test]
async fn without_preloading_only_the_poster_is_fetched_until_it_plays() {
    for typed in [false, true] {
        let net = Net::new();
        let clip = net.asset("clip").webm().url();
        let sources = Vec::from_iter(typed.then(|| Source::new(clip.clone()).mime("video/webm")));
        let stage = Stage::mount(html! {
            <LazyVideo src={clip} {sources} poster={net.url("poster")} preload={Preload::None} muted=true />
        }).await;
        until_state(&stage, "video", "loaded").await;
        until_eq(|| net.count("poster"), 1).await;
        settle().await;
        assert_eq!(net.count("clip"), 0);
        let _ = video(&stage).play().unwrap();
        until("playback", || video(&stage).current_time() > 0.0).await;
    }
}

#[wasm_bindgen_test]
async fn hung_videos_and_frames_hold_no_queue_slot() {
    let net = Net::new();
    let page = |src: Option<String>| {
        html! {
            <LazyProvider concurrency={1}>
                <LazyVideo src={net.asset("clip").webm().hold().url()} />
                <LazyIframe src={net.asset("page").page().hold().url()} title="A page" />
                <LazyImg {src} alt="" width={40} height={30} />
            </LazyProvider>
        }
    };
    let stage = Stage::mount(page(None)).await;
    until_eq(|| net.log().open(), ["clip", "page"]).await;
    stage.render(page(Some(net.url("picture")))).await;
    until_state(&stage, "img", "loaded").await;
    assert_eq!(net.log().open(), ["clip", "page"]);
}

#[wasm_bindgen_test]
async fn a_new_poster_does_not_reload_the_video_but_a_new_source_does() {
    let (net, loads) = (Net::new(), Calls::new());
    let on_load = loads.map(|event: LoadEvent| event.url.unwrap().to_string());
    let [first, second] = ["first", "second"].map(|name| net.asset(name).webm().url());
    let clip = |src: &str, poster: &str| html! { <LazyVideo src={src.to_owned()} poster={net.url(poster)} on_load={on_load.clone()} /> };
    let stage = Stage::mount(clip(&first, "a")).await;
    until_eq(|| loads.len(), 1).await;
    stage.render(clip(&first, "b")).await;
    assert_eq!(video(&stage).poster(), net.url("b"));
    assert!(video(&stage).ready_state() > 0);
    stage.render(clip(&second, "b")).await;
    until_eq(|| loads.all(), [first.clone(), second.clone()]).await;
}

#[wasm_bindgen_test]
async fn an_html_placeholder_keeps_the_box_until_the_video_is_ready() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyVideo src={net.asset("clip").webm().hold().url()} width={320} height={180} placeholder={html! { "Wait" }} />
    }).await;
    stage
        .until_attr("span", "data-lazy-placeholder", "loading")
        .await;
    assert_eq!(
        (stage.rect("span").height(), stage.rect("video").height()),
        (180.0, 0.0)
    );
    net.release("clip");
    stage.until_count("span", 0).await;
    assert_eq!(stage.rect("video").height(), 180.0);
}

#[wasm_bindgen_test]
async fn unmounting_closes_a_stream_with_no_error_and_spares_another_user_of_the_url() {
    let (net, (errors, on_error)) = (Net::new(), messages());
    let src = net.asset("clip").webm().stall().url();
    let stage = Stage::empty();
    let baseline = spy::baseline().await;
    let clip = html! { <LazyVideo src={src.clone()} preload={Preload::Auto} autoplay=true muted=true {on_error} /> };
    stage.render(clip.clone()).await;
    until("the stream", || !net.log().open().is_empty()).await;
    stage.unmount().await;
    until("the connection to close", || net.log().open().is_empty()).await;
    until_eq(spy::live, baseline).await;

    let other = Stage::mount(html! { <LazyVideo {src} preload={Preload::Auto} /> }).await;
    stage.render(clip).await;
    until("both to start", || {
        [&stage, &other]
            .iter()
            .all(|stage| stage.attr("video", "src").is_some())
    })
    .await;
    stage.unmount().await;
    net.release("clip");
    until_state(&other, "video", "loaded").await;
    assert!(errors.is_empty());
}
