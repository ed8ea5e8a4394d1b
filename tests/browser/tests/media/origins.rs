//! A page from another origin never runs as ours, and is never asked for without consent.

use browser_tests::prelude::*;
use web_sys::{Blob, HtmlIFrameElement, Url};

use crate::support::*;

/// A file of the page's own origin, standing in for a proxy.
const PROXY: &str = "/faults.json";

fn page(net: &Net, name: &str) -> String {
    net.asset(name).page().url()
}

fn blob(kind: &str) -> Blob {
    eval(&format!("new Blob(['<p>A page'], {{ type: '{kind}' }})")).unchecked_into()
}

/// Answers with `answer`, and notes what it was asked for.
fn loader(asked: &Calls<String>, answer: Fetched) -> Loader {
    let asked = asked.clone();
    Loader::new(move |request: LoaderRequest| {
        asked.push(request.url.to_string());
        std::future::ready(Ok::<_, String>(answer.clone()))
    })
}

fn through_proxy() -> Vec<UrlRule> {
    vec![UrlRule::new(|url| format!("{PROXY}?url={url}"))]
}

/// The page can reach into a frame only if they share an origin.
fn assert_foreign(stage: &Stage) {
    for frame in stage.all("iframe, object") {
        let inside = frame
            .unchecked_ref::<HtmlIFrameElement>()
            .content_document();
        assert!(inside.is_none(), "{}", frame.outer_html());
    }
}

/// A frame of each kind, with the page of that name.
fn frames_of(net: &Net) -> Html {
    let [marked, plain, object] = ["marked", "plain", "object"].map(|name| page(net, name));
    let html = format!(
        "<iframe data-src={marked}></iframe><iframe src={plain}></iframe><object data-src={object}></object>"
    );
    html! { <><LazyIframe src={page(net, "typed")} title="A page" /><LazyContainer {html} /></> }
}

async fn until_all_load_from_their_origins(stage: &Stage, net: &Net) {
    stage.until_count("[data-lazy=loaded]", 4).await;
    until_eq(
        || net.log().sorted_names(),
        ["marked", "object", "plain", "typed"],
    )
    .await;
    assert_foreign(stage);
}

#[wasm_bindgen_test]
async fn an_inherited_loader_never_sees_a_frames_url() {
    let (net, asked) = (Net::new(), Calls::new());
    let loader = loader(&asked, Fetched::Blob(blob("text/html")));
    let stage =
        Stage::mount(html! { <LazyProvider {loader}>{ frames_of(&net) }</LazyProvider> }).await;
    until_all_load_from_their_origins(&stage, &net).await;
    assert_eq!(asked.all(), [""; 0]);
}

#[wasm_bindgen_test]
async fn a_rule_for_an_image_proxy_leaves_foreign_frames_alone() {
    let net = Net::new();
    let app =
        html! { <LazyProvider url_rules={through_proxy()}>{ frames_of(&net) }</LazyProvider> };
    let stage = Stage::mount(app).await;
    until_all_load_from_their_origins(&stage, &net).await;
}

#[wasm_bindgen_test]
async fn a_server_sends_no_frame_through_a_proxy_however_that_is_written() {
    for origin in [String::new(), window().origin()] {
        let net = Net::new();
        let url_rules = vec![UrlRule::new(move |url| {
            format!("{origin}{PROXY}?url={url}")
        })];
        let app = html! { <LazyProvider {url_rules}>{ frames_of(&net) }</LazyProvider> };
        let stage = serve(app.clone()).await;
        assert!(!stage.host().inner_html().contains(PROXY));
        hydrate(&stage, app).await;
        stage.until_count("[data-lazy=loaded]", 4).await;
        assert_foreign(&stage);
    }
}

#[wasm_bindgen_test]
async fn a_rule_may_still_move_a_frame_between_foreign_origins_or_within_ours() {
    let net = Net::new();
    let (from, to) = (page(&net, "from"), page(&net, "to"));
    let rule = UrlRule::new(move |_| to.clone()).when(|url| url.ends_with("from"));
    let stage = Stage::mount(html! {
        <LazyProvider url_rules={vec![rule, UrlRule::query("v", "7")]}>
            <LazyIframe src={from} title="Theirs" /><LazyIframe id="ours" src={PROXY} title="Ours" />
        </LazyProvider>
    })
    .await;
    until_eq(|| net.log().names(), ["to"]).await;
    stage
        .until_attr("#ours", "src", &format!("{PROXY}?v=7"))
        .await;
}

#[wasm_bindgen_test]
async fn neither_a_fallback_nor_a_retry_goes_through_the_proxy() {
    let net = Net::new();
    let retry = Retry::from_fn(|failed| {
        let plan = RetryPlan::new().url(format!("{PROXY}?url={}", failed.url));
        (failed.count == 1).then_some(plan)
    });
    let hung = net.asset("hung").page().hold().url();
    let events = Calls::new();
    let on_event = events.map(|event: LoadEvent| (event.kind, event.url.unwrap_or_default()));
    let _stage = Stage::mount(html! {
        <LazyProvider url_rules={through_proxy()} {retry} timeout={Duration::from_millis(100)}>
            <LazyIframe src={hung.clone()} fallbacks={vec![page(&net, "spare").into()]} title="A page" {on_event} />
        </LazyProvider>
    })
    .await;
    let started = || {
        let starts = events
            .all()
            .into_iter()
            .filter(|(kind, _)| *kind == LoadEventKind::Start);
        starts
            .take(3)
            .map(|(_, url)| url.to_string())
            .collect::<Vec<_>>()
    };
    until_eq(started, [hung.clone(), hung, page(&net, "spare")]).await;
}

