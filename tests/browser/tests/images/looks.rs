use yew_lazy::testing::FakeClock;

use super::*;

const RED: &str = "rgb(255, 0, 0)";
const CLEAR: &str = "rgba(0, 0, 0, 0)";
const LONG: Duration = Duration::from_secs(600);

fn animations() -> f64 {
    eval("document.getAnimations().length").as_f64().unwrap()
}

fn size(stage: &Stage, selector: &str) -> (f64, f64) {
    let rect = stage.rect(selector);
    (rect.width().round(), rect.height().round())
}

fn fading(src: String, reveal: Reveal) -> Html {
    html! { <LazyImg id="a" {src} alt="" width={40} height={30} placeholder={Placeholder::color("#f00")} {reveal} /> }
}

#[wasm_bindgen_test]
async fn the_placeholder_stays_through_the_reveal_and_then_goes() {
    for reveal in [Reveal::Fade(LONG), Reveal::BlurUp(LONG)] {
        let (net, clock) = (Net::new(), FakeClock::install());
        let stage = Stage::mount(fading(net.asset("a").transparent().hold().url(), reveal)).await;
        assert_eq!(stage.style("#a", "background-color"), RED);
        until_state(&stage, "a", "loading").await;
        assert_eq!(stage.style("#a", "background-color"), RED);
        net.release_all();
        until_state(&stage, "a", "loaded").await;
        assert_eq!(
            (animations(), stage.style("#a", "background-color").as_str()),
            (1.0, RED)
        );
        assert_ne!(stage.style("#a", "opacity"), "0");
        assert_eq!(
            stage.style("#a", "filter").starts_with("blur("),
            reveal == Reveal::BlurUp(LONG)
        );
        assert_eq!(stage.style("#a", "object-position"), "50% 50%");
        clock.advance(LONG);
        assert_eq!(stage.style("#a", "background-color"), CLEAR);
    }
}

#[wasm_bindgen_test]
async fn a_cached_picture_does_not_fade() {
    let (net, loads) = (Net::new(), Calls::<LoadEvent>::new());
    let url = net.asset("a").cacheable().url();
    // It keeps the picture in the browser's memory, whenever garbage is collected.
    let keeper = Stage::mount(picture("keeper", url.clone())).await;
    until_state(&keeper, "keeper", "loaded").await;
    let stage = Stage::mount(html! { <LazyProvider on_load={loads.callback()}>{ fading(url, Reveal::Fade(LONG)) }</LazyProvider> }).await;
    until_state(&stage, "a", "loaded").await;
    assert!(loads.last().unwrap().from_cache);
    assert_eq!(
        (animations(), stage.style("#a", "background-color").as_str()),
        (0.0, CLEAR)
    );
}

#[wasm_bindgen_test]
async fn reduced_motion_skips_the_fade_and_the_placeholder_still_goes() {
    let net = Net::new();
    let _calm = Patch::set(
        "matchMedia",
        "query => ({ matches: query.includes('reduce') })",
    );
    let stage = Stage::mount(fading(net.url("a"), Reveal::Fade(LONG))).await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(
        (animations(), stage.style("#a", "background-color").as_str()),
        (0.0, CLEAR)
    );
}

#[wasm_bindgen_test]
async fn the_users_style_survives_the_placeholder_and_may_change_under_it() {
    let net = Net::new();
    let view = |style: &'static str| {
        html! {
            <LazyImg id="a" src={net.asset("a").hold().url()} alt="" {style} placeholder={Placeholder::color("#f00")} />
        }
    };
    let stage = Stage::mount(view("background-color: rgb(0, 0, 1)")).await;
    stage.render(view("background-color: rgb(0, 0, 2)")).await;
    until_eq(|| stage.style("#a", "background-color"), RED).await;
    net.release_all();
    until_state(&stage, "a", "loaded").await;
    assert_eq!(stage.style("#a", "background-color"), "rgb(0, 0, 2)");
}

