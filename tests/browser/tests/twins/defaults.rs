//! The page's CSS outranks ours, and ours plays none of its transitions.

use super::film::{Film, find, style};
use super::*;

/// The same classes as a plain stylesheet has them, and as Tailwind 4 does.
fn sheets(classes: &str) -> [Html; 2] {
    let layered = format!(
        "@layer base, utilities; @layer base {{ {RESET} }} @layer utilities {{ {classes} }}"
    );
    [css(&format!("{RESET} {classes}")), css(&layered)]
}

#[wasm_bindgen_test]
async fn a_class_hides_every_kind_and_nothing_is_fetched() {
    for sheet in sheets(".hidden { display: none }") {
        let (net, fill) = (Net::new(), Fill::Parent);
        let stage = Stage::mount(html! { <div style="height: 200px">
            { sheet }
            <LazyImg class="hidden" src={net.url("a")} alt="" {fill} />
            <LazyImg class="hidden" src={net.url("b")} alt="" {fill} placeholder={html! { "Wait" }} />
            <LazyVideo class="hidden" poster={net.url("c")} {fill} />
            <LazyIframe class="hidden" src={net.url("d")} title="Map" {fill} />
            <LazyIframe class="hidden" src={net.url("e")} title="Map" {fill} facade={html! { "Show" }} />
        </div> })
        .await;
        quiet().await;
        assert!(
            stage
                .all(".hidden")
                .iter()
                .all(|element| style(element, "display") == "none")
        );
        assert_eq!((stage.count(".hidden"), net.log().hits.len()), (5, 0));
    }
}

#[wasm_bindgen_test]
async fn a_prop_beats_a_reset_and_a_class_beats_a_prop() {
    let classes = ".own { width: 50%; aspect-ratio: 1; object-fit: contain; object-position: 0 0;
        background-size: contain; background-position: 0 100% }";
    for sheet in sheets(classes) {
        let (net, focus) = (Net::new(), Focus::percent(10.0, 20.0));
        let stage = Stage::mount(html! { <div style="width: 200px; height: 70px">
            { sheet }
            <LazyImg id="fill" src={net.url("a")} alt="" fill={Fill::Parent} />
            <LazyImg id="square" src={net.url("a")} alt="" width={96} height={96} fit={Fit::Cover} />
            <LazyImg class="own" src={net.url("a")} alt="" ratio={3.0} fit={Fit::Cover} {focus} />
            <LazyBackground id="back" class="own" src={net.url("a")} fit={Fit::Cover} {focus} />
        </div> })
        .await;
        stage.until_count("[data-lazy=loaded]", 4).await;
        let sizes = ["#fill", "#square", ".own"].map(|selector| size(&stage, selector));
        assert_eq!(sizes, [(200.0, 70.0), (96.0, 96.0), (100.0, 100.0)]);
        assert_eq!(stage.style("#square", "object-fit"), "cover");
        assert_eq!(stage.style(".own", "object-fit"), "contain");
        assert_eq!(stage.style(".own", "object-position"), "0px 0px");
        assert_eq!(stage.style("#back", "background-size"), "contain");
        assert_eq!(stage.style("#back", "background-position"), "0px 100%");
    }
}

#[wasm_bindgen_test]
async fn fill_beats_any_reset_of_the_element_and_loses_to_a_class() {
    for sheet in sheets(".low { height: 20px } .narrow { width: 30px }") {
        let stage = Stage::mount(html! { <div style="width: 200px; height: 70px">
            { sheet }
            <LazyImg class="low" alt="" fill={Fill::Parent} /><LazyImg class="narrow" alt="" fill={Fill::Parent} />
        </div> })
        .await;
        let heights = [".low", ".narrow"].map(|selector| size(&stage, selector).1);
        assert_eq!((heights, size(&stage, ".narrow").0), ([20.0, 70.0], 30.0));
    }
    let stage = Stage::mount(html! { <div style="width: 200px; height: 70px">
        { css("img { width: auto; height: auto }") }<LazyImg alt="" fill={Fill::Parent} />
    </div> })
    .await;
    assert_eq!(size(&stage, "img"), (200.0, 70.0));
}

#[wasm_bindgen_test]
async fn a_shorthand_that_gives_only_a_colour_leaves_the_fit_of_a_background() {
    let net = Net::new();
    let stage = Stage::mount(html! { <>
        { css(".hero { height: 50px; background: navy }") }
        <LazyBackground class="hero" src={net.url("a")} fit={Fit::Cover} />
    </> })
    .await;
    stage.until_attr(".hero", "data-lazy", "loaded").await;
    let read = |part: &str| stage.style(".hero", &format!("background-{part}"));
    let parts = ["color", "size", "repeat", "position"].map(read);
    assert_eq!(parts, ["rgb(0, 0, 128)", "cover", "no-repeat", "50% 50%"]);
}

#[wasm_bindgen_test]
async fn a_class_that_comes_later_beats_the_fit_that_a_shorthand_left() {
    let net = Net::new();
    let view = |class: &'static str| {
        html! { <>
            { css(".hero { height: 50px; background: navy; transition: all 60s } .whole { background-size: contain }") }
            <LazyBackground {class} src={net.url("a")} fit={Fit::Cover} />
        </> }
    };
    let stage = Stage::mount(view("hero")).await;
    stage.until_attr(".hero", "data-lazy", "loaded").await;
    for (class, size) in [("hero whole", "contain"), ("hero", "cover")] {
        stage.render(view(class)).await;
        assert_eq!(stage.style(".hero", "background-size"), size);
        assert!(stage.style(".hero", "background-image").contains("/a"));
    }
}

