//! The previews, boxes and styles that an author gave a marked element.

use super::*;
use crate::support::*;

#[wasm_bindgen_test]
async fn a_preview_shows_and_holds_its_box_until_the_file_has_loaded() {
    let shaped = "data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20width='80'%20height='20'/%3E";
    for case in 0..4 {
        let net = Net::new();
        let tiny = net.asset("tiny").size(60, 45).url();
        let (preview, sides, expected) = [
            (&*tiny, "", (60.0, 45.0)),
            (shaped, "", (80.0, 20.0)),
            (PIXEL, "", (1.0, 1.0)),
            (PIXEL, "width=200 height=50", (200.0, 50.0)),
        ][case];
        let html = format!(
            "{RESET}<img src=\"{preview}\" data-src={} {sides}>",
            net.asset("slow").stall()
        );
        let stage = Stage::mount(html! { <>{ spacer(FAR) }<LazyContainer {html} /></> }).await;
        let shows = || {
            (
                image(&stage, "img").natural_width() > 0,
                size(&stage, "img"),
            )
        };
        until_eq(shows, (true, expected)).await;
        assert_eq!(stage.attr("img", "src").unwrap(), preview);
        stage.scroll_into_view("img");
        until_eq(|| net.log().open(), ["slow"]).await;
        settle().await;
        assert_eq!(
            (stage.attr("img", "data-lazy").unwrap(), size(&stage, "img")),
            ("loading".into(), expected)
        );
        assert_eq!(stage.style("img", "content"), stage.style("div", "content"));
        net.release_all();
        until_state(&stage, "img", "loaded").await;
        assert_eq!(image(&stage, "img").natural_width(), 400);
        assert!(net.count("tiny") <= 1 && net.count("slow") == 1);
    }
}

#[wasm_bindgen_test]
async fn a_preview_stays_when_the_file_fails() {
    let net = Net::new();
    let html = format!(
        "<img src={PIXEL} data-src={} alt=A {SIZE}>",
        net.asset("a").status(404)
    );
    let stage = Stage::mount(html! { <LazyContainer {html} /> }).await;
    until_state(&stage, "img", "error").await;
    assert_eq!(
        (stage.attr("img", "src").unwrap(), size(&stage, "img")),
        (PIXEL.into(), (40.0, 30.0))
    );
}

#[wasm_bindgen_test]
async fn a_preview_that_is_the_chosen_file_counts_as_loaded() {
    let net = Net::new();
    let (a, b, c) = (
        net.asset("a").cacheable(),
        net.asset("b").cacheable(),
        net.asset("c").cacheable(),
    );
    let html = format!(
        "<img src={a} data-srcset='{a} 400w' data-sizes=40px {SIZE}><img src={b} data-src={b} {SIZE}>\
         <picture><source media=print data-srcset={}><img src={c} {SIZE}></picture>",
        net.url("print"),
    );
    let stage =
        Stage::mount(html! { <>{ spacer(FAR) }<LazyContainer {html} marked_only=true /></> }).await;
    until_eq(|| net.log().finished(), ["a", "b", "c"]).await;
    stage.scroll_into_view("img");
    stage.until_count("[data-lazy=loaded]", 3).await;
    assert_eq!(requested(&net), ["a", "b", "c"]);
}

#[wasm_bindgen_test]
async fn marks_beside_placeholders_cost_one_request_and_show_from_the_servers_html() {
    for way in WAYS {
        let net = Net::new();
        let url = |name| net.url(name);
        let html = format!(
            "<img src={PIXEL} data-srcset='{} 1x' {SIZE}><img srcset='' data-srcset='{} 1x' {SIZE}>\
             <img srcset={PIXEL} data-src={} {SIZE}><img data-src='{}?a=1&b' data-srcset='{}?a=1&#038;b 1x' {SIZE}>\
             <svg width=9 height=9><title/></svg><img data-src={} {SIZE}>\
             <picture><source data-srcset={}><img src={} {SIZE}></picture>",
            url("a"),
            url("b"),
            url("c"),
            url("unused"),
            url("d"),
            url("e"),
            url("f"),
            url("unused"),
        );
        let stage = way.show(html! { <LazyContainer {html} /> }).await;
        let shown = || {
            stage
                .all("img")
                .iter()
                .filter(|it| {
                    it.unchecked_ref::<web_sys::HtmlImageElement>()
                        .natural_width()
                        == 400
                })
                .count()
        };
        until_eq(shown, 6).await;
        stage
            .until_count("[data-lazy=loaded]", if way == Way::Served { 0 } else { 6 })
            .await;
        settle().await;
        assert_eq!(requested(&net), ["a", "b", "c", "d", "e", "f"], "{way:?}");
        assert_eq!(net.log().of("d")[0].query, "a=1&b");
    }
}

