//! Ordinary tags, with no marks.

use super::*;
use crate::support::*;

fn every_kind(net: &Net) -> String {
    let url = |name| net.url(name);
    format!(
        "<img src={} {SIZE}><img src={} srcset='{} 100w, {} 900w' sizes=40px {SIZE}>\
         <picture><source media=print srcset={}><source srcset={}><source type=image/png srcset={}><img src={} {SIZE}></picture>\
         <iframe src={}></iframe><video autoplay muted loop><source src={}></video>",
        url("img"),
        url("unused"),
        url("narrow"),
        url("wide"),
        url("print"),
        url("source"),
        url("later"),
        url("fallback"),
        net.asset("page").page(),
        net.asset("clip").webm(),
    )
}

#[wasm_bindgen_test]
async fn every_kind_of_plain_tag_waits_and_then_loads_once() {
    for way in WAYS {
        let net = Net::new();
        let stage = way.show(html! { <>{ spacer(FAR) }<LazyContainer tag="article" html={every_kind(&net)} /></> }).await;
        settle().await;
        assert_eq!(requested(&net), [""; 0], "{way:?}");
        stage.scroll_into_view("article");
        let mut expected = vec!["img", "narrow", "page", "source"];
        if way != Way::Served {
            stage.until_count("[data-lazy=loaded]", 5).await;
            until("playback", || video(&stage).current_time() > 0.0).await;
            expected.insert(0, "clip");
        }
        until_eq(|| requested(&net), expected.clone()).await;
        settle().await;
        assert_eq!(requested(&net), expected, "{way:?}");
    }
}

#[wasm_bindgen_test]
async fn the_switch_and_the_selector_leave_plain_tags_to_the_browser() {
    for (selector, marked_only) in [(None, true), (Some(".lazy"), false)] {
        for way in WAYS {
            let net = Net::new();
            let html = every_kind(&net)
                + &format!("<img class=lazy data-src={} {SIZE}>", net.url("marked"));
            let stage = way
                .show(
                    html! { <>{ spacer(FAR) }<LazyContainer {html} {selector} {marked_only} /></> },
                )
                .await;
            until_eq(
                || requested(&net),
                ["clip", "img", "narrow", "page", "source"],
            )
            .await;
            assert_eq!(
                stage.count(":is([data-lazy], [loading], [data-lazy-plain]):not(.lazy)"),
                0
            );
            stage.scroll_into_view("video");
            until("playback", || video(&stage).current_time() > 0.0).await;
        }
    }
}

#[wasm_bindgen_test]
async fn an_urgent_tag_and_one_outside_html_are_left_alone() {
    for way in WAYS {
        let net = Net::new();
        let html = format!(
            "<img src={} loading=eager><img src={} fetchpriority=HIGH><img class=lazy src={}><img data-src={} fetchpriority=high>",
            net.url("eager"),
            net.url("high"),
            net.url("lazy"),
            net.url("marked"),
        );
        let stage = way.show(html! { <main>
            { spacer(FAR) }<LazyContainer {html} selector="div > [src], [data-src]"><img src={net.asset("child").cacheable().url()} /></LazyContainer>
        </main> }).await;
        until_eq(|| requested(&net), ["child", "eager", "high", "marked"]).await;
        settle().await;
        assert_eq!(
            (net.count("lazy"), stage.count("[data-lazy-plain]")),
            (0, 1)
        );
    }
}

#[wasm_bindgen_test]
async fn a_plain_picture_takes_rules_fallbacks_and_triggers() {
    for way in [Way::Client, Way::Hydrated] {
        let net = Net::new();
        let html = format!("<img src={} {SIZE}>", net.asset("a").status(404));
        let (rules, fallbacks) = (
            vec![UrlRule::query("w", "40")],
            vec![AttrValue::from(net.url("b"))],
        );
        let page = |trigger| {
            html! {
                <LazyContainer html={html.clone()} {trigger} url_rules={rules.clone()} fallbacks={fallbacks.clone()} />
            }
        };
        let stage = way.show(page(Trigger::Manual)).await;
        until_state(&stage, "img", "idle").await;
        settle().await;
        assert_eq!(requested(&net), [""; 0]);
        drop(stage);
        let stage = way.show(page(Trigger::Near)).await;
        until_state(&stage, "img", "loaded").await;
        let hits: Vec<_> = net
            .log()
            .hits
            .into_iter()
            .map(|hit| hit.name + &hit.query)
            .collect();
        assert_eq!(hits, ["aw=40", "bw=40"]);
    }
}