#[wasm_bindgen_test]
async fn fluid_boxes_are_the_same_before_and_after_and_only_near_ones_load() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        for n in 0..100 {
            <LazyImg id={format!("p{n}")} src={net.asset(&format!("p{n}")).size(160, 90).hold().url()}
                alt={if n % 2 == 0 { "A heron" } else { "" }} width={1600} height={900}
                style="display: block; width: 60%; height: auto" />
        }
    })
    .await;
    let boxes = || -> Vec<_> {
        stage
            .all("img")
            .iter()
            .map(|image| (image.offset_width(), image.offset_height()))
            .collect()
    };
    if is_webkit() {
        // The box has the shape of the alt text until the blank has been decoded.
        until("the blanks", || {
            boxes().windows(2).all(|two| two[0] == two[1])
        })
        .await;
    }
    let before = boxes();
    assert!(
        before
            .iter()
            .all(|(width, height)| (width * 9 / 16 - height).abs() <= 1),
        "{before:?}"
    );
    net.release_all();
    until_state(&stage, "p0", "loaded").await;
    until_state(&stage, "p1", "loaded").await;
    quiet().await;
    assert!(
        before
            .iter()
            .zip(boxes())
            .all(|(old, new)| old.0 == new.0 && (old.1 - new.1).abs() <= 1)
    );
    assert!(net.log().hits.len() <= 6, "{:?}", net.log().names());
}

#[wasm_bindgen_test]
async fn a_ratio_a_parent_or_the_window_can_give_the_box() {
    let net = Net::new();
    let src = |name: &str| net.asset(name).hold().url();
    let stage = Stage::mount(html! {
        <LazyProvider trigger={Trigger::Eager}>
            <div style="width: 300px"><LazyImg id="ratio" src={src("a")} alt="" ratio={3.0} fit={Fit::Contain} focus={Focus::percent(0.0, 100.0)} /></div>
            <LazyImg id="side" src={src("b")} alt="" height={50} ratio={2.0} />
            <div style="width: 120px; height: 70px"><LazyImg id="parent" src={src("c")} alt="" fill={Fill::Parent} /></div>
            <LazyImg id="window" src={src("d")} alt="" fill={Fill::Window} />
        </LazyProvider>
    })
    .await;
    let window = (
        eval("innerWidth").as_f64().unwrap(),
        eval("innerHeight").as_f64().unwrap(),
    );
    for state in ["loading", "loaded"] {
        for (id, expected) in [
            ("ratio", (300.0, 100.0)),
            ("side", (100.0, 50.0)),
            ("parent", (120.0, 70.0)),
            ("window", window),
        ] {
            until_state(&stage, id, state).await;
            assert_eq!(
                size(&stage, &format!("#{id}")),
                expected,
                "{id} while {state}"
            );
        }
        net.release_all();
        stage.until_count("[data-lazy=loaded]", 4).await;
    }
    assert_eq!(stage.style("#ratio", "object-fit"), "contain");
    assert_eq!(stage.style("#ratio", "object-position"), "0% 100%");
    assert_eq!(stage.style("#parent", "object-fit"), "cover");
}

#[wasm_bindgen_test]
async fn state_classes_follow_on_the_element_or_its_parent() {
    let net = Net::new();
    let classes = StateClasses::new()
        .when(LoadState::Loading, "busy dim")
        .when(LoadState::Loaded, "done");
    let view = |class: &'static str, shown: bool| {
        html! {
            <p class="card">
                <LazyImg id="a" src={net.asset("a").hold().url()} alt="" {class} state_classes={classes.clone()} />
                if shown {
                    <LazyImg src={net.asset("b").hold().url()} alt="" state_classes={classes.clone().parent(true)} />
                }
            </p>
        }
    };
    let stage = Stage::mount(view("one", true)).await;
    stage.until_attr("#a", "class", "one busy dim").await;
    stage.until_attr("p", "class", "card busy dim").await;
    net.release_all();
    stage.until_attr("p", "class", "card done").await;
    stage.render(view("two", false)).await;
    stage.until_attr("#a", "class", "two done").await;
    stage.until_attr("p", "class", "card").await;
}

