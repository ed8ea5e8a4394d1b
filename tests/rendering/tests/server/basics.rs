//! Every hook and component renders on a native server, where any call into the browser panics.

use std::time::Duration;

use yew::prelude::*;
use yew_lazy::prelude::*;

use crate::support::{assert_has, assert_lacks, render};

#[tokio::test]
async fn a_picture_is_one_real_lazy_image_over_its_placeholder() {
    let markup = render(html! {
        <LazyImg src="a.jpg" srcset="a.jpg 400w, b.jpg 800w" sizes="50vw" alt="A heron"
            width={320} height={240} placeholder={Placeholder::color("#789")} />
    })
    .await;
    assert!(markup.starts_with("<img"), "{markup}");
    assert_eq!(markup.matches('<').count(), 1, "{markup}");
    let sources = [r#" src="a.jpg""#, "a.jpg 400w", "b.jpg 800w", "50vw"];
    assert_has(&markup, &sources);
    assert_has(&markup, &[r#"width="320""#, r#"height="240""#, "#789"]);
    assert_has(&markup, &[r#"alt="A heron""#, r#"loading="lazy""#]);
}

#[tokio::test]
async fn a_priority_picture_is_not_lazy() {
    let markup = render(html! { <LazyImg src="a.jpg" alt="" trigger={Trigger::Priority} /> }).await;
    assert_has(&markup, &["a.jpg", r#"fetchpriority="high""#]);
    assert_lacks(&markup, &[r#"loading="lazy""#]);
}

#[tokio::test]
async fn sources_come_before_their_image() {
    let sources = vec![Source::new("a.avif").mime("image/avif")];
    let markup = render(html! { <LazyImg src="a.jpg" {sources} alt="" /> }).await;
    let (before, image) = markup.split_once("<img").unwrap();
    assert_has(before, &["<picture", "<source", "a.avif", "image/avif"]);
    assert_has(image, &["a.jpg", "</picture>"]);
}

#[tokio::test]
async fn what_the_browser_must_not_fetch_unasked_has_no_url() {
    let loader = Loader::new(|_| async { Err::<Fetched, _>("never called") });
    let markup = render(html! {
        <>
            <LazyImg src="secret" alt="Manual" trigger={Trigger::Manual} />
            <LazyImg src="secret" alt="Guarded" {loader} />
            <LazyProvider trigger={Trigger::Never}>
                <LazyBackground src="secret" />
                <LazyIframe src="secret" title="A map" />
                <LazyVideo src="secret" poster="secret" />
            </LazyProvider>
        </>
    })
    .await;
    assert_has(&markup, &["Manual", "Guarded", "<iframe", "<video"]);
    assert_lacks(&markup, &["secret"]);
}

#[tokio::test]
async fn text_stays_text_and_is_encoded_once() {
    let odd = r#"a"><b>&c%20(1);.jpg"#;
    let markup = render(html! {
        <>
            <LazyImg src={odd} alt={odd} placeholder={Placeholder::image(odd)} />
            <LazyBackground src={odd} />
            <LazyIframe src={odd} title={odd} facade={html! { "Show" }} />
        </>
    })
    .await;
    assert_has(&markup, &[r#"alt="a&quot;&gt;&lt;b&gt;&amp;c%20(1);.jpg""#]);
    assert_lacks(&markup, &["<b>", "&amp;amp;", "%2520"]);
}

#[tokio::test]
async fn other_media_are_sent_ready_for_a_reader_without_scripts() {
    let background = render(html! { <LazyBackground src="a.jpg">{ "Over" }</LazyBackground> }).await;
    assert_has(&background, &["background-image", "a.jpg", "Over"]);

    let frame = render(html! { <LazyIframe src="map.html" title="A map" /> }).await;
    assert_has(&frame, &[r#"src="map.html""#, r#"loading="lazy""#]);

    let facade = html! { "Show" };
    let button = render(html! { <LazyIframe src="map.html" title="A map" {facade} /> }).await;
    assert_has(&button, &["<button", r#"href="map.html""#]);
    assert_lacks(&button, &["<iframe"]);

    let video = render(html! { <LazyVideo src="a.webm" poster="a.jpg" /> }).await;
    assert_has(&video, &["a.webm", r#"poster="a.jpg""#, r#"preload="none""#]);

    let raw = render(html! { <LazyContainer html={r#"<img data-src="a.jpg" alt="">"#} /> }).await;
    // HTML lets a plain value go without quotes.
    assert_has(&raw.replace('"', ""), &[" src=a.jpg", " loading=lazy"]);
}

#[tokio::test]
async fn deferred_children_are_sent_only_on_request() {
    let section = |prerender: bool| {
        render(html! { <LazyMount {prerender} placeholder={html! { "Soon" }}>{ "Chart" }</LazyMount> })
    };
    let (deferred, sent) = (section(false).await, section(true).await);
    assert_has(&deferred, &["Soon"]);
    assert_lacks(&deferred, &["Chart"]);
    assert_has(&sent, &["Chart"]);
    assert_lacks(&sent, &["Soon"]);
}

#[tokio::test]
async fn watchers_send_their_children_and_report_nothing() {
    let batch = ExposureBatch::new(|_: Vec<ExposureEvent>| panic!("a batch on a server"));
    let on_expose = Callback::from(|_| panic!("an exposure on a server"));
    let render_state = |view: Visibility| html! { { format!("{:?}", view.state()) } };
    let markup = render(html! {
        <LazyProvider exposure_batch={batch} concurrency={2} crawler={|_: String| true}>
            <LazyGroup>
                <VisibilityObserver tag="section" render={render_state} />
                <Exposure dwell={Duration::from_secs(1)} {on_expose}>{ "Offer" }</Exposure>
            </LazyGroup>
        </LazyProvider>
    })
    .await;
    assert_has(&markup, &["<section", "Unknown", "Offer"]);
}

#[tokio::test]
async fn bad_options_still_send_the_content() {
    let markup = render(html! {
        <LazyProvider concurrency={0}>
            <LazyImg src="a.jpg" srcset="b.jpg wide" alt="" margin="2em" width={0} ratio={f64::NAN} />
            <VisibilityObserver tag="no tag" threshold={1.5}>{ "Watched" }</VisibilityObserver>
            <Exposure threshold={f64::NAN}>{ "Counted" }</Exposure>
        </LazyProvider>
    })
    .await;
    assert_has(&markup, &["a.jpg", "Watched", "Counted"]);
    assert_lacks(&markup, &["no tag", "NaN"]);
}

#[component]
fn EveryHook() -> Html {
    let no_page = |_| async { Err::<NextPage, _>("never asked") };
    let view = use_in_view();
    let assumed = use_in_view_with_options(InViewOptions::new().initial(true));
    let quiet = use_on_in_view(InViewOptions::new());
    let feed = use_infinite_scroll(no_page);
    let early_feed = use_infinite_scroll_with_options(no_page, InViewOptions::new().margin("50%"));
    let exposure = use_exposure(|_| panic!("an exposure on a server"));
    let preset = use_exposure_with_options(ExposureOptions::display());
    let exposures = use_exposure_scope();
    let image = use_lazy_image("a.jpg");
    let staged = use_lazy_image_with_options("b.jpg", LoadOptions::new().stage(1));
    let lazy = use_lazy();
    let progress = use_lazy_progress();

    // Handles may be used while rendering, too.
    view.pause();
    view.resume();
    exposure.reset();
    exposures.reset_all();
    exposures.flush();
    image.load();
    lazy.recheck();
    lazy.load_all();

    let facts = format!(
        "in view {} {}, pages {} {}, images {} {}, loads {}",
        view.in_view(),
        assumed.in_view(),
        feed.pages(),
        early_feed.pages(),
        image.state().as_str(),
        staged.state().as_str(),
        progress.total(),
    );
    html! { <p ref={quiet}><b ref={preset.node_ref()}>{ facts }</b></p> }
}

#[tokio::test]
async fn every_hook_gives_its_starting_state() {
    let expected = "<p><b>in view false true, pages 0 0, images idle idle, loads 0</b></p>";
    assert_eq!(render(html! { <EveryHook /> }).await, expected);
    let provided = html! { <LazyProvider><EveryHook /></LazyProvider> };
    assert_eq!(render(provided).await, expected);
}

seeded::proptest! {
    #![proptest_config(seeded::seeded(1))]

    #[test]
    fn any_tag_and_attribute_name_give_one_element_around_the_children(
        tag in r#"(p|img|script|textarea|[a<>/ "=-]|(?s:.)){0,4}"#,
        name in r#"(data-|[a<>/ "=:]|(?s:.)){0,4}"#,
    ) {
        let html = html! { <VisibilityObserver {tag} attrs={[(name, "\"><b>")]}>{ "Child" }</VisibilityObserver> };
        let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
        let markup = runtime.block_on(render(html));
        let count = |mark: char| markup.matches(mark).count();
        seeded::prop_assert!(markup.contains(">Child</") && count('<') == 2 && count('>') == 2, "{}", markup);
        seeded::prop_assert_eq!(count('"'), 2 * count('='), "{}", markup);
    }
}
