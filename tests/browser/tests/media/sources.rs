//! Which file a `LazyImg` asks for.

use browser_tests::prelude::*;
use web_sys::HtmlImageElement;
use yew_lazy::LazyImgProps;

use crate::support::*;

/// Every request that `html` makes on its way to a loaded picture.
async fn requests(net: &Net, html: Html) -> Vec<String> {
    let stage = Stage::mount(html).await;
    until_state(&stage, "img", "loaded").await;
    settle().await;
    net.log().sorted_names()
}

fn widths(net: &Net) -> Srcset {
    Srcset::from_fn([200, 400, 1200], |width| {
        net.asset(&width.to_string()).size(width, width / 2).url()
    })
}

fn boxed(width: u32, image: &Html) -> Html {
    html! { <div style={format!("width: {width}px")}>{ image.clone() }</div> }
}

#[wasm_bindgen_test]
async fn loosely_written_srcset_and_sizes_fetch_one_file() {
    let net = Net::new();
    let [small, medium, large] = ["small", "medium", "large"].map(|name| net.url(name));
    let srcset = format!("\n  {small}  200W,\n  {medium}\n400w ,\n  {large} 1200w,\n");
    let image = html! {
        <LazyImg src={net.url("plain")} {srcset} sizes="(MAX-WIDTH: 1px) 100VW,\n 390PX," alt="" width={390} height={200} />
    };
    assert_eq!(requests(&net, image).await, ["medium"]);
}

#[wasm_bindgen_test]
async fn a_plain_screen_does_not_fetch_the_hidpi_variant() {
    let net = Net::new();
    let srcset = Srcset::densities([(net.url("sharp"), 2.0)]);
    let image = html! { <LazyImg src={net.url("plain")} {srcset} alt="" width={40} height={30} /> };
    assert_eq!(requests(&net, image).await, ["plain"]);
}

#[wasm_bindgen_test]
async fn automatic_sizes_upgrade_once_as_the_box_grows_and_never_go_back() {
    let (net, loads) = (Net::new(), Calls::new());
    let image = html! { <LazyImg srcset={widths(&net)} sizes="auto" ratio={2.0} alt="" on_load={loads.map(|_| ())} /> };
    let stage = Stage::mount(boxed(300, &image)).await;
    until_state(&stage, "img", "loaded").await;
    assert_eq!(net.log().names(), ["400"]);
    for width in [350, 800, 900, 150] {
        stage.render(boxed(width, &image)).await;
        settle().await;
    }
    let shown: HtmlImageElement = stage.get_as("img");
    until("the larger file", || shown.current_src().ends_with("/1200")).await;
    assert_eq!(net.log().names(), ["400", "1200"]);
    assert_eq!(loads.len(), 1);
}

#[wasm_bindgen_test]
async fn a_picture_takes_the_first_source_whose_query_and_type_apply() {
    let net = Net::new();
    let sources = vec![
        Source::new(net.url("print")).media("print"),
        Source::new(net.url("unknown")).mime("image/x-unknown"),
        Source::new(net.url("png")).mime("image/png"),
    ];
    let image =
        html! { <LazyImg src={net.url("plain")} {sources} alt="" width={40} height={30} /> };
    assert_eq!(requests(&net, image).await, ["png"]);
}

#[wasm_bindgen_test]
async fn breakpoints_follow_the_viewport_in_whatever_order_they_are_written() {
    for (width, height, expected) in [
        (400, 300, "base"),
        (500, 300, "sm"),
        (800, 300, "md"),
        (800, 900, "md-tall"),
    ] {
        let (net, pane) = (Net::new(), Pane::new(width, height).await);
        let sources = vec![
            Source::new(net.url("sm")).breakpoint("sm"),
            Source::new(net.url("md")).breakpoint("md"),
            Source::new(net.url("lg")).breakpoint("lg"),
            Source::new(net.url("md-tall")).breakpoint("md").portrait(),
        ];
        let loads = Calls::new();
        let _stage = Stage::mount(pane.show(html! {
            <LazyImg src={net.url("base")} {sources} alt="" trigger={Trigger::Eager} on_load={loads.map(|_| ())} />
        })).await;
        until_eq(|| loads.len(), 1).await;
        settle().await;
        assert_eq!(net.log().names(), [expected]);
    }
}