#[wasm_bindgen_test]
async fn an_image_with_only_a_fallback_is_left_alone_unless_it_fails() {
    for (way, marked_only) in [
        (Way::Client, true),
        (Way::Hydrated, true),
        (Way::Client, false),
    ] {
        let net = Net::new();
        let html = format!(
            "<img id=good srcset='{} 1x' data-error={} {SIZE}><img id=bad src={} data-error={} {SIZE}>",
            net.url("good"),
            net.url("unused"),
            net.asset("bad").status(404),
            net.url("sorry"),
        );
        let stage = way
            .show(html! { <LazyContainer {html} {marked_only} /> })
            .await;
        until_state(&stage, "#bad", "loaded").await;
        until_eq(|| image(&stage, "#good").natural_width(), 400).await;
        assert_eq!(requested(&net), ["bad", "good", "sorry"]);
        assert_eq!(stage.attr("#good", "data-lazy").is_none(), marked_only);
    }
}

#[wasm_bindgen_test]
async fn a_box_gets_a_background_an_object_its_data_and_any_other_an_error() {
    for way in [Way::Client, Way::Hydrated] {
        let (net, (errors, on_error)) = (Net::new(), messages());
        let html = format!(
            "<div id=box style='height: 30px' data-src={}></div><object type=image/png data-src={} {SIZE}>Text</object>\
             <a data-src={}>Link</a><button data-loading=Saving data-error=Sorry></button>",
            net.asset("box").cacheable(),
            net.url("object"),
            net.url("link"),
        );
        let stage = way
            .show(html! { <LazyContainer {html} {on_error} /> })
            .await;
        stage.until_count("[data-lazy=loaded]", 2).await;
        until_eq(|| requested(&net), ["box", "object"]).await;
        assert!(stage.style("#box", "background-image").contains("/box"));
        assert_one(&errors, "a <a> here takes no `src` mark");
    }
}

#[wasm_bindgen_test]
async fn the_authors_background_is_back_when_the_marked_one_fails() {
    for way in [Way::Client, Way::Hydrated] {
        let net = Net::new();
        let html = format!(
            "<p style='height: 30px; background-image: linear-gradient(red, blue)' data-bg={}>",
            net.asset("a").status(404)
        );
        let stage = way.show(html! { <LazyContainer {html} /> }).await;
        until_state(&stage, "p", "error").await;
        assert!(
            stage
                .style("p", "background-image")
                .starts_with("linear-gradient"),
            "{way:?}"
        );
    }
}

#[wasm_bindgen_test]
async fn a_marked_autoplay_video_from_a_server_waits() {
    let net = Net::new();
    let html = format!(
        "<video autoplay muted loop data-src={}></video>",
        net.asset("clip").webm()
    );
    let page = html! { <>{ spacer(20_000) }<LazyContainer {html} /></> };
    let stage = serve(page.clone()).await;
    settle().await;
    hydrate(&stage, page).await;
    settle().await;
    assert_eq!(net.count("clip"), 0);
    stage.scroll_into_view("video");
    until("playback", || video(&stage).current_time() > 0.0).await;
}

#[wasm_bindgen_test]
async fn a_marked_image_with_no_size_has_a_box_only_for_a_placeholder() {
    let net = Net::new();
    for (placeholder, expected) in [
        (None, (0.0, 0.0)),
        (Some(Placeholder::none()), (300.0, 150.0)),
    ] {
        let html = format!("<img data-src={} alt='A heron'>", net.url("a"));
        let stage = Stage::mount(
            html! { <LazyContainer {html} {placeholder} trigger={Trigger::Manual} /> },
        )
        .await;
        assert_eq!(size(&stage, "img"), expected);
    }
}