#[wasm_bindgen_test]
async fn markup_stands_in_while_waiting_and_after_failure() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyProvider placeholder={html! { <i>{ "wait" }</i> }} error_placeholder={html! { <b>{ "gone" }</b> }}>
            <div id="top" style="height: 200px; overflow: auto">
                { spacer(FAR) }
                <div id="one"><LazyImg id="good" src={net.asset("a").hold().url()} alt="A heron" width={80} height={60} /></div>
                <div id="two"><LazyImg id="bad" src={net.asset("b").status(404).url()} alt="" width={80} height={60} /></div>
            </div>
        </LazyProvider>
    })
    .await;
    quiet().await;
    assert!(net.log().hits.is_empty());
    assert_eq!((stage.count("i"), size(&stage, "#good")), (0, (80.0, 60.0)));
    stage.scroll_into_view("#one");
    stage.until_count("#one i", 1).await;
    assert_eq!(
        (size(&stage, "#one span"), size(&stage, "#good")),
        ((80.0, 60.0), (0.0, 0.0))
    );
    assert_eq!(stage.attr("#one span", "aria-label").unwrap(), "A heron");
    stage.until_text("#two", "gone").await;
    net.release_all();
    stage.until_count("#one span", 0).await;
    assert_eq!(size(&stage, "#good"), (80.0, 60.0));
    assert_eq!(net.log().sorted_names(), ["a", "b"]);
}

#[wasm_bindgen_test]
async fn a_focus_holds_for_every_kind_and_a_bad_one_is_named() {
    let (focus, errors) = (Focus::percent(12.5, 80.0), Calls::<yew_lazy::Error>::new());
    let stage = Stage::mount(html! {
        <LazyProvider on_error={errors.callback()}>
            <LazyImg id="a" alt="" {focus} /><LazyVideo {focus} /><LazyBackground id="hero" {focus} />
            <LazyImg id="bad" alt="" focus={Focus::percent(0.0, 250.0)} />
        </LazyProvider>
    })
    .await;
    assert_eq!(stage.style("#a", "object-position"), "12.5% 80%");
    assert_eq!(stage.style("video", "object-position"), "12.5% 80%");
    assert_eq!(stage.style("#hero", "background-position"), "12.5% 80%");
    assert_eq!(stage.style("#bad", "object-position"), "50% 50%");
    assert!(errors.len() == 1 && errors.all()[0].message().contains("`focus`"));
}

#[wasm_bindgen_test]
async fn a_picture_is_kept_out_of_its_box_until_it_is_decoded() {
    let (net, _clock) = (Net::new(), FakeClock::install());
    let decode = "() => new Promise((finish) => decodings.push(finish))";
    let _patches = (
        Patch::set("decodings", "[]"),
        Patch::set("HTMLImageElement.prototype.decode", decode),
    );
    let stage =
        Stage::mount(html! { <LazyImg id="a" src={net.url("a")} alt="" decode=true /> }).await;
    until("the decoding", || eval("decodings.length > 0").is_truthy()).await;
    frames(3).await;
    assert_eq!(stage.attr("#a", "data-lazy").unwrap(), "loading");
    let is_hidden = || match is_webkit() {
        true => stage.style("#a", "object-position") == "-99999px 0px",
        false => stage.style("#a", "content").starts_with("linear-gradient"),
    };
    assert!(is_hidden());
    eval("decodings.forEach((finish) => finish())");
    until_state(&stage, "a", "loaded").await;
    assert!(!is_hidden());
}

#[wasm_bindgen_test]
async fn the_parent_of_a_picture_with_sources_is_the_one_in_the_markup() {
    let state_classes = StateClasses::new()
        .when(LoadState::Loaded, "done")
        .parent(true);
    let sources = vec![Source::new(Srcset::url(Net::new().url("a")))];
    let stage = Stage::mount(html! { <p><LazyImg {sources} alt="" {state_classes} /></p> }).await;
    stage.until_attr("p", "class", "done").await;
    assert_eq!(stage.attr("picture", "class"), None);
}
