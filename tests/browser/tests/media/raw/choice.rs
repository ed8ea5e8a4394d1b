//! `srcset`, `sizes` and `media` choose the file that they would choose without us.

use oorandom::Rand32;

use super::*;
use crate::support::*;

/// Files that need no request, so that there can be thousands. Each ends in its name.
fn file(name: impl std::fmt::Display) -> String {
    format!("{PIXEL}#{name}")
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;")
}

/// Shows each case as a plain picture and through `LazyImg`, and compares the files.
async fn assert_same_choice(cases: Vec<(String, String, Option<String>)>) {
    let pair = |(index, (srcset, sizes, media)): (usize, &(String, String, Option<String>))| {
        // Another URL for each, since a browser prefers a larger file that it has.
        let files = |side: &str| {
            srcset.replace(
                '@',
                &format!(
                    "{}#",
                    PIXEL.replace("gif;", &format!("gif;{side}={index};"))
                ),
            )
        };
        let source = media.as_ref().map(|media| {
            format!(
                "<source media=\"{}\" srcset='{}'>",
                escape(media),
                file("source")
            )
        });
        let plain = format!(
            "<picture>{}<img class=plain sizes=\"{}\" srcset=\"{}\" src='{}'></picture>",
            source.unwrap_or_default(),
            escape(sizes),
            escape(&files("a")),
            file("src"),
        );
        let sources: Vec<_> = media
            .iter()
            .map(|media| Source::new(file("source")).media(media))
            .collect();
        html! { <>
            { Html::from_html_unchecked(plain.into()) }
            <LazyImg class="ours" src={file("src")} srcset={files("b")} sizes={sizes.clone()} {sources} alt="" width={1} height={1} trigger={Trigger::Eager} />
        </> }
    };
    let stage = Stage::mount(cases.iter().enumerate().map(pair).collect()).await;
    stage.until_count("[data-lazy=loaded]", cases.len()).await;
    let chosen = |selector| -> Vec<String> {
        let urls = stage.all(selector).into_iter().map(|it| {
            it.unchecked_into::<web_sys::HtmlImageElement>()
                .current_src()
        });
        urls.map(|url| url.rsplit('#').next().unwrap().to_owned())
            .collect()
    };
    let (plain, ours) = (chosen(".plain"), chosen(".ours"));
    let differences =
        (cases.iter().zip(plain.iter().zip(&ours))).filter(|(_, (plain, ours))| plain != ours);
    let differences: Vec<_> = differences.collect();
    assert!(differences.is_empty(), "{differences:#?}");
    assert!(plain.iter().any(|name| *name != plain[0]));
}

const WIDTHS: &str = "@1 10w, @2 100w, @3 300w, @4 9000w";

#[wasm_bindgen_test]
async fn descriptors_are_read_as_the_browser_reads_them() {
    let srcsets = [
        "@a 1e0x, @b 2x",
        "@a 5E-1x, @b 1x",
        "@a 300h 900w",
        "@a (1x, @b 1x), @c",
        "@a 50w, @b 1x, @c 9000w",
        "@a +1x, @b 1e3w",
    ];
    assert_same_choice(
        srcsets
            .map(|srcset| (srcset.into(), "100px".into(), None))
            .to_vec(),
    )
    .await;
}