#[wasm_bindgen_test]
async fn a_frames_own_loader_cannot_give_a_foreign_page_our_origin() {
    let net = Net::new();
    let made = Url::create_object_url_with_blob(&blob("text/html")).unwrap();
    let kinds = [
        "text/html",
        "image/svg+xml",
        "",
        "application/pdf;x=y,text/html",
    ];
    let urls = [
        made.clone(),
        PROXY.into(),
        format!(" {}", made.replace("blob", "BLOB")),
    ];
    let answers = kinds.map(|kind| Fetched::Blob(blob(kind))).into_iter();
    for answer in answers.chain(urls.map(|url| Fetched::Url(url.into()))) {
        for src in [page(&net, "a"), "data:text/html,A page".into()] {
            let ((errors, on_error), loader) = (messages(), loader(&Calls::new(), answer.clone()));
            let stage =
                Stage::mount(html! { <LazyIframe {src} title="A page" {loader} {on_error} /> })
                    .await;
            until_state(&stage, "iframe", "error").await;
            assert_one(&errors, "origin");
            assert_eq!(stage.attr("iframe", "src"), None);
        }
    }
    Url::revoke_object_url(&made).unwrap();
}

#[wasm_bindgen_test]
async fn a_frames_own_loader_may_sign_a_url_fetch_our_page_or_fetch_a_pdf() {
    let net = Net::new();
    // The sandbox keeps a browser with no viewer from saving the file.
    for (src, answer, start) in [
        (
            page(&net, "a"),
            Fetched::Url(page(&net, "signed").into()),
            "http",
        ),
        (PROXY.into(), Fetched::Blob(blob("text/html")), "blob:"),
        (
            page(&net, "a"),
            Fetched::Blob(blob("application/pdf")),
            "blob:",
        ),
    ] {
        let asked = Calls::new();
        let loader = loader(&asked, answer);
        let stage = Stage::mount(
            html! { <LazyIframe src={src.clone()} title="A page" sandbox="" {loader} /> },
        )
        .await;
        let url = until_some("a URL", || stage.attr("iframe", "src")).await;
        assert!(url.starts_with(start) && url != src, "{url}");
        assert_eq!(asked.all(), [src]);
    }
}

fn behind_facade(src: Option<String>, fallbacks: &[String]) -> Html {
    let fallbacks: Vec<AttrValue> = fallbacks.iter().cloned().map(Into::into).collect();
    html! { <LazyIframe {src} {fallbacks} title="A page" facade={html! { "Show" }} /> }
}

#[wasm_bindgen_test]
async fn a_new_origin_needs_a_new_press_and_a_new_path_does_not() {
    let net = Net::new();
    let [first, other, spare] = ["a", "b", "c"].map(|name| page(&net, name));
    let stage = Stage::mount(behind_facade(Some(first.clone()), &[])).await;
    stage.get("button").click();
    until_state(&stage, "iframe", "loaded").await;
    stage
        .render(behind_facade(Some(format!("{first}?page=2")), &[]))
        .await;
    until_eq(|| net.log().names(), ["a", "a"]).await;

    stage.render(behind_facade(Some(other.clone()), &[])).await;
    settle().await;
    assert_eq!((net.count("b"), stage.count("iframe")), (0, 0));
    stage.get("button").click();
    until_state(&stage, "iframe", "loaded").await;
    assert_eq!(net.count("b"), 1);

    stage.render(behind_facade(Some(other), &[spare])).await;
    assert_eq!((stage.count("button"), stage.count("iframe")), (1, 0));
}

#[wasm_bindgen_test]
async fn a_press_that_comes_before_the_source_holds_for_that_source_alone() {
    let net = Net::new();
    let stage = Stage::mount(behind_facade(None, &[])).await;
    stage.get("button").click();
    stage.until_count("iframe", 1).await;
    stage
        .render(behind_facade(Some(page(&net, "a")), &[]))
        .await;
    until_state(&stage, "iframe", "loaded").await;
    for src in [None, Some(page(&net, "b"))] {
        stage.render(behind_facade(src, &[])).await;
    }
    settle().await;
    assert_eq!(
        (net.log().names(), stage.count("button")),
        (vec!["a".into()], 1)
    );
}

#[wasm_bindgen_test]
async fn a_hydrated_facade_can_come_back() {
    let net = Net::new();
    let app = |name| behind_facade(Some(page(&net, name)), &[]);
    let stage = serve(app("a")).await;
    hydrate(&stage, app("a")).await;
    for next in ["b", "c"] {
        stage.get("button").click();
        until_state(&stage, "iframe", "loaded").await;
        render_hydrated(&stage, app(next)).await;
    }
    assert_eq!(net.log().names(), ["a", "b"]);
    assert_eq!(stage.host().children().length(), 1);
}
