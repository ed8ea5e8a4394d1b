use seeded::*;

use super::*;
use crate::load::{LoadOptions, Trigger};
use crate::media::markup::DataNames;
use crate::source::UrlRule;

#[derive(Default)]
struct Server {
	tag: Option<&'static str>,
	choice: Choice,
	options: LoadOptions,
}

impl Server {
	/// What is sent, and the problem that the client is told of.
	fn answer(&self, html: &str) -> (String, String) {
		let container =
			Container { tag: self.tag.unwrap_or("div").into(), attributes: vec![("class".into(), "post".into())] };
		let settings = Settings { options: self.options.clone().into(), ..Settings::default() };
		let sent = send(&html.to_owned().into(), &container, &self.choice, &settings);
		let (start, rest) = sent.split_once("-->").unwrap();
		let problem = start.strip_prefix("<!--lazy-html").unwrap();
		(rest.strip_suffix("<!--/lazy-html-->").unwrap().into(), problem.into())
	}

	/// Without our own attributes, and with single quotes.
	fn sent(&self, html: &str) -> String {
		let (sent, problem) = self.answer(html);
		assert_eq!(problem, "");
		let mut pieces = sent.split(" data-lazy-");
		let first = pieces.next().unwrap();
		let rest = pieces.map(|piece| piece.splitn(3, '"').nth(2).unwrap());
		[first].into_iter().chain(rest).collect::<String>().replace('"', "'")
	}
}

fn sent(html: &str) -> String {
	Server::default().sent(html)
}

#[track_caller]
fn assert_all(cases: &[(&str, &str)]) {
	for (html, expected) in cases {
		assert_eq!(sent(html), *expected);
	}
}

#[test]
fn marked_tags_gain_their_real_attributes_however_they_are_written() {
	assert_all(&[
		("<IMG\nDATA-SRC = 'a b.jpg' alt='>'>", "<img loading='lazy' src='a b.jpg' data-src='a b.jpg' alt='&gt;'>"),
		("<img/data-src=a>", "<img loading='lazy' src='a' data-src='a'>"),
		(
			"<picture><source data-srcset='a 2x'><img></picture>",
			"<picture><source srcset='a 2x' data-srcset='a 2x'><img loading='lazy'></picture>",
		),
		(
			"<iframe data-src='a?b&amp;c&d'></iframe>",
			"<iframe loading='lazy' src='a?b&amp;c&amp;d' data-src='a?b&amp;c&amp;d'></iframe>",
		),
		(
			"<video autoplay data-src=v data-poster=p>",
			"<video loading='lazy' src='v' poster='p' preload='none' data-src='v' data-poster='p'></video>",
		),
		("<p style=top:0 data-bg=a>", "<p style='top:0;background-image:url(&quot;a&quot;)' data-bg='a'></p>"),
		("<div data-src=a>", "<div style=';background-image:url(&quot;a&quot;)' data-src='a'></div>"),
		("<object data-src=a>", "<object data='a' data-src='a'></object>"),
		(
			"<img data-src='a?b&#038;c' data-srcset='d?e&f 2x'>",
			"<img loading='lazy' src='a?b&amp;c' srcset='d?e&amp;f 2x' data-src='a?b&amp;c' data-srcset='d?e&amp;f 2x'>",
		),
		("<svg><title/></svg><img data-src=a>", "<svg><title></title></svg><img loading='lazy' src='a' data-src='a'>"),
	]);
}

#[test]
fn a_preview_gives_way_to_the_real_file() {
	assert_all(&[
		("<img src=data:, data-srcset='a 2x'>", "<img loading='lazy' srcset='a 2x' data-srcset='a 2x'>"),
		("<img srcset=data:, data-src=a>", "<img loading='lazy' src='a' data-src='a'>"),
		("<img srcset='' data-srcset='a 2x'>", "<img loading='lazy' srcset='a 2x' data-srcset='a 2x'>"),
	]);
}