#[wasm_bindgen_test]
async fn a_waiting_picture_keeps_its_src_and_its_declared_box() {
    let net = Net::new();
    let html = format!(
        "{RESET}<style>[src$='#round'] {{ border-radius: 9px }}</style>\
         <img id=round src='{}#round' width=4000 height=1000><img id=bare src={} alt='A heron'>",
        net.url("a"),
        net.url("b"),
    );
    let stage =
        Stage::mount(html! { <>{ spacer(FAR) }<LazyContainer style="width: 400px" {html} /></> })
            .await;
    settle().await;
    assert_eq!(stage.style("#round", "border-top-left-radius"), "9px");
    assert_eq!(
        (size(&stage, "#round"), size(&stage, "#bare")),
        ((400.0, 100.0), (0.0, 0.0))
    );
    run(&format!("$('#bare').src = '{}'", net.url("c")));
    stage.scroll_into_view("#bare");
    stage.until_count("[data-lazy=loaded]", 2).await;
    assert_eq!(
        (requested(&net), size(&stage, "#bare")),
        (vec!["a".into(), "c".into()], (400.0, 300.0))
    );
}

#[wasm_bindgen_test]
async fn a_failed_picture_shows_its_alt_text() {
    let (net, (errors, on_error)) = (Net::new(), messages());
    let html = format!(
        "<img src={} alt='A heron at dawn'>",
        net.asset("a").status(404)
    );
    let stage = Stage::mount(html! { <LazyContainer {html} {on_error} /> }).await;
    until_state(&stage, "img", "error").await;
    until("the text", || size(&stage, "img").0 > 60.0).await;
    settle().await;
    assert_one(&errors, "could not fetch");
    assert_eq!(requested(&net), ["a"]);
}

#[wasm_bindgen_test]
async fn a_loader_is_given_plain_pictures_and_no_frame() {
    let (net, seen) = (Net::new(), Calls::new());
    let (picture, heard) = (net.url("a"), seen.clone());
    let html = format!(
        "<img src={picture} {SIZE}><iframe src={}></iframe>",
        net.asset("page").page()
    );
    let loader = Loader::new(move |request: LoaderRequest| {
        heard.push(request.url.to_string());
        async move { Ok::<_, String>(Fetched::Url(request.url)) }
    });
    let stage = Stage::mount(html! { <LazyContainer {html} {loader} /> }).await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    assert_eq!(seen.all(), [picture]);
}

#[derive(Properties, PartialEq)]
struct CounterProps {
    counts: Calls<u32>,
}

#[component]
fn Counter(props: &CounterProps) -> Html {
    let counts = props.counts.clone();
    use_effect(move || {
        counts.push(
            document()
                .query_selector_all("[data-stage] h2")
                .unwrap()
                .length(),
        )
    });
    html! { <nav /> }
}

#[wasm_bindgen_test]
async fn the_effects_of_other_components_find_the_html() {
    let counts = Calls::new();
    let counter = || html! { <Counter counts={counts.clone()} /> };
    let _stage = Stage::mount(
        html! { <>{ counter() }<LazyContainer html="<h2>A</h2><h2>B</h2>" />{ counter() }</> },
    )
    .await;
    assert_eq!(counts.all(), [2, 2]);
}

#[wasm_bindgen_test]
async fn the_rest_of_the_html_works_as_if_the_page_had_parsed_it() {
    let net = Net::new();
    let html = format!(
        "<p style='background-image: url(faults.json)'>Text</p><audio controls><source src={}></audio>\
         <script>window.ran = true</script><noscript><img src={}></noscript>",
        net.asset("clip").webm(),
        net.url("twin"),
    );
    let stage = Stage::mount(html! { <LazyContainer {html} /> }).await;
    let absolute = format!(
        "url(\"{}/faults.json\")",
        window().location().origin().unwrap()
    );
    assert_eq!(stage.style("p", "background-image"), absolute);
    until_eq(|| requested(&net), ["clip"]).await;
    settle().await;
    assert!(eval("window.ran").is_undefined() && net.count("twin") == 0);
}

#[wasm_bindgen_test]
async fn a_container_under_suspense_shows_its_html_once() {
    for way in [Way::Client, Way::Hydrated] {
        let net = Net::new();
        let html = format!("Text<img src={} {SIZE}>", net.asset("a").cacheable());
        let stage = way
            .show(html! { <Suspense><LazyContainer tag="article" {html} /></Suspense> })
            .await;
        until_state(&stage, "img", "loaded").await;
        assert_eq!(
            (stage.text("article"), stage.count("img"), net.count("a")),
            ("Text".into(), 1, 1)
        );
        stage.unmount().await;
    }
}

#[wasm_bindgen_test]
async fn a_picture_with_a_format_rule_keeps_its_sources_through_a_change() {
    let net = Net::new();
    let html = format!(
        "<picture><source media=print data-srcset={}><img data-src={} {SIZE}></picture>",
        net.url("print"),
        net.url("a")
    );
    let rules = vec![UrlRule::new(|url| format!("{url}-png")).format("image/png")];
    let stage = Stage::mount(html! { <LazyContainer {html} url_rules={rules} /> }).await;
    until_state(&stage, "img", "loaded").await;
    run(&format!("$('img').dataset.src = '{}'", net.url("b")));
    until("the new file", || {
        image(&stage, "img").current_src().ends_with("b-png")
    })
    .await;
    assert_eq!(
        (requested(&net), stage.count("source")),
        (vec!["a-png".into(), "b-png".into()], 3)
    );
}
