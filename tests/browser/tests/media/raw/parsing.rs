//! A server reads HTML as the browser does, and what it sends hydrates.

use oorandom::Rand32;
use web_sys::Element;

use super::*;
use crate::support::*;

fn page(tag: &'static str, html: &str) -> Html {
    html! { <section><LazyContainer id="box" {tag} html={html.to_owned()} /><footer>{ "After" }</footer></section> }
}

#[wasm_bindgen_test]
async fn unbalanced_html_hydrates_and_stays_in_its_container() {
    for (tag, html) in [
        ("div", "<p>One<p>Two @"),
        ("div", "<div><b>@"),
        ("div", "</div></section>@"),
        (
            "div",
            "<!doctype html><html><head><title>T</title></head><body>@</body></html>",
        ),
        ("div", "@<table><tr><td><!-- open"),
        ("div", "<!--</#>-->@<plaintext>"),
        ("div", "@<script><!--<script>"),
        ("p", "<p>@</p><div>Two</div>"),
        ("a", "<a>@</a>"),
    ] {
        let net = Net::new();
        let html = html.replace('@', &format!("<img data-src={} {SIZE}>", net.url("a")));
        let stage = Way::Hydrated.show(page(tag, &html)).await;
        until_state(&stage, "#box img", "loaded").await;
        assert_eq!(
            (
                net.count("a"),
                stage.count("section > #box + footer:last-child")
            ),
            (1, 1),
            "{html}"
        );
        stage.unmount().await;
    }
}

#[wasm_bindgen_test]
async fn html_past_a_limit_is_named_and_shows_whole() {
    let net = Net::new();
    let picture = format!("<img src={} {SIZE}>", net.url("a"));
    let deep = ["<span>".repeat(300), picture.clone()].concat();
    let long = [&picture, "<!--", &"a".repeat(9 << 20), "-->"].concat();
    for (way, html, cause) in [
        (Way::Hydrated, deep, "256 nested elements"),
        (Way::Client, long, "8 MiB"),
    ] {
        let (errors, on_error) = messages();
        let stage = way
            .show(html! { <LazyContainer {html} {on_error} /> })
            .await;
        until_state(&stage, "img", "loaded").await;
        assert_one(&errors, cause);
        assert_eq!(stage.count("img"), 1);
    }
}

/// Left out are `<select>`, which the engines parse differently, and `<noscript>`, which a document without a window
/// does.
const TAGS: [&str; 24] = [
    "a",
    "b",
    "i",
    "p",
    "div",
    "ul",
    "h1",
    "table",
    "tr",
    "td",
    "svg",
    "math",
    "mi",
    "title",
    "foreignObject",
    "style",
    "textarea",
    "template",
    "picture",
    "video",
    "iframe",
    "button",
    "pre",
    "body",
];
const LOOSE: [&str; 14] = [
    "<",
    ">",
    "\"",
    "'",
    "/>",
    " ",
    "\n",
    "&amp",
    "&#038;",
    "<!--",
    "-->",
    "<![CDATA[",
    "é",
    "\0",
];

fn markup(random: &mut Rand32) -> String {
    let mut below = |count: usize| random.rand_range(0..count as u32) as usize;
    let piece = |n: usize| match below(10) {
        0..3 => format!("<{}>", TAGS[below(TAGS.len())]),
        3..5 => format!("</{}>", TAGS[below(TAGS.len())]),
        5..8 => {
            let tag = ["img", "IMG", "image", "iframe", "video"][below(5)];
            let (name, quote) = (
                ["src", "data-src", "DATA-SRC "][below(3)],
                ["", "'", "\""][below(3)],
            );
            let query = [
                "",
                "?a&b",
                "?a&amp;b",
                "?a&#038;b",
                "?a&copy=1",
                "?&lt;&eacute;",
            ][below(6)];
            let end = if below(4) > 0 {
                format!("</{tag}>")
            } else {
                String::new()
            };
            format!("<{tag} {name}={quote}/{n}{query}{quote}>{end}")
        }
        _ => LOOSE[below(LOOSE.len())].to_owned(),
    };
    (0..14).map(piece).collect()
}

/// The elements in `root`, each with the URL that it should load, or with `sent` that it does load.
fn outline(root: &Element, sent: bool) -> Vec<String> {
    let all = root.query_selector_all("*").unwrap();
    let all = (0..all.length()).map(|index| all.item(index).unwrap().unchecked_into::<Element>());
    let describe = |element: Element| {
        let (name, namespace) = (element.local_name(), element.namespace_uri().unwrap());
        let loads = namespace.ends_with("xhtml") && ["img", "iframe", "video"].contains(&&*name);
        let mark = element
            .get_attribute("data-src")
            .filter(|url| loads && !sent && !url.trim().is_empty());
        let url = mark.or(element.get_attribute("src"));
        assert!(
            !(sent && loads && url.is_some())
                || element.get_attribute("loading").unwrap() == "lazy"
        );
        format!("{namespace} {name} {url:?}")
    };
    all.map(describe).collect()
}

#[wasm_bindgen_test]
async fn a_server_and_the_browser_agree_on_the_elements_and_urls_of_any_markup() {
    let (mut random, mut urls) = (Rand32::new(15), 0);
    for _ in 0..600 {
        let html = markup(&mut random);
        let sent = server_html(page("div", &html)).await;
        let parse = |html: &str| -> Element {
            let parse = eval("(html) => new DOMParser().parseFromString(html, 'text/html').body");
            js_sys::Function::from(parse)
                .call1(&0.into(), &html.into())
                .unwrap()
                .into()
        };
        let (served, direct) = (
            parse(&format!("<!doctype html><body>{sent}")),
            parse("<!doctype html><div>"),
        );
        let direct = direct.first_element_child().unwrap();
        direct.set_inner_html(&html);
        let container = served
            .query_selector("section > #box:has(+ footer)")
            .unwrap()
            .expect(&html);
        let (mut ours, mut theirs) = (outline(&container, true), outline(&direct, false));
        urls += theirs
            .iter()
            .filter(|element| element.contains("Some"))
            .count();
        // A link inside a link has no HTML of its own, and comes out beside it.
        for outline in [&mut ours, &mut theirs] {
            outline.retain(|element| !element.ends_with(" a None"));
        }
        assert_eq!(ours, theirs, "{html:?} was sent as {sent:?}");
        assert_eq!(container.text_content(), direct.text_content(), "{html:?}");
    }
    assert!(urls > 600, "{urls}");
}

#[wasm_bindgen_test]
async fn a_mark_past_a_limit_is_named_and_its_picture_shows() {
    let net = Net::new();
    let (url, sizes) = (
        net.asset("a").cacheable(),
        "(min-width: 9px) 10vw, ".repeat(40_000),
    );
    for (html, cause) in [
        (
            format!("<img data-srcset='{url} 9w' data-sizes='{sizes}' {SIZE}>"),
            "16,384 bytes",
        ),
        (
            format!(
                "<p data-bg-set='{}'>Text",
                format!("url({url}) 1x|").repeat(10_000)
            ),
            "256 layers",
        ),
        (
            format!(
                "<picture>{}<img {SIZE}></picture>",
                format!("<source data-srcset={url}>").repeat(300)
            ),
            "limit of 256",
        ),
    ] {
        let (errors, on_error) = messages();
        let stage = Stage::mount(html! { <LazyContainer {html} {on_error} /> }).await;
        stage.until_count("[data-lazy=loaded]", 1).await;
        assert_one(&errors, cause);
    }
}