#[test]
fn plain_tags_are_sent_natively_lazy() {
	assert_all(&[
		("<img src=a>", "<img loading='lazy' src='a'>"),
		("<iframe src=a></iframe>", "<iframe loading='lazy' src='a'></iframe>"),
		("<video autoplay><source src=v></video>", "<video loading='lazy' preload='none'><source src='v'></video>"),
		(
			"<picture><source srcset=a><source type=image/avif srcset=b><img src=c></picture>",
			"<picture><source srcset='a'><source type='image/avif' srcset='b'><img loading='lazy' src='c'></picture>",
		),
	]);
}

#[test]
fn what_is_urgent_or_fetches_nothing_or_only_looks_like_a_tag_is_left_alone() {
	for html in [
		"<img src='a' loading='EAGER'><img src='a' fetchpriority='high'>",
		"<img src='data:,'><img src=''><iframe src='about:blank'></iframe><iframe src='a' srcdoc='b'></iframe>",
		"<audio src='a'></audio><svg><video src='a'></video></svg>",
		"<!-- <img data-src=a> --><script data-src='a'>'<img data-src=a>'</script>",
		"<textarea>&lt;img data-src=a&gt;</textarea><a title='&lt;img data-src=a&gt;'></a>",
		"<template><img src='a'></template>",
	] {
		assert_eq!(sent(html), html);
	}
	assert_eq!(
		sent("<textarea><img data-src=a></TEXTAREA><img data-src='a"),
		"<textarea>&lt;img data-src=a&gt;</textarea>"
	);
}

#[test]
fn the_selector_the_switch_and_the_trigger_hold_on_a_server() {
	let html = "<img src=a><p><img src=b><img data-src=c>";
	let lazy = |server: Server| server.sent(html).matches("loading='lazy'").count();
	let choosing = |selector: Option<&'static str>, marked_only| Server {
		choice: Choice { selector: selector.map(Into::into), marked_only, ..Choice::default() },
		..Server::default()
	};
	assert_eq!(lazy(choosing(None, true)), 1);
	assert_eq!(lazy(choosing(Some("div.post p > img"), false)), 2);
	assert_eq!(lazy(choosing(Some("img["), false)), 0);
	let manual = Server { options: LoadOptions::new().trigger(Trigger::Manual), ..Server::default() };
	assert_eq!(manual.sent(html), "<img><p><img><img data-src='c'></p>");
}

#[test]
fn no_script_url_is_sent() {
	for url in ["javascript:1", " JaVaScRiPt:1", "\x01java\nscr\tipt:1", "&#106;avascript:1", "javascript&colon;1"] {
		for mark in [
			"iframe data-src",
			"object data-src",
			"img data-src",
			"img data-srcset",
			"p data-bg",
			"iframe data-lazy-plain data-lazy-was-src",
		] {
			let sent = sent(&format!("<{mark}=\"{url}\">"));
			assert!(![" src=", " srcset=", " data=", " style="].iter().any(|name| sent.contains(name)), "{sent}");
		}
	}
}

#[test]
fn names_and_rules_apply_on_the_server() {
	let server = Server {
		choice: Choice { names: DataNames::new().prefix("x-").rename("src", "Data-Original"), ..Choice::default() },
		options: LoadOptions::new().url_rules(vec![UrlRule::new(|url| format!("cdn/{url}"))]),
		tag: None,
	};
	let html = server.sent("<img data-original=a x-srcset=b data-src=c><img src=d>");
	assert!(html.starts_with("<img loading='lazy' src='cdn/a' srcset='cdn/b' data-"), "{html}");
	assert!(html.ends_with("<img loading='lazy' src='cdn/d'>"), "{html}");
}

#[test]
fn a_noscript_twin_goes_and_any_other_noscript_stays_balanced() {
	let count = |html: &str| sent(html).matches("<img").count();
	assert_eq!(count("<img data-src=a?lazy> <noscript><img src=a></noscript>"), 1);
	assert_eq!(count("<noscript><img src=a alt=A></noscript><picture><source data-srcset=b><img alt=A></picture>"), 1);
	assert_eq!(count("<img data-src=a><noscript><img src=pixel></noscript>"), 2);
	assert_eq!(sent("<noscript></div><b>a</noscript>"), "<noscript><b>a</b></noscript>");
}