fn condition(random: &mut Rand32) -> String {
    let mut pick =
        |words: &[&'static str]| words[random.rand_range(0..words.len() as u32) as usize];
    let terms = [
        "(min-width:1px)",
        "(MAX-WIDTH: 1px)",
        "( min-width : 0 )",
        "(width > 1e1px)",
        "(min-width: 9)",
        "(new 'a,')",
        "new(1)",
        "(color)",
        "((color) or (x))",
    ];
    let joints = [" and ", "and ", " or ", "OR/**/", " "];
    match pick(&["one", "one", "not", "two", "two"]) {
        "one" => pick(&terms).into(),
        "not" => ["not ", pick(&terms)].concat(),
        _ => [pick(&terms), pick(&joints), pick(&terms)].concat(),
    }
}

#[wasm_bindgen_test]
async fn any_sizes_choose_as_the_browser_does() {
    let mut random = Rand32::new(3);
    let lengths = [
        "0",
        "-0px",
        "100px",
        "+3e2PX",
        "1\\p\\x",
        "-9px",
        "9",
        "9%",
        "1in",
        "5vw",
        "5dvw",
        "9zz",
        "calc(50px * 2)",
        "calc(x)",
        "min(300px, 90vw",
        "[1px, 2px]",
        "/*,*/100px",
        "'",
        "",
    ];
    let mut entry = || {
        let condition = if random.rand_range(0..3) > 0 {
            condition(&mut random)
        } else {
            String::new()
        };
        let gap = ["", " "][random.rand_range(0..2) as usize];
        [
            &condition,
            gap,
            lengths[random.rand_range(0..lengths.len() as u32) as usize],
        ]
        .concat()
    };
    let cases = (0..500).map(|_| (WIDTHS.into(), [entry(), entry(), entry()].join(","), None));
    assert_same_choice(cases.collect()).await;
}

#[wasm_bindgen_test]
async fn any_media_query_applies_where_the_browser_says() {
    let mut random = Rand32::new(4);
    let mut query = || match random.rand_range(0..8) as usize {
        0 => ["", "not tv", "tv", "(color", "only screen"][random.rand_range(0..5) as usize].into(),
        kind => {
            [
                "",
                "",
                "",
                "",
                "screen and ",
                "not print and ",
                "print and ",
            ][kind - 1]
                .to_owned()
                + &condition(&mut random)
        }
    };
    let list = |n: usize| (0..=n % 2).map(|_| query()).collect::<Vec<_>>().join(",");
    assert_same_choice(
        (0..400)
            .map(list)
            .map(|media| (String::new(), String::new(), Some(media)))
            .collect(),
    )
    .await;
}

#[wasm_bindgen_test]
async fn a_loader_is_given_the_file_for_a_length_that_only_the_browser_can_work_out() {
    let (net, seen) = (Net::new(), Calls::new());
    let srcset = format!(
        "{} 100w, {} 300w, {} 900w",
        net.url("s"),
        net.url("m"),
        net.url("l")
    );
    let heard = seen.clone();
    let loader = Loader::new(move |request: LoaderRequest| {
        heard.push(request.url.to_string());
        async move { Ok::<_, String>(Fetched::Url(request.url)) }
    });
    let _stage = Stage::mount(html! {
        <LazyImg {srcset} sizes="calc(x), min(90vw, 2in + 8px)" {loader} alt="" width={40} height={30} />
    }).await;
    until_eq(|| seen.all(), [net.url("m")]).await;
}

#[wasm_bindgen_test]
async fn sources_keep_their_places_and_their_own_sizes() {
    let (net, (errors, on_error)) = (Net::new(), messages());
    let html = format!(
        "<picture><source media='min-width: 1px' data-srcset={}><source id=chosen media='' data-srcset='{} 100w, {} 2000w'>\
         <source type=image/png data-srcset={}><img data-src={} sizes=40px {SIZE}></picture>",
        net.url("bad"),
        net.url("narrow"),
        net.url("wide"),
        net.url("typed"),
        net.url("img"),
    );
    let stage = Stage::mount(html! { <LazyContainer {html} {on_error} /> }).await;
    until_state(&stage, "img", "loaded").await;
    assert_eq!(requested(&net), ["wide"]);
    assert!(stage.attr("#chosen", "srcset").unwrap().contains("/wide"));
    assert_one(&errors, "the media query `min-width: 1px`");
}

#[wasm_bindgen_test]
async fn a_source_needs_both_its_query_and_its_width() {
    let queries = [
        "not print",
        "not screen",
        "not all",
        "not tv",
        "not all and (color)",
        "not all and (max-width: 1px)",
        "not screen and (color) and (max-width: 1px)",
        "not print and (color)",
        "screen and not (max-width: 1px)",
        "only screen and not (color)",
        "not screen and not (color)",
        "(color) and not (max-width: 1px)",
    ];
    let cases: Vec<_> = (queries.iter())
        .flat_map(|query| [(*query, 1), (*query, 90_000)])
        .collect();
    let image = |(query, width): &(&'static str, u32)| {
        let sources = vec![Source::new(file("source")).media(*query).min_width(*width)];
        html! { <LazyImg src={file("src")} {sources} alt="" width={1} height={1} trigger={Trigger::Eager} /> }
    };
    let stage = Stage::mount(cases.iter().map(image).collect()).await;
    stage.until_count("[data-lazy=loaded]", cases.len()).await;
    for ((query, width), image) in cases.iter().zip(stage.all("img")) {
        let list = web_sys::window().unwrap().match_media(query).unwrap();
        let expected = list.unwrap().matches() && *width == 1;
        let image: web_sys::HtmlImageElement = image.unchecked_into();
        let chosen = image.current_src().ends_with("#source");
        assert_eq!(chosen, expected, "{query} from {width}px");
    }
}
