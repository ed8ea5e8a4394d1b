//! What has loaded on this page, and comes back.

use super::film::{Film, find, style};
use super::*;

/// Each kind of picture, then a long way, then each kind again.
fn page(net: &Net) -> Html {
    let url = |name: String| net.asset(&name).cacheable().url();
    let pictures = |place: &str| {
        let srcset = format!("{} 400w", url(format!("{place}-set")));
        let raw = format!(
            "<img width=40 height=30 data-src='{}'>",
            url(format!("{place}-raw"))
        );
        html! {
            <div id={place.to_owned()}>
                <LazyImg src={url(format!("{place}-src"))} alt="" width={40} height={30} />
                <LazyImg {srcset} sizes="40px" alt="" width={40} height={30} />
                <Hooked src={url(format!("{place}-hook"))} />
                <LazyBackground src={url(format!("{place}-back"))} style="height: 30px" />
                <LazyContainer html={raw} />
            </div>
        }
    };
    html! {
        <LazyProvider placeholder={Placeholder::color("red")} reveal={Reveal::Fade(Duration::from_millis(20))}>
            { pictures("top") }{ spacer(FAR) }{ pictures("bottom") }
        </LazyProvider>
    }
}

#[derive(Properties, PartialEq)]
struct HookedProps {
    src: String,
}

#[component]
fn Hooked(props: &HookedProps) -> Html {
    let image = use_lazy_image(props.src.clone());
    html! { <img ref={image.node_ref()} alt="" width="40" height="30" /> }
}

/// Loads the whole page and leaves it. What it returns keeps the files in the browser's memory.
async fn visit(net: &Net) -> (Stage, Vec<web_sys::HtmlImageElement>) {
    let stage = Stage::mount(page(net)).await;
    stage.until_count("[data-lazy=loaded]", 5).await;
    stage.scroll_into_view("#bottom");
    stage.until_count("[data-lazy=loaded]", 10).await;
    let keep = |name: String| {
        let image = web_sys::HtmlImageElement::new().unwrap();
        image.set_src(&net.asset(&name).cacheable().url());
        image
    };
    let kept = net.log().names().into_iter().map(keep).collect();
    stage.render(Html::default()).await;
    scroll_to(0);
    (stage, kept)
}

#[wasm_bindgen_test]
async fn every_kind_is_there_in_the_first_paint_wherever_the_scroll_is_restored_to() {
    let net = Net::new();
    let (stage, _kept) = visit(&net).await;
    let film = Film::start(|| {
        let background = style(&find("#bottom div")?, "background-image");
        let painted = "$$ => $$.filter((image) => image.naturalWidth > 1).length";
        let painted = eval(&format!(
            "({painted})([...document.querySelectorAll('[data-stage] img')])"
        ));
        let waiting = find("[data-lazy]:not([data-lazy=loaded]), [data-lazy][style*=red]");
        Some((
            painted.as_f64()?,
            background.contains("bottom-back"),
            waiting.is_some(),
        ))
    });
    stage.render(page(&net)).await;
    for frame in film.end().await {
        assert_eq!(frame, (8.0, true, false));
    }
    assert_eq!(eval("document.getAnimations().length"), 0);
    quiet().await;
    assert_eq!(net.log().hits.len(), 10);
}

#[wasm_bindgen_test]
async fn what_the_cache_has_lost_is_not_asked_for_from_afar() {
    let net = Net::new();
    let (stage, _kept) = visit(&net).await;
    // No script can empty the cache, so the question that is put to it is answered with no.
    let _lost = Patch::set(
        "document.createElement",
        "(tag) => { const made = Document.prototype.createElement.call(document, tag);
            return Object.defineProperty(made, 'complete', { get() { return this.isConnected &&
                Reflect.get(HTMLImageElement.prototype, 'complete', this) } }) }",
    );
    stage.render(page(&net)).await;
    stage.until_count("#top [data-lazy=loaded]", 5).await;
    quiet().await;
    assert_eq!(stage.count("#bottom [data-lazy=idle]"), 5);
    assert!(!stage.get("#bottom").inner_html().contains(" src=\"http"));
}

#[wasm_bindgen_test]
async fn a_picture_that_waits_to_be_asked_or_for_a_delay_still_waits() {
    let net = Net::new();
    let view = |trigger: Trigger| html! { <LazyImg src={net.url("a")} alt="" {trigger} /> };
    let first = Stage::mount(view(Trigger::Near)).await;
    first.until_attr("img", "data-lazy", "loaded").await;
    let second = Stage::mount(view(Trigger::Manual)).await;
    let third = Stage::mount(
        html! { <LazyImg src={net.url("a")} alt="" delay={Duration::from_secs(600)} /> },
    )
    .await;
    quiet().await;
    for stage in [third, second] {
        assert_eq!(stage.attr("img", "data-lazy").unwrap(), "idle");
    }
}

#[wasm_bindgen_test]
async fn a_large_view_does_not_settle_for_the_file_of_a_thumbnail() {
    let net = Net::new();
    let srcset = format!("{} 100w, {} 900w", net.url("small"), net.url("large"));
    let view = |sizes: &'static str| html! { <LazyImg srcset={srcset.clone()} {sizes} alt="" /> };
    let thumbnail = Stage::mount(view("50px")).await;
    thumbnail.until_attr("img", "data-lazy", "loaded").await;
    let large = Stage::mount(view("800px")).await;
    large.until_attr("img", "data-lazy", "loaded").await;
    let image: web_sys::HtmlImageElement = large.get_as("img");
    assert!(image.current_src().ends_with("large"));
}

#[wasm_bindgen_test]
async fn a_section_and_a_poster_on_screen_do_not_wait_for_the_first_paint() {
    let net = Net::new();
    let film = Film::start(|| {
        let poster = find("video")?.has_attribute("poster");
        // Yew renders the children at once, unless it is pausing after a long render.
        let begun = |id| {
            find(id)?
                .get_attribute("data-lazy")
                .map(|state| state != "idle")
        };
        Some((poster, begun("#near")?, begun("#far")?))
    });
    let section =
        |id: &'static str| html! { <LazyMount {id} style="height: 20px"><b /></LazyMount> };
    let _stage = Stage::mount(html! { <>
        <LazyVideo poster={net.url("poster")} width={40} height={30} />
        { section("near") }{ spacer(FAR) }{ section("far") }
    </> })
    .await;
    assert_eq!(film.end().await[0], (true, true, false));
}
