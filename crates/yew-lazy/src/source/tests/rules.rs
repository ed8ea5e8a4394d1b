use super::*;

fn after(rules: &[UrlRule], url: &'static str) -> String {
	rewrite(rules, &url.into()).to_string()
}

#[test]
fn rules_run_in_order_where_their_test_passes() {
	let rules = [
		UrlRule::new(|url| format!("cdn{url}")).when(|url| url.starts_with('/')),
		UrlRule::query("v", "7").when(|url| url.starts_with("cdn")),
	];
	assert_eq!(after(&rules, "/a.jpg"), "cdn/a.jpg?v=7");
	assert_eq!(after(&rules, "other/a.jpg"), "other/a.jpg");
}

#[test]
fn a_parameter_replaces_its_namesake_and_stays_before_the_fragment() {
	let rules = [UrlRule::query("w", "a b&c")];
	assert_eq!(after(&rules, "a?w=1&ww=2#top"), "a?ww=2&w=a%20b%26c#top");
	assert_eq!(after(&rules, "a#b?c"), "a?w=a%20b%26c#b?c");
}

#[test]
fn inline_and_blob_urls_are_left_alone() {
	for url in ["DATA:image/gif;base64,R0lG", "blob:http://a/b"] {
		assert_eq!(after(&[UrlRule::query("v", "1")], url), url);
	}
}

#[test]
fn rules_reach_every_url_of_a_selection() {
	let selection = Selection {
		srcset: "sharp 2x".into(),
		rules: vec![UrlRule::new(|url| format!("my {url}"))],
		..with_sources([Source::new("wide").min_width(9)])
	};
	let resolved = on_server(&selection);
	assert_eq!(resolved.src.unwrap(), "my main");
	assert_eq!(resolved.srcset.unwrap(), "my%20sharp 2x");
	assert_eq!(order(&selection), ["my%20wide"]);
}

#[test]
fn a_format_rule_offers_a_typed_twin_of_each_untyped_source() {
	let selection = Selection {
		srcset: "sharp 2x".into(),
		rules: vec![UrlRule::query("f", "avif").format("image/avif"), UrlRule::query("v", "1")],
		..with_sources([Source::new("wide").min_width(9), Source::new("png").min_width(99).mime("image/png")])
	};
	let main = "sharp?f=avif&v=1 2x, main?f=avif&v=1";
	let expected = ["png?v=1", "wide?f=avif&v=1", "wide?v=1", main];
	assert_eq!(order(&selection), expected);
	let resolved = on_server(&selection);
	assert_eq!(resolved.src.unwrap(), "main?v=1");
	assert_eq!(resolved.sources[1].mime.as_deref(), Some("image/avif"));
	assert_eq!(resolved.sources[1].media, resolved.sources[2].media);
}

#[test]
fn a_format_rule_that_is_bad_or_changes_nothing_adds_no_source() {
	let selection = Selection {
		rules: vec![UrlRule::query("f", "avif").format("avif"), UrlRule::new(str::to_owned).format("image/webp")],
		..with_sources([])
	};
	assert_one_problem(&selection, "media type `avif`");
	assert_eq!(on_server(&selection), on_server(&with_sources([])));
}
