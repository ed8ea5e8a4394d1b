//! What the browser makes of the placeholders that are built from text.

use browser_tests::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use crate::support::*;

const REFERENCE: &str =
    include_str!("../../../../crates/yew-lazy/src/source/hash/reference/pixels.txt");

/// The RGBA pixels of the background that a waiting picture gets from `placeholder`.
async fn painted(placeholder: Placeholder, width: u32, height: u32) -> Vec<u8> {
    let stage = Stage::mount(
        html! { <LazyImg src="unused" alt="" trigger={Trigger::Never} {placeholder} /> },
    )
    .await;
    let css = stage.style("img", "background-image");
    let image = HtmlImageElement::new().unwrap();
    image.set_src(
        css.strip_prefix("url(\"")
            .unwrap()
            .strip_suffix("\")")
            .unwrap(),
    );
    JsFuture::from(image.decode()).await.expect("a picture");
    let canvas: HtmlCanvasElement = document()
        .create_element("canvas")
        .unwrap()
        .unchecked_into();
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d").unwrap().unwrap().unchecked_into();
    let (width, height) = (f64::from(width), f64::from(height));
    context
        .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)
        .unwrap();
    context
        .get_image_data(0.0, 0.0, width, height)
        .unwrap()
        .data()
        .0
}

#[wasm_bindgen_test]
async fn hashes_are_painted_with_the_pixels_of_their_reference_packages() {
    assert_eq!(REFERENCE.lines().count(), 6);
    for line in REFERENCE.lines() {
        let row: Vec<&'static str> = line.split(' ').collect();
        let placeholder = match row[0] {
            "blurhash" => Placeholder::blurhash(row[1]),
            _ => Placeholder::thumbhash(row[1]),
        };
        let got = painted(
            placeholder,
            row[2].parse().unwrap(),
            row[3].parse().unwrap(),
        )
        .await;
        let expected: Vec<u8> = window()
            .atob(row[4])
            .unwrap()
            .chars()
            .map(|byte| byte as u8)
            .collect();
        assert_eq!(got.len(), expected.len());
        for (got, expected) in got.chunks(4).zip(expected.chunks(4)) {
            // A canvas keeps colours multiplied by alpha, so they are compared that way.
            let seen = |pixel: &[u8], channel: usize| {
                u32::from(pixel[channel]) * u32::from(pixel[3]) / 255
            };
            let close =
                (0..3).all(|channel| seen(got, channel).abs_diff(seen(expected, channel)) <= 3);
            assert!(
                close && got[3].abs_diff(expected[3]) <= 2,
                "{}: {got:?} for {expected:?}",
                row[1]
            );
        }
    }
}

#[wasm_bindgen_test]
async fn an_inline_picture_is_blurred_within_the_background() {
    let halves = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='200' height='100'>\
        <path d='M0 0h200v100H0z'/><path fill='%23fff' d='M100 0h100v100H100z'/></svg>";
    let row = |pixels: Vec<u8>| {
        pixels
            .chunks(4)
            .skip(200 * 50)
            .take(200)
            .map(<[u8]>::to_vec)
            .collect::<Vec<_>>()
    };
    let greys = |row: &[Vec<u8>]| {
        row[50..150]
            .iter()
            .filter(|pixel| (30..225).contains(&pixel[0]))
            .count()
    };
    let sharp = row(painted(Placeholder::image(halves), 200, 100).await);
    let blurred = row(painted(Placeholder::blur(halves), 200, 100).await);
    assert!(
        greys(&sharp) <= 2 && greys(&blurred) >= 10,
        "{} and {}",
        greys(&sharp),
        greys(&blurred)
    );
    assert!(
        blurred.iter().all(|pixel| pixel[3] == 255),
        "the edges fade"
    );
}

#[wasm_bindgen_test]
async fn a_providers_derived_placeholder_uses_the_poster_and_never_a_video_or_a_page() {
    let net = Net::new();
    let (clip, page) = (net.url("clip"), net.url("page"));
    let html = format!(
        "<video data-src={clip} data-poster={}></video><iframe data-src={page}></iframe>",
        net.url("raw")
    );
    let _stage = Stage::mount(html! {
        <LazyProvider trigger={Trigger::Manual} placeholder={Placeholder::derived(UrlRule::query("w", "24"))}>
            <LazyVideo src={clip} poster={net.url("poster")} /><LazyIframe src={page} title="A page" /><LazyContainer {html} />
        </LazyProvider>
    }).await;
    until_eq(|| net.log().sorted_names(), ["poster", "raw"]).await;
    settle().await;
    let queries: Vec<_> = net.log().hits.into_iter().map(|hit| hit.query).collect();
    assert_eq!(queries, ["w=24", "w=24"]);
}

#[wasm_bindgen_test]
async fn a_derived_placeholder_shows_until_the_picture_has_loaded() {
    let net = Net::new();
    let (full, small) = (net.asset("full").hold().url(), net.url("small (1)"));
    let expected = full.clone();
    let rule = UrlRule::new(move |url| {
        if url == expected {
            small.clone()
        } else {
            url.into()
        }
    });
    let stage = Stage::mount(html! {
        <LazyImg src={full} placeholder={Placeholder::derived(rule)} alt="" width={40} height={30} />
    }).await;
    until_eq(|| net.log().sorted_names(), ["full", "small (1)"]).await;
    net.release("full");
    until_state(&stage, "img", "loaded").await;
    assert_eq!(stage.style("img", "background-image"), "none");
}
