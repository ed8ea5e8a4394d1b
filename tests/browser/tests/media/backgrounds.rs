use browser_tests::prelude::*;
use web_sys::HtmlElement;

use crate::support::*;

const BOX: &str = "width: 300px; height: 150px";
const SHADE: &str = "linear-gradient(rgb(1, 2, 3), rgb(4, 5, 6))";

fn image(stage: &Stage) -> String {
    stage.style("#hero", "background-image")
}

fn url(net: &Net, name: &str) -> String {
    format!("url(\"{}\")", net.url(name))
}

/// The names of the files that were asked for. Some engines ask again for CSS after the probe.
fn files(net: &Net) -> Vec<String> {
    let mut names = net.log().sorted_names();
    names.dedup();
    names
}

#[wasm_bindgen_test]
async fn a_far_background_waits_behind_its_placeholder_and_then_loads() {
    let (net, loads) = (Net::new(), Calls::<LoadEvent>::new());
    let src = net.asset("a").hold().size(64, 48).url();
    let stage = Stage::mount(html! { <>
        { spacer(FAR) }
        <LazyBackground id="hero" tag="section" style={BOX} src={src.clone()} layers={SHADE} fit={Fit::Contain}
            placeholder={Placeholder::color("rgb(7, 8, 9)")} on_load={loads.callback()}>{ "Hello" }</LazyBackground>
    </> }).await;
    settle().await;
    assert_eq!((net.count("a"), stage.text("section")), (0, "Hello".into()));
    stage.scroll_into_view("#hero");
    until_state(&stage, "#hero", "loading").await;
    assert_eq!(image(&stage), format!("{SHADE}, none"));
    assert_eq!(stage.style("#hero", "background-color"), "rgb(7, 8, 9)");
    net.release("a");
    until_state(&stage, "#hero", "loaded").await;
    assert_eq!(image(&stage), format!("{SHADE}, url(\"{src}\")"));
    assert_eq!(stage.style("#hero", "background-color"), "rgba(0, 0, 0, 0)");
    assert!(
        stage
            .style("#hero", "background-size")
            .starts_with("contain")
    );
    assert_eq!(loads.last().unwrap().natural_size, Some((64, 48)));
}

#[wasm_bindgen_test]
async fn a_resize_fetches_only_the_matching_file_and_the_gradient_stays() {
    let (net, pane) = (Net::new(), Pane::new(500, 300).await);
    let medium = net.asset("md").hold().url();
    let sources = vec![
        Source::new(net.url("sm")).breakpoint("sm"),
        Source::new(medium.clone()).breakpoint("md"),
        Source::new(net.url("lg")).breakpoint("lg"),
    ];
    let _stage = Stage::mount(pane.show(html! {
        <LazyBackground id="hero" style={BOX} src={net.url("base")} {sources} layers={SHADE} trigger={Trigger::Eager} />
    })).await;
    let hero: HtmlElement = pane.get("#hero");
    let image = || hero.style().get_property_value("background-image").unwrap();
    let small = format!("{SHADE}, {}", url(&net, "sm"));
    until_eq(image, small.clone()).await;
    assert_eq!(files(&net), ["sm"]);
    pane.resize(800, 300);
    until("the larger file", || net.count("md") > 0).await;
    assert_eq!(image(), small);
    net.release("md");
    until_eq(image, format!("{SHADE}, url(\"{medium}\")")).await;
    assert_eq!(files(&net), ["md", "sm"]);
}

#[wasm_bindgen_test]
async fn the_best_fit_is_upgraded_when_the_box_grows() {
    let net = Net::new();
    let candidates = Candidates::new(
        [("s", 200), ("m", 400), ("l", 1200)].map(|(name, side)| (net.url(name), side, side)),
    );
    let hero = |width: u32| {
        html! {
            <LazyBackground id="hero" style={format!("width: {width}px; height: 50px")} candidates={candidates.clone()} />
        }
    };
    let stage = Stage::mount(hero(300)).await;
    until_eq(|| image(&stage), url(&net, "m")).await;
    stage
        .get("#hero")
        .style()
        .set_property("width", "800px")
        .unwrap();
    until_eq(|| image(&stage), url(&net, "l")).await;
    stage.render(hero(100)).await;
    settle().await;
    assert_eq!(
        (image(&stage), files(&net)),
        (url(&net, "l"), vec!["l".into(), "m".into()])
    );
}

#[wasm_bindgen_test]
async fn a_hidpi_file_is_painted_at_its_density() {
    let net = Net::new();
    let srcset = Srcset::densities([(net.url("double"), 2.0), (net.url("triple"), 3.0)]);
    let stage = Stage::mount(html! { <LazyBackground id="hero" style={BOX} {srcset} /> }).await;
    until_state(&stage, "#hero", "loaded").await;
    let image = image(&stage);
    assert!(
        image.contains(&format!("image-set({} 2", url(&net, "double"))),
        "{image}"
    );
    assert_eq!(files(&net), ["double"]);
}

