//! What `image` and `layout` stand for, as a server writes it.

use yew::prelude::*;
use yew_lazy::prelude::*;

use crate::support::{assert_has, assert_lacks, render};

const PLAIN: ImageAsset = ImageAsset::new("/shop/images/", "heron", 1200, 800)
    .with_files(&[400, 800, 1200], &["avif", "webp", "jpg"])
    .with_preview("data:image/webp;base64,UklG");
const HERON: &ImageAsset = &PLAIN;
const HERO: &ImageAsset = &PLAIN.preloaded("(min-width: 900px) 900px, 100vw");
const LOGO: &ImageAsset = &ImageAsset::new("/images/", "logo", 120, 40).with_files(&[], &["svg"]);

/// The value of an attribute of the `<img>`.
async fn attribute(html: Html, name: &str) -> String {
    let markup = render(html).await;
    let (_, image) = markup.split_once("<img").unwrap();
    let (_, value) = image.split_once(&format!(" {name}=\"")).unwrap_or_else(|| panic!("no {name} in {markup}"));
    value.split('"').next().unwrap().to_owned()
}

#[tokio::test]
async fn one_prop_gives_box_formats_widths_sizes_and_placeholder() {
    let markup = render(html! { <LazyImg image={HERON} alt="A heron" /> }).await;
    let [picture, avif, webp, image, _] = markup.split('<').skip(1).collect::<Vec<_>>()[..] else { panic!("{markup}") };
    let files =
        |kind: &str| [400, 800, 1200].map(|width| format!("/shop/images/heron-{width}.{kind} {width}w")).join(", ");
    let sizes = r#"sizes="auto, (min-width: 1200px) 1200px, 100vw""#;
    assert_has(picture, &[r#" style="display:contents;""#]);
    assert_has(avif, &[r#"type="image/avif""#, &files("avif"), sizes, " hidden"]);
    assert_has(webp, &[r#"type="image/webp""#, &files("webp"), sizes]);
    assert_has(image, &[&files("jpg"), sizes, r#"src="/shop/images/heron-1200.jpg""#, r#"loading="lazy""#]);
    assert_has(image, &[r#"width="1200""#, r#"height="800""#, ";height:auto;max-width:100%;", "base64,UklG"]);
}

#[tokio::test]
async fn a_single_file_is_a_plain_image() {
    let markup = render(html! { <LazyImg image={LOGO} alt="" /> }).await;
    assert_has(&markup, &[r#"src="/images/logo.svg""#, r#"width="120""#, r#"height="40""#]);
    assert_lacks(&markup, &["<picture", "srcset", "sizes", "background"]);
}

#[tokio::test]
async fn sizes_follow_the_layout_the_crop_and_the_trigger() {
    use ImageLayout as L;
    let cases = [
        (Some(L::fixed(300)), None, None, "300px"),
        (Some(L::fixed(300)), Some(1.0), None, "450px"),
        (Some(L::fixed(300)), Some(3.0), None, "300px"),
        (Some(L::constrained(600)), None, None, "auto, (min-width: 600px) 600px, 100vw"),
        (Some(L::constrained(600)), Some(1.0), Some(Trigger::Eager), "(min-width: 600px) 900px, 150vw"),
        (Some(L::full_width()), None, None, "auto, 100vw"),
        (Some(L::full_width()), None, Some(Trigger::Priority), "100vw"),
        (None, None, Some(Trigger::Priority), "(min-width: 1200px) 1200px, 100vw"),
    ];
    for (layout, ratio, trigger, sizes) in cases {
        let html = html! { <LazyImg image={HERON} {layout} {ratio} {trigger} alt="" /> };
        assert_eq!(attribute(html, "sizes").await, sizes, "{layout:?} {ratio:?}");
    }
}

#[tokio::test]
async fn a_preloaded_picture_has_priority_and_the_sizes_of_its_link() {
    let html = html! { <LazyImg image={HERO} layout={ImageLayout::full_width()} alt="" /> };
    assert_eq!(attribute(html.clone(), "sizes").await, "(min-width: 900px) 900px, 100vw");
    assert_eq!(attribute(html.clone(), "fetchpriority").await, "high");
    assert_lacks(&render(html).await, &["loading="]);
}

#[tokio::test]
async fn own_props_outrank_the_image_which_outranks_the_provider() {
    let provided =
        |html: Html| html! { <LazyProvider placeholder={Placeholder::color("teal")}>{ html }</LazyProvider> };
    assert_lacks(&render(provided(html! { <LazyImg image={HERON} alt="" /> })).await, &["teal"]);
    assert_has(&render(provided(html! { <LazyImg image={LOGO} alt="" /> })).await, &["teal"]);
    let markup = render(html! {
        <LazyImg image={HERO} sizes="33vw" trigger={Trigger::Near} placeholder={Placeholder::color("red")}
            fit={Fit::Contain} alt="" />
    })
    .await;
    assert_has(&markup, &[r#"sizes="33vw""#, r#"loading="lazy""#, ":red", "object-fit:contain"]);
    assert_lacks(&markup, &["UklG", "900px"]);
    assert_lacks(&render(html! { <LazyImg image={HERON} src="own.jpg" alt="" /> }).await, &["heron"]);
}

#[tokio::test]
async fn another_photo_can_serve_some_screens() {
    const TALL: &ImageAsset = &ImageAsset::new("/", "tall", 400, 800).with_files(&[400], &["webp", "jpg"]);
    let sources: Vec<Source> = TALL.sources().map(Source::portrait).collect();
    let markup = render(html! { <LazyImg image={HERON} {sources} alt="" /> }).await;
    let order = ["tall-400.webp", "tall-400.jpg", "heron-400.avif", "heron-400.webp", "heron-400.jpg"];
    assert!(order.map(|file| markup.find(file).unwrap()).is_sorted(), "{markup}");
    assert_eq!(markup.matches("(orientation: portrait)").count(), 2);
}

#[tokio::test]
async fn a_layout_serves_files_from_a_cdn() {
    let layout = ImageLayout::fixed(150);
    let srcset = Srcset::from_fn(layout.widths(), |width| format!("/a?w={width}"));
    let markup = render(html! { <LazyImg {layout} {srcset} ratio={1.5} alt="" /> }).await;
    assert_has(&markup, &["/a?w=150 150w, /a?w=300 300w", r#"sizes="150px""#, r#"width="150""#, r#"height="100""#]);
}

#[test]
fn layouts_list_their_widths_and_never_pass_the_original() {
    let widths = |layout: ImageLayout, original| layout.widths_up_to(original).collect::<Vec<_>>();
    assert_eq!(widths(ImageLayout::fixed(400), 5000), [400, 800]);
    assert_eq!(widths(ImageLayout::fixed(400), 300), [300]);
    assert_eq!(widths(ImageLayout::constrained(200), 5000), [200, 400]);
    assert_eq!(widths(ImageLayout::constrained(640), 5000), [640, 750, 828, 1080, 1280]);
    assert_eq!(widths(ImageLayout::constrained(800), 1000), [640, 750, 800, 828, 1000]);
    assert_eq!(widths(ImageLayout::full_width(), 5000), [640, 750, 828, 1080, 1280, 1668, 2048, 2560]);
    assert_eq!(ImageLayout::fixed(u32::MAX).widths().collect::<Vec<_>>(), [u32::MAX]);
    assert_eq!(ImageLayout::constrained(600).sizes(), Sizes::vw(100).when("(min-width: 600px)", "600px"));
}
