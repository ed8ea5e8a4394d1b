//! Raw HTML from a native server, read by the page's own parser, with no wasm.

use axum::Router;
use axum::response::Html as Response;
use e2e::{Asset, Page, Site};
use yew::ServerRenderer;
use yew::prelude::*;
use yew_lazy::LazyContainer;

use crate::fixture::assets;

#[derive(Properties, PartialEq)]
struct Props {
    html: String,
}

#[component]
fn Article(props: &Props) -> Html {
    html! { <main><LazyContainer tag="article" html={props.html.clone()} /><footer>{ "End" }</footer></main> }
}

fn site(html: String) -> Site {
    Site::start(Router::new().fallback(move || {
        let html = html.clone();
        async move {
            let body = ServerRenderer::<Article>::with_props(|| Props { html })
                .render()
                .await;
            Response(format!(
                "<!doctype html><body style='max-width: 45em'>{body}"
            ))
        }
    }))
}

fn picture(name: &str) -> Asset {
    Asset::new("", "site", name).size(700, 450)
}

#[test]
fn a_markdown_article_of_200_pictures_requests_those_near_the_screen_once() {
    let text = "The trail keeps to the shore, and then climbs. ".repeat(8);
    let day = |n: usize| {
        format!(
            "## Day {n}\n\n{text}\n\n![View {n}]({})\n\n",
            picture(&n.to_string())
        )
    };
    let (markdown, mut html): (String, _) = ((0..200).map(day).collect(), String::new());
    pulldown_cmark::html::push_html(&mut html, pulldown_cmark::Parser::new(&markdown));
    let page = Page::open(site(html), "/");
    for n in [0, 120] {
        let image = format!("$('[alt=\"View {n}\"]')");
        page.run(&format!("{image}.scrollIntoView()"));
        page.wait_eq(&format!("{image}.naturalWidth"), 700);
        page.frames(5);
    }
    let names = assets(&page);
    // Chromium looks 2,500 pixels either way, over text alone.
    let is_near = |n: usize| n < 30 || n.abs_diff(120) < 30;
    assert!(
        names.iter().all(|name| is_near(name.parse().unwrap())),
        "{names:?}"
    );
    assert!(names.windows(2).all(|pair| pair[0] != pair[1]), "{names:?}");
}

#[test]
fn with_scripts_off_a_picture_with_a_noscript_twin_shows_once() {
    let url = picture("a");
    let page = Page::new(site(format!(
        "<img data-src={url}><noscript><img src={url}></noscript><noscript></article>Off</noscript>"
    )));
    page.disable_scripts();
    page.goto("/");
    page.wait_eq("$$('img').map((image) => image.naturalWidth)", [700]);
    assert_eq!(
        (page.text("article"), assets(&page)),
        ("Off".into(), vec!["a".into()])
    );
}
