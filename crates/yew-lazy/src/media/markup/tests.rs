use proptest::prelude::*;

use super::tags::start_tags;
use super::{DataNames, promote};
use crate::load::{LoadOptions, Settings};
use crate::source::UrlRule;
use crate::source::tests::seeded;

fn settings(options: LoadOptions) -> Settings {
    Settings {
        options: options.into(),
        ..Settings::default()
    }
}

fn sent(html: &str) -> String {
    promote(html, &DataNames::new(), &settings(LoadOptions::new()))
}

#[test]
fn marked_tags_gain_their_real_attributes_however_they_are_written() {
    for (html, expected) in [
        (
            "<IMG\nDATA-SRC = 'a b.jpg' alt='>'>",
            "<IMG loading=lazy src=a&#32;b.jpg\nDATA-SRC = 'a b.jpg' alt='>'>",
        ),
        ("<img/data-src=a>", "<img loading=lazy src=a /data-src=a>"),
        (
            "<source data-srcset='a 2x'>",
            "<source srcset=a&#32;2x data-srcset='a 2x'>",
        ),
        (
            "<iframe data-src='a?b&amp;c&d'></iframe>",
            "<iframe loading=lazy src=a?b&#38;c&#38;d data-src='a?b&amp;c&d'></iframe>",
        ),
        (
            "<video data-src=v data-poster=p>",
            "<video data-lazy-preload=metadata preload=none poster=p src=v data-src=v data-poster=p>",
        ),
        (
            "<p style=top:0 data-bg=a>",
            "<p style=top:0;background-image:url(&#34;a&#34;) data-lazy-background=url(&#34;a&#34;) style=top:0 data-bg=a>",
        ),
    ] {
        assert_eq!(sent(html), expected);
    }
}

#[test]
fn text_that_only_looks_like_a_marked_tag_is_left_alone() {
    for html in [
        "<!-- <img data-src=a> -->",
        "<textarea><img data-src=a></TEXTAREA>",
        "<a title='<img data-src=a>'>",
        "<script data-src=a></script>",
        "<img src=a> 1 < 2 <video src=v></video>",
        "<video controls><source src=v></video>",
        "<img data-src='a",
    ] {
        assert_eq!(sent(html), html);
    }
}

#[test]
fn no_script_url_is_sent() {
    for url in [
        "javascript:1",
        " JaVaScRiPt:1",
        "\x01java\nscr\tipt:1",
        "&#106;avascript:1",
        "javascript&colon;1",
    ] {
        for tag in [
            "iframe data-src",
            "img data-src",
            "img data-srcset",
            "p data-bg",
        ] {
            let html = format!("<{tag}=\"{url}\">");
            assert_eq!(sent(&html), html);
        }
    }
}

#[test]
fn names_and_rules_apply_on_the_server() {
    let names = DataNames::new().prefix("x-").rename("src", "Data-Original");
    let settings =
        settings(LoadOptions::new().url_rules(vec![UrlRule::new(|url| format!("cdn/{url}"))]));
    let html = "<img data-original=a x-srcset=b data-src=c>";
    let html = promote(html, &names, &settings);
    let start = "<img loading=lazy srcset=cdn/b src=cdn/a data-";
    assert!(html.starts_with(start), "{html}");
}

#[test]
fn a_bad_name_is_named_and_ignored() {
    let renamed = |key, name: &'static str| DataNames::new().rename(key, name);
    for (names, cause) in [
        (renamed("src", "a] b-c"), "letters, digits and dashes"),
        (renamed("src", "src"), "needs a dash"),
        (renamed("src", "data-lazy"), "is taken"),
        (renamed("href", "data-href"), "`href` is unknown"),
        (DataNames::new().prefix(""), "letters"),
    ] {
        assert!(names.problems()[0].message().contains(cause), "{names:?}");
        assert_eq!(names.selector(), DataNames::new().selector());
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_name_is_refused_or_stays_one_attribute_of_the_selector(name in r"(data-|[a\]\[, =-]|(?s:.)){0,8}") {
        let names = DataNames::new().prefix(name.clone()).rename("src", name);
        let selector = names.selector();
        let is_plain = |part: &str| part.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
        let parts: Vec<_> = selector[1..selector.len() - 1].split("],[").collect();
        prop_assert!(parts.len() == 11 && parts.into_iter().all(is_plain), "{}", selector);
    }

    #[test]
    fn promoting_any_text_keeps_its_tags_and_adds_no_quote_or_bracket(
        html in r#"(<img |<p |<video|<style>|</style>|<!--|-->|data-src=|data-bg=|data-bg-multi=|url\(|[<>"'= /&;)a]|(?s:.)){0,24}"#,
    ) {
        let promoted = sent(&html);
        let names = |html: &str| start_tags(html).map(|tag| tag.name).collect::<Vec<_>>();
        prop_assert_eq!(names(&promoted), names(&html));
        let structure = |html: &str| html.matches(['<', '>', '"', '\'']).collect::<String>();
        prop_assert_eq!(structure(&promoted), structure(&html));
    }
}