#[test]
fn whatever_comes_in_goes_out_balanced() {
	assert_all(&[
		("<p>One<p>Two", "<p>One</p><p>Two</p>"),
		("</div></section><div>a", "<div>a</div>"),
		("<!doctype html><html><head><title>T</title></head><body class=a>b</body></html>", "<title>T</title>b"),
		("a<!-- b", "a<!-- b-->"),
		("<!--</#>--><!--/lazy-html--><!--more-->", "<!--more-->"),
		("<plaintext><b>", "<pre>&lt;b&gt;</pre>"),
		("<pre>\n\na&#13;</pre>", "<pre>\n\na&#13;</pre>"),
		("<svg viewbox='0' xlink:href=a xmlns=b>", "<svg viewBox='0' xlink:href='a' xmlns='b'></svg>"),
		("<a>1<table><a>2", "<a>1</a><a>2</a><table></table>"),
		("<li>a", "<object><li>a</li></object>"),
	]);
	let inside = |tag, html| Server { tag: Some(tag), ..Server::default() }.sent(html);
	assert_eq!(inside("p", "<div>a"), "<object><div>a</div></object>");
	assert_eq!(inside("ul", "<li>a<li>b"), "<li>a</li><li>b</li>");
	assert_eq!(inside("tbody", "<tr><td>a"), "<tr><td>a</td></tr>");
}

#[test]
fn text_does_not_become_markup_by_being_parsed_twice() {
	let html = "Hi<form><math><mtext></form><form><mglyph><style></math><img src=x onerror=alert(1)>";
	let (sent, problem) = Server::default().answer(html);
	assert!(sent == "Hi" && problem.contains("only its text"), "{sent} {problem}");
}

#[test]
fn a_long_page_is_sent_whole() {
	let html = "<span class=\"kw\">é\u{feff}</span>".repeat(20_000);
	assert!(Server::default().answer(&html) == (html, String::new()));
}

#[test]
fn past_a_limit_the_start_is_sent_and_the_cause_named() {
	let attributes: String = (0..100_000).map(|n| format!(" a{n}")).collect();
	let repeated = format!("<p><b title={}>{}", "a".repeat(10_000), "<p>b".repeat(1000));
	for (rest, cause) in [
		("a".repeat(9 << 20), "8 MiB"),
		("<div>".repeat(200_000), "256 nested"),
		(format!("<b{attributes}>"), "5,000 attributes"),
		("<!>".repeat(600_000), "500,000 nodes"),
		(repeated, "32 times its length"),
	] {
		let (sent, problem) = Server::default().answer(&format!("<p>Start</p>{rest}"));
		assert!(sent.starts_with("<p>Start</p>") && problem.contains(cause), "{cause}: {problem}");
	}
}

proptest! {
	#![proptest_config(seeded_cases(15, 1500))]

	#[test]
	fn any_text_stays_inside_its_container_and_keeps_its_neighbours(
		html in r#"(</?(a|b|p|div|li|h1|form|table|td|select|option|svg|math|mtext|style|script|noscript|template|plaintext|picture|video|button)>|<img |<source |<!--|-->|src=|data-src=|data-bg-multi=|url\(|[<>"'= /&;)a]|(?s:.)){0,24}"#,
		tag in prop::sample::select(vec!["div", "p", "span", "a", "li", "article"]),
	) {
		let (sent, _) = Server { tag: Some(tag), ..Server::default() }.answer(&html);
		let page = Html::parse_document(&format!("<!doctype html><main><{tag}><!--1-->{sent}<!--2--></{tag}><hr></main>"));
		let main = page.select(&Selector::parse("body > main").unwrap()).next().unwrap();
		let children: Vec<_> = main.children().collect();
		prop_assert_eq!(children.len(), 2, "{}", sent);
		let ends = [children[0].first_child(), children[0].last_child()];
		prop_assert_eq!(ends.map(|node| Some(&**node?.value().as_comment()?)), [Some("1"), Some("2")]);
	}
}
