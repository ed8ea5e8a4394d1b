//! What a native server sends for backgrounds, videos, frames and raw HTML.

use yew::prelude::*;
use yew_lazy::prelude::*;

use crate::support::{assert_has, render};

async fn assert_sends(html: Html, parts: &[&str]) {
    assert_has(&render(html).await, parts);
}

#[tokio::test]
async fn a_background_is_an_inline_style_that_is_sharp_on_any_screen() {
    let hero = html! {
        <LazyBackground src="a\".jpg" srcset="b.jpg 2x" layers="linear-gradient(red, blue)" style="top:0">{ "Hello" }</LazyBackground>
    };
    let style = "style=\"top:0;background-image:linear-gradient(red, blue), \
        image-set(url(&quot;a\\&quot;.jpg&quot;) 1x, url(&quot;b.jpg&quot;) 2x)\"";
    assert_sends(hero, &[style, ">Hello</div>"]).await;
}

#[tokio::test]
async fn a_video_has_its_poster_and_sources_and_preloads_nothing() {
    let sources = vec![Source::new("a.webm").mime("video/webm")];
    let video = html! { <LazyVideo {sources} src="a.mp4" poster="a.jpg" preload={Preload::Auto} /> };
    let sources = r#"<source type="video/webm" src="a.webm"><source src="a.mp4"></video>"#;
    assert_sends(video, &[r#"preload="none" poster="a.jpg""#, sources]).await;
}

#[tokio::test]
async fn a_frame_is_left_to_the_browsers_lazy_loading() {
    let frame = html! { <LazyIframe src="map.html" title="A map" /> };
    assert_sends(frame, &[r#"<iframe title="A map" loading="lazy" src="map.html"></iframe>"#]).await;
}

#[tokio::test]
async fn a_facade_is_a_button_and_a_link() {
    let frame = html! { <LazyIframe src="map?a&\"" title="A map" facade={html! { "Show" }} /> };
    let link = r#">Show</button><noscript><a href="map?a&amp;&quot;">A map</a></noscript>"#;
    assert_sends(frame, &[link]).await;
}

#[tokio::test]
async fn marked_html_gains_real_attributes() {
    let article = html! { <LazyContainer html="<p>At dawn</p><img data-src=a.jpg>" /> };
    assert_sends(article, &[r#"<p>At dawn</p><img loading="lazy" src="a.jpg" "#, r#" data-src="a.jpg">"#]).await;
}