#[wasm_bindgen_test]
async fn an_image_changes_one_of_its_providers_breakpoints_and_keeps_the_rest() {
    let net = Net::new();
    let sources = ["phone", "tablet", "md"]
        .map(|name| Source::new(net.url(name)).breakpoint(name))
        .to_vec();
    let image = html! {
        <LazyProvider breakpoints={Breakpoints::new().set("phone", 100).set("tablet", 200).remove("md")}>
            <LazyImg src={net.url("base")} {sources} breakpoints={Breakpoints::new().set("tablet", 9000)} alt="" width={40} height={30} />
        </LazyProvider>
    };
    assert_eq!(requests(&net, image).await, ["phone"]);
}

fn candidates(net: &Net) -> Candidates {
    let files = [
        ("large", 1600, 1600),
        ("square", 400, 400),
        ("wide", 400, 200),
        ("small", 200, 200),
    ];
    Candidates::new(
        files.map(|(name, width, height)| {
            (net.asset(name).size(width, height).url(), width, height)
        }),
    )
}

#[wasm_bindgen_test]
async fn the_candidate_that_best_fits_the_measured_box_is_fetched() {
    for (width, height, expected) in [
        (300, 150, "wide"),
        (150, 300, "square"),
        (1700, 10, "large"),
    ] {
        let net = Net::new();
        let image = html! { <LazyImg candidates={candidates(&net)} {width} {height} alt="" /> };
        assert_eq!(requests(&net, image).await, [expected]);
    }
}

#[wasm_bindgen_test]
async fn best_fit_counts_the_screens_density_unless_it_is_overridden() {
    let _dense = Patch::set("devicePixelRatio", "3");
    for (most, expected) in [(3.0, "large"), (2.0, "square"), (1.0, "small")] {
        let net = Net::new();
        let candidates = candidates(&net).density_fn(move |density| density.min(most));
        let image = html! { <LazyImg {candidates} width={200} height={200} alt="" /> };
        assert_eq!(requests(&net, image).await, [expected]);
    }
}

#[wasm_bindgen_test]
async fn rules_shape_the_request_in_order_and_only_for_a_supported_format() {
    let net = Net::new();
    let url_rules = vec![
        UrlRule::query("f", "unknown").format("image/x-unknown"),
        UrlRule::query("f", "png").format("image/png"),
        UrlRule::query("v", "7"),
    ];
    let image = html! { <LazyImg src={net.url("a")} {url_rules} alt="" width={40} height={30} /> };
    assert_eq!(requests(&net, image).await, ["a"]);
    assert_eq!(net.log().hits[0].query, "f=png&v=7");
}

#[wasm_bindgen_test]
async fn odd_characters_in_a_url_reach_the_server_once_and_unchanged() {
    const NAME: &str = "it's \"a\" (b), c; é,";
    for written in [NAME, "it's%20%22a%22%20(b),%20c;%20%C3%A9%2C"] {
        let net = Net::new();
        let srcset = Srcset::widths([(net.url(written), 400), (net.url("other"), 4000)]);
        let image = html! { <LazyImg {srcset} sizes="40px" alt="" width={40} height={30} /> };
        assert_eq!(requests(&net, image).await, [NAME]);
    }
}

#[wasm_bindgen_test]
async fn bad_input_is_named_once_and_the_best_that_is_left_shows() {
    type Spoil = fn(&mut LazyImgProps, String);
    let cases: [(Spoil, &str); 7] = [
        (
            |props, url| props.srcset = format!("{url} 800px").into(),
            "a width (400w) or a density",
        ),
        (|props, _| props.sizes = "50%".into(), "percentage"),
        (
            |props, url| props.sources = vec![Source::new(url).media("min-width: 1px")],
            "media query",
        ),
        (
            |props, url| props.sources = vec![Source::new(url).breakpoint("huge")],
            "`huge` is unknown",
        ),
        (
            |props, _| props.candidates = Some(Candidates::new::<String>([])),
            "candidates is empty",
        ),
        (
            |props, url| props.candidates = Some(Candidates::new([(url, 0, 0)])),
            "above zero",
        ),
        (
            |props, _| props.placeholder = Placeholder::blurhash("nonsense"),
            "BlurHash",
        ),
    ];
    for (spoil, cause) in cases {
        let (net, (errors, on_error)) = (Net::new(), messages());
        let mut props = yew::props!(LazyImgProps {
            src: net.url("good"),
            alt: "",
            width: 40,
            height: 30,
            on_error
        });
        spoil(&mut props, net.url("bad"));
        assert_eq!(
            requests(&net, html! { <LazyImg ..props /> }).await,
            ["good"]
        );
        assert_one(&errors, cause);
    }
}