#[wasm_bindgen_test]
async fn the_users_own_background_is_back_after_a_placeholder() {
    for own in [
        "background: var(--card)",
        "background: var(--card); background-repeat: space",
        "background-color: var(--card)",
        "background: blue !important",
    ] {
        let (net, style) = (Net::new(), format!("--card: blue; height: 30px; {own}"));
        let stage = Stage::mount(html! {
            <LazyProvider placeholder={Placeholder::color("red")}>
                <LazyImg class="own" src={net.asset("a").hold().url()} alt="" style={style.clone()} />
                <LazyBackground class="own" src={net.asset("a").hold().url()} {style} />
            </LazyProvider>
        })
        .await;
        let colours = || ["img.own", "div.own"].map(|kind| stage.style(kind, "background-color"));
        assert_eq!(colours(), ["rgb(255, 0, 0)"; 2], "{own}");
        net.release_all();
        stage.until_count("[data-lazy=loaded]", 2).await;
        assert_eq!(colours(), ["rgb(0, 0, 255)"; 2], "{own}");
        assert!(
            stage.style("div.own", "background-image").contains("/a"),
            "{own}"
        );
    }
}

#[wasm_bindgen_test]
async fn nothing_of_ours_plays_the_pages_transitions_and_its_own_still_play() {
    let (net, time) = (Net::new(), Duration::from_millis(20));
    let film = Film::start(|| {
        find("img")?;
        let names =
            "document.getAnimations().flatMap((one) => one.transitionProperty ?? []).join()";
        eval(names).as_string()
    });
    let held = |name: &str| net.asset(name).hold().url();
    let stage = Stage::mount(html! {
        <LazyProvider placeholder={Placeholder::thumbhash(THUMBHASH)}>
            { css("img, .back { width: 80px; height: 60px; transition: all 60s } #own[data-lazy=loaded] { top: 5px } #own { top: 0 }") }
            <LazyImg id="own" src={held("a")} alt="A" reveal={Reveal::Fade(time)} />
            <LazyImg src={held("b")} alt="B" reveal={Reveal::BlurUp(time)} placeholder={Placeholder::color("red")} />
            <LazyImg src={held("c")} alt="C" decode=true fit={Fit::Contain} />
            <LazyImg src={net.asset("d").status(404).url()} alt="D" />
        </LazyProvider>
    })
    .await;
    stage.until_count("[data-lazy=error]", 1).await;
    frames(2).await;
    net.release_all();
    stage.until_count("[data-lazy=loaded]", 3).await;
    stage
        .until_count("[data-lazy=loaded][style*=background]", 0)
        .await;
    let mut played = film.end().await;
    played.dedup();
    assert_eq!(played, ["", "top"]);
}

/// Yew renders siblings from last to first, so those that follow it are styled before their effects run.
#[component]
fn Measures() -> Html {
    document().body().unwrap().offset_height();
    Html::default()
}

#[wasm_bindgen_test]
async fn the_first_look_plays_no_transition_though_the_app_has_measured_the_page() {
    let stage = Stage::mount(html! { <>
        { css("img { transition: all 60s }") }
        <Measures />
        <LazyImg src="a.png" alt="A" width={80} height={60} trigger={Trigger::Manual} />
    </> })
    .await;
    assert_eq!(eval("document.getAnimations().length"), 0);
    assert_eq!(stage.style("img", "color"), "rgba(0, 0, 0, 0)");
}

#[wasm_bindgen_test]
async fn the_defaults_reach_a_shadow_root_and_outlive_the_pages_own_list_of_sheets() {
    let stage = Stage::mount(html! { <div id="host" /> }).await;
    let inner = "document.getElementById('host').attachShadow({ mode: 'open' }).appendChild(document.createElement('p'))";
    let inner: web_sys::Element = eval(inner).unchecked_into();
    eval("document.adoptedStyleSheets = []");
    let picture = html! { <LazyImg alt="" width={90} ratio={3.0} style="height: auto" /> };
    let other =
        Stage::mount(html! { <>{ picture.clone() }{ create_portal(picture, inner.clone()) }</> })
            .await;
    let shadowed = inner.first_element_child().unwrap();
    assert_eq!(
        (size(&other, "img").1, shadowed.client_height()),
        (30.0, 30)
    );
    drop((other, stage));
}

#[wasm_bindgen_test]
async fn a_picture_with_no_size_waits_at_300_by_150_and_takes_its_own_as_it_arrives() {
    let net = Net::new();
    let src = net.asset("a").size(200, 400).stall().url();
    let view = |trigger: Trigger| html! { <LazyImg src={src.clone()} alt="A heron" {trigger} /> };
    let stage = Stage::mount(view(Trigger::Manual)).await;
    assert_eq!(size(&stage, "img"), (300.0, 150.0));
    stage.render(view(Trigger::Near)).await;
    until_eq(|| size(&stage, "img"), (200.0, 400.0)).await;
    assert_eq!(stage.attr("img", "data-lazy").unwrap(), "loading");
}