#[wasm_bindgen_test]
async fn layers_appear_together_and_a_failed_upper_one_is_left_out() {
    let net = Net::new();
    let (top, broken) = (
        net.asset("top").hold().url(),
        net.asset("broken").status(404).url(),
    );
    let layers = format!(
        "url({top}), url('{broken}'), {SHADE}, image-set('{}' type('image/x-unknown'), '{}' 1x, '{}' 2x)",
        net.url("unknown"),
        net.url("plain"),
        net.url("sharp"),
    );
    let stage = Stage::mount(html! { <LazyBackground id="hero" style={BOX} {layers} /> }).await;
    until_eq(|| net.log().finished(), ["broken", "plain"]).await;
    settle().await;
    assert_eq!(image(&stage), format!("none, none, {SHADE}, none"));
    net.release("top");
    until_state(&stage, "#hero", "loaded").await;
    assert_eq!(
        image(&stage),
        format!("url(\"{top}\"), none, {SHADE}, {}", url(&net, "plain"))
    );
    assert_eq!(files(&net), ["broken", "plain", "top"]);
}

#[wasm_bindgen_test]
async fn a_fallback_takes_the_place_of_failed_sources_under_the_gradient() {
    let net = Net::new();
    let sources = vec![Source::new(net.asset("wide").status(404).url()).min_width(1)];
    let fallbacks = vec![
        net.asset("garbage").garbage().url().into(),
        net.url("good").into(),
    ];
    let stage = Stage::mount(html! {
        <LazyBackground id="hero" style={BOX} src={net.url("base")} {sources} {fallbacks} layers={SHADE} />
    }).await;
    until_state(&stage, "#hero", "loaded").await;
    assert_eq!(image(&stage), format!("{SHADE}, {}", url(&net, "good")));
    assert_eq!(files(&net), ["garbage", "good", "wide"]);
}

#[wasm_bindgen_test]
async fn html_placeholders_show_beside_the_children_while_loading_and_after_failure() {
    let (net, (errors, on_error)) = (Net::new(), messages());
    let stage = Stage::mount(html! {
        <LazyBackground id="hero" style={BOX} src={net.asset("a").hold().status(404).url()} {on_error}
            placeholder={html! { "Wait. " }} error_placeholder={html! { "Sorry. " }}><b>{ "Hello" }</b></LazyBackground>
    }).await;
    stage.until_text("#hero", "Wait. Hello").await;
    let child = stage.get("b");
    net.release("a");
    stage.until_text("#hero", "Sorry. Hello").await;
    assert_eq!(stage.get("b"), child);
    assert_one(&errors, "could not fetch");
}

#[wasm_bindgen_test]
async fn a_new_source_aborts_a_slow_one_and_a_new_style_keeps_the_picture() {
    let net = Net::new();
    let hero =
        |src: String, style: &'static str| html! { <LazyBackground id="hero" {style} {src} /> };
    let stage = Stage::mount(hero(net.asset("slow").hold().url(), BOX)).await;
    until_eq(|| net.log().open(), ["slow"]).await;
    stage.render(hero(net.url("fast"), BOX)).await;
    net.until_picture_aborted("slow").await;
    until_eq(|| image(&stage), url(&net, "fast")).await;
    stage.render(hero(net.url("fast"), "height: 20px")).await;
    assert_eq!(image(&stage), url(&net, "fast"));
}

#[wasm_bindgen_test]
async fn odd_characters_stay_inside_one_css_url() {
    const NAME: &str = "it's \"a\" (b), c); top: 9px";
    let net = Net::new();
    let stage =
        Stage::mount(html! { <LazyBackground id="hero" style={BOX} src={net.url(NAME)} /> }).await;
    until_state(&stage, "#hero", "loaded").await;
    settle().await;
    assert!(image(&stage).ends_with("9px\")"), "{}", image(&stage));
    assert_eq!(
        (files(&net), stage.style("#hero", "top")),
        (vec![NAME.into()], "auto".into())
    );
}

#[wasm_bindgen_test]
async fn a_bad_layer_is_named_and_the_picture_still_shows() {
    let (net, (errors, on_error)) = (Net::new(), messages());
    let stage = Stage::mount(html! {
        <LazyBackground id="hero" style={BOX} src={net.url("a")} layers="grain.png" {on_error} />
    })
    .await;
    until_eq(|| image(&stage), url(&net, "a")).await;
    assert_one(&errors, "the layer `grain.png`");
}

#[wasm_bindgen_test]
async fn unmounting_aborts_the_request_and_leaves_nothing_behind() {
    let (net, stage, (errors, on_error)) = (Net::new(), Stage::empty(), messages());
    let baseline = spy::baseline().await;
    let srcset = Srcset::widths([(net.asset("slow").hold().url(), 400)]);
    let sources = vec![Source::new(net.url("print")).media("print")];
    stage
        .render(html! { <LazyBackground style={BOX} {srcset} sizes="auto" {sources} {on_error} /> })
        .await;
    until_eq(|| net.log().open(), ["slow"]).await;
    stage.unmount().await;
    net.until_picture_aborted("slow").await;
    until_eq(spy::live, baseline).await;
    assert!(errors.is_empty());
}

mod chromium {
    use super::*;

    #[wasm_bindgen_test]
    async fn the_probe_and_the_background_share_one_request_even_under_no_store() {
        let net = Net::new();
        let layers = Layers::new().image(Srcset::densities([(net.url("top"), 2.0)]));
        let stage = Stage::mount(
            html! { <LazyBackground id="hero" style={BOX} src={net.url("a")} {layers} /> },
        )
        .await;
        until_state(&stage, "#hero", "loaded").await;
        settle().await;
        assert_eq!(net.log().sorted_names(), ["a", "top"]);
    }
}
