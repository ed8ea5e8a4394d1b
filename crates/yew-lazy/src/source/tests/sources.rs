use super::*;

fn media(source: Source) -> String {
	let selection = with_sources([source]);
	assert_eq!(selection.problems(), []);
	let media = on_server(&selection).sources[0].media.clone();
	media.unwrap().to_string()
}

#[test]
fn the_most_demanding_source_comes_first() {
	let selection = with_sources([
		Source::new("any"),
		Source::new("avif").mime("image/avif"),
		Source::new("webp").mime("image/webp"),
		Source::new("sm").breakpoint("sm"),
		Source::new("md").breakpoint("md"),
		Source::new("md-avif").breakpoint("md").mime("image/avif"),
		Source::new("md-tall").breakpoint("md").portrait(),
		Source::new("1000").min_width(1000),
	]);
	let expected = "1000 md-tall md-avif md sm avif webp any";
	assert_eq!(order(&selection).join(" "), expected);
}

#[test]
fn a_source_with_only_a_media_query_keeps_its_place() {
	let selection = with_sources([
		Source::new("dark").media("(prefers-color-scheme: dark)"),
		Source::new("sm").breakpoint("sm"),
		Source::new("lg").breakpoint("lg"),
		Source::new("print").media("print"),
	]);
	assert_eq!(order(&selection), ["dark", "lg", "sm", "print"]);
}

#[test]
fn conditions_combine_into_one_query() {
	let source = || Source::new("a").breakpoint("md");
	assert_eq!(media(source().portrait()), "(min-width: 768px) and (orientation: portrait)");
	assert_eq!(
		media(source().media("Print,\n(hover) or (color),")),
		"print and (min-width: 768px), ((hover) or (color)) and (min-width: 768px)"
	);
}

#[test]
fn a_negated_media_type_does_not_negate_the_breakpoint() {
	for (query, expected) in [
		("not print", "screen and (min-width: 768px)"),
		("not tv and (color)", "all and (min-width: 768px)"),
		("not all", "not all"),
		("not all and (hover) and (color)", "(not ((hover) and (color))) and (min-width: 768px)"),
		("not screen and (hover)", "print and (min-width: 768px), (not ((hover))) and (min-width: 768px)"),
	] {
		let source = Source::new("a").breakpoint("md").media(query);
		assert_eq!(media(source), expected);
	}
}

#[test]
fn ordinary_media_queries_are_accepted() {
	for query in [
		"only screen and (max-width: 40em)",
		"not all and (min-width: 0)",
		"(400px <= width < 800px)",
		"not (hover: hover)",
		"((min-aspect-ratio: 16/9) or (min-resolution: 2dppx)) and (color)",
		"(min-width: calc(10px + 2em))",
	] {
		assert_eq!(media(Source::new("a").media(query)), query);
	}
}

#[test]
fn a_media_query_is_read_as_css_is() {
	for (text, expected) in [
		("(color)and (hover)", "(color) and (hover)"),
		("(min-width: 600px", "(min-width: 600px)"),
		("/* a, b */ not tv", "not tv"),
		("(min-width: 600) or future(x)", "(min-width: 600) or future(x)"),
	] {
		assert_eq!(media(Source::new("a").media(text)), expected);
	}
	let always = with_sources([Source::new("a").media(" ")]);
	assert_eq!((picked(&always, 500, 1.0), always.problems()), ("a".into(), vec![]));
}

#[test]
fn a_bad_query_in_a_list_is_named_and_the_others_still_apply() {
	let selection = with_sources([Source::new("a").media("(min-width: 600), print")]);
	assert_one_problem(&selection, "no unit");
	assert_eq!(on_server(&selection).sources[0].media.as_deref(), Some("print"));
}

#[test]
fn sources_past_the_limit_are_named_and_left_out() {
	let source = |width: u32| Source::new("a").min_width(width);
	let selection = with_sources((0..20_000).map(source).collect::<Vec<_>>());
	assert_one_problem(&selection, "limit of 256");
	assert_eq!(order(&selection).len(), 256);
}

#[test]
fn breakpoints_can_be_added_changed_and_removed_at_each_level() {
	let mut selection = with_sources(["sm", "md", "lg", "xl", "tv"].map(|name| Source::new(name).breakpoint(name)));
	let provider = Breakpoints::new().set("tv", 3000).set("sm", 100);
	selection.breakpoints = (Breakpoints::new().set("sm", 2000).remove("lg")).over(&provider);
	assert_eq!(order(&selection), ["tv", "sm", "xl", "md"]);
	assert_eq!(selection.problems(), []);
}

#[test]
fn the_default_breakpoints_start_at_their_widths() {
	let selection = with_sources(["sm", "md", "lg", "xl"].map(|name| Source::new(name).breakpoint(name)));
	let picks = [479, 480, 767, 768, 1279, 1280, 1439, 1440].map(|w| picked(&selection, w, 1.0));
	assert_eq!(picks.join(" "), "main sm sm md md lg lg xl");
}

#[test]
fn a_bad_source_is_named_and_left_out() {
	let source = || Source::new("bad");
	for (bad, cause) in [
		(source().breakpoint("huge"), "`huge` is unknown"),
		(source().media("min-width: 600px"), "must look like"),
		(source().media("(color) (hover)"), "must look like"),
		(source().media("screen and"), "must look like"),
		(source().media("min-width: 600px)"), "must look like"),
		(source().media("(min-width: 600)"), "no unit"),
		(source().media("(min-width:)"), "no value"),
		(source().media(" , "), "nothing between"),
		(source().media("(color) and ".repeat(2000)), "limit of 16,384"),
		(source().mime("avif"), "`avif` must look like"),
		(Source::new(""), "no URL"),
	] {
		let selection = with_sources([bad, Source::new("good")]);
		assert_one_problem(&selection, cause);
		assert_eq!(order(&selection), ["good"]);
	}
}

#[test]
fn a_source_takes_the_elements_sizes_unless_it_has_its_own() {
	let mut selection = with_sources([Source::new("a 400w"), Source::new("b 400w").sizes("auto"), Source::new("c 2x")]);
	selection.sizes = Sizes::vw(50);
	assert!(selection.needs_box());
	let sources = selection.resolve(&measured(120.0, 0.0, 1.0)).sources;
	let sizes: Vec<_> = sources.iter().map(|s| s.sizes.as_deref()).collect();
	assert_eq!(sizes, [Some("50vw"), Some("120px"), None]);
}

#[test]
fn picking_skips_a_format_that_not_every_browser_decodes() {
	let selection = with_sources([Source::new("jxl").mime("image/jxl"), Source::new("webp").mime("image/WebP")]);
	assert_eq!(picked(&selection, 500, 1.0), "webp");
}
