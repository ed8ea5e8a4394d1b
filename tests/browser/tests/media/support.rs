use browser_tests::prelude::*;
use web_sys::{Element, HtmlIFrameElement, HtmlVideoElement};
use yew::LocalServerRenderer;

/// Further from the screen than any margin or look-ahead reaches.
pub const FAR: i32 = 12_000;

pub async fn until_state(stage: &Stage, selector: &str, state: &str) {
    stage.until_attr(selector, "data-lazy", state).await;
}

/// Keeps the messages of `on_error`.
pub fn messages() -> (Calls<String>, Callback<yew_lazy::Error>) {
    let calls = Calls::new();
    let on_error = calls.map(|error: yew_lazy::Error| error.to_string());
    (calls, on_error)
}

#[track_caller]
pub fn assert_one(messages: &Calls<String>, cause: &str) {
    let all = messages.all();
    assert!(
        all.len() == 1 && all[0].contains(cause),
        "wanted `{cause}`, got {all:?}"
    );
}

/// A picture that loads wherever it is. Once it has, earlier requests have reached the server too.
pub async fn settle() {
    frames(5).await;
    let net = Net::new();
    let image = web_sys::HtmlImageElement::new().unwrap();
    image.set_src(&net.url("marker"));
    until("the marker", || image.natural_width() > 0).await;
    frames(2).await;
}

pub fn video(stage: &Stage) -> HtmlVideoElement {
    stage.get_as("video")
}

/// A viewport that a test can resize: a frame to render into.
pub struct Pane {
    frame: HtmlIFrameElement,
    host: Element,
}

impl Pane {
    pub async fn new(width: u32, height: u32) -> Self {
        let frame: HtmlIFrameElement = document()
            .create_element("iframe")
            .unwrap()
            .unchecked_into();
        let host = document().create_element("div").unwrap();
        let pane = Self { frame, host };
        pane.resize(width, height);
        pane.frame
            .set_srcdoc("<!doctype html><body id=pane style='margin: 0'>");
        document()
            .body()
            .unwrap()
            .append_child(&pane.frame)
            .unwrap();
        let body = until_some("the pane", || {
            pane.frame.content_document()?.get_element_by_id("pane")
        })
        .await;
        body.append_child(&pane.host).unwrap();
        frames(1).await;
        pane
    }

    pub fn resize(&self, width: u32, height: u32) {
        let style = format!(
            "position: fixed; top: 0; left: 0; border: 0; width: {width}px; height: {height}px"
        );
        self.frame.set_attribute("style", &style).unwrap();
    }

    pub fn show(&self, html: Html) -> Html {
        create_portal(html, self.host.clone())
    }

    pub fn get<T: JsCast>(&self, selector: &str) -> T {
        self.host
            .query_selector(selector)
            .unwrap()
            .unwrap()
            .unchecked_into()
    }
}

impl Drop for Pane {
    fn drop(&mut self) {
        self.frame.remove();
    }
}

#[derive(Properties, PartialEq)]
struct PageProps {
    html: Html,
}

#[component]
fn Page(props: &PageProps) -> Html {
    props.html.clone()
}

/// What a server sends for `html`. The library takes a missing `Window` for a server.
pub async fn server_html(html: Html) -> String {
    let _server = Patch::remove("Window");
    let renderer = LocalServerRenderer::<Page>::with_props(PageProps { html });
    renderer.render().await
}

/// Shows what a server sends for `html`.
pub async fn serve(html: Html) -> Stage {
    let stage = Stage::server_render(html! { "@page" }).await;
    let (host, markup) = (stage.host(), server_html(html).await);
    host.set_inner_html(&host.inner_html().replace("@page", &markup));
    stage
}

pub async fn hydrate(stage: &Stage, html: Html) {
    stage.hydrate(html! { <Page {html} /> }).await;
}

/// Renders `html` over what was hydrated.
pub async fn render_hydrated(stage: &Stage, html: Html) {
    stage.render(html! { <Page {html} /> }).await;
}
