//! Long Markdown articles, whose pictures have no size.

use super::*;
use crate::support::*;

const PICTURES: usize = 200;

fn pulldown(markdown: &str) -> String {
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, pulldown_cmark::Parser::new(markdown));
    html
}

fn comrak(markdown: &str) -> String {
    comrak::markdown_to_html(markdown, &comrak::Options::default())
}

fn article(net: &Net) -> String {
    let section = |n: usize| {
        let url = net
            .asset(&n.to_string())
            .size(400 + n as u32, 300 + 100 * (n as u32 % 4));
        let text = "The trail keeps to the *shore* & then climbs. ".repeat(12);
        format!("## Day {n}\n\n{text}\n\n- Herons\n- Otters\n\n![View {n}]({url} \"Day {n}\")\n\n")
    };
    (0..PICTURES).map(section).collect()
}

/// The numbers of the requested pictures, each of which was requested once.
#[track_caller]
fn numbers(net: &Net) -> Vec<usize> {
    let mut numbers: Vec<usize> = net
        .log()
        .names()
        .iter()
        .map(|name| name.parse().unwrap())
        .collect();
    numbers.sort();
    assert!(
        numbers.windows(2).all(|pair| pair[0] != pair[1]),
        "{numbers:?}"
    );
    numbers
}

fn on_screen(stage: &Stage) -> Vec<web_sys::HtmlImageElement> {
    let images = stage.all("img").into_iter().filter(|image| {
        let rect = image.get_bounding_client_rect();
        rect.bottom() > 0.0 && rect.top() < viewport().1.into()
    });
    images.map(JsCast::unchecked_into).collect()
}

async fn until_screen_is_whole(stage: &Stage) {
    until("the pictures on screen", || {
        let images = on_screen(stage);
        !images.is_empty()
            && images
                .iter()
                .all(|it| it.complete() && it.natural_width() > 1)
    })
    .await;
    settle().await;
}

#[wasm_bindgen_test]
async fn an_article_of_200_pictures_requests_those_near_the_screen_once() {
    for (render, way) in [pulldown, comrak]
        .into_iter()
        .flat_map(|it| WAYS.map(|way| (it, way)))
    {
        let net = Net::new();
        let html = render(&article(&net));
        let stage = way
            .show(html! { <LazyContainer tag="article" {html} /> })
            .await;
        until_screen_is_whole(&stage).await;
        // Without us, Chromium looks 2,500 pixels ahead, over text alone.
        let reach = if way == Way::Client { 10 } else { 25 };
        let first = numbers(&net);
        assert!(first.iter().all(|n| *n < reach), "{way:?}: {first:?}");

        stage.scroll_into_view("[title='Day 120']");
        until_screen_is_whole(&stage).await;
        let all = numbers(&net);
        let is_near = |n: &usize| *n < reach || n.abs_diff(120) < reach;
        assert!(
            all.len() > first.len() && all.iter().all(is_near),
            "{way:?}: {all:?}"
        );
    }
}

fn run_of(net: &Net, count: usize, picture: impl Fn(Asset, usize) -> Asset) -> String {
    let line = |n: usize| format!("![]({})\n", picture(net.asset(&n.to_string()), n));
    pulldown(&(0..count).map(line).collect::<String>())
}

#[wasm_bindgen_test]
async fn a_run_of_sizeless_pictures_has_no_boxes_and_does_not_all_count_as_near() {
    for (style, margin) in [("", None), (RESET, None), (RESET, Some(Margin::px(200)))] {
        let net = Net::new();
        let html = style.to_owned() + &run_of(&net, PICTURES, |it, _| it.size(700, 500).hold());
        let stage = Stage::mount(html! { <LazyContainer {html} {margin} /> }).await;
        until("the first requests", || net.log().open().len() >= 4).await;
        let boxes = stage.all("[data-lazy=idle]").into_iter();
        assert!(boxes.map(|it| it.offset_height()).all(|height| height == 0));
        net.release_all();
        until_screen_is_whole(&stage).await;
        let all = numbers(&net);
        assert!(all.iter().all(|n| *n < 24), "{all:?}");
    }
}

#[wasm_bindgen_test]
async fn a_screen_of_sizeless_icons_loads_whole_past_some_that_hang() {
    let net = Net::new();
    let html = run_of(
        &net,
        100,
        |it, n| if n < 5 { it.hold() } else { it.size(16, 16) },
    );
    let stage = Stage::mount(html! { <LazyContainer {html} /> }).await;
    stage.until_count("[data-lazy=loaded]", 95).await;
    assert_eq!(numbers(&net).len(), 100);
}

#[wasm_bindgen_test]
async fn sizeless_pictures_keep_to_the_providers_limit() {
    let net = Net::new();
    let html = run_of(&net, 12, |it, _| {
        it.size(16, 16).delay(Duration::from_millis(20))
    });
    let stage = Stage::mount(
        html! { <LazyProvider concurrency={2}><LazyContainer {html} /></LazyProvider> },
    )
    .await;
    stage.until_count("[data-lazy=loaded]", 12).await;
    assert!(net.log().peak <= 2);
}
