use super::*;

fn srcset(srcset: impl Into<Srcset>) -> String {
	let selection = with_srcset(srcset);
	assert_eq!(selection.problems(), []);
	on_server(&selection).srcset.unwrap().to_string()
}

fn sizes(sizes: impl Into<Sizes>, env: Env) -> String {
	let selection = with_sizes(sizes);
	assert_eq!(selection.problems(), []);
	selection.resolve(&env).sizes.unwrap().to_string()
}

#[test]
fn a_lone_src_is_passed_on_untouched() {
	let src = Some("a b,(c).jpg?d=%20".into());
	let selection = Selection { src: src.clone(), ..Selection::default() };
	let expected = Resolved { src, ..Resolved::default() };
	assert_eq!(on_server(&selection), expected);
	assert_eq!(expected.pick(&Env::default()), expected.src);
	assert!(!selection.needs_box() && selection.problems().is_empty());
}

#[test]
fn blank_text_is_no_source_and_no_error() {
	let selection = Selection { src: Some(" ".into()), ..with_srcset(" ,\n") };
	assert!(on_server(&selection).is_empty());
	assert_eq!(selection.problems(), []);
}

#[test]
fn srcset_text_may_be_written_loosely() {
	let loose = "\n  a.jpg   400W ,\n\tb.jpg\n800w 600h,c.jpg 1200w,\n";
	assert_eq!(srcset(loose), "a.jpg 400w, b.jpg 800w, c.jpg 1200w");
	assert_eq!(srcset("a, b 1.50X, c .25x"), "a, b 1.5x, c 0.25x");
}

#[test]
fn every_descriptor_that_a_browser_takes_is_kept() {
	assert_eq!(srcset("a 2E0x, b 15e-1x, c -0x"), "a 2x, b 1.5x, c 0x");
	assert_eq!(srcset("a 300h 400w"), "a 400w");
	let mixed = "a 400w, b 2x, c 1600w";
	assert_eq!(srcset(mixed), mixed);
	let selection = Selection { sizes: "400px".into(), ..with_srcset(mixed) };
	assert_eq!([1.0, 2.0, 3.0].map(|density| picked(&selection, 500, density)), ["a", "b", "c"]);
}

#[test]
fn sizes_are_read_as_css_is() {
	for (text, expected) in [
		("(min-width:600px)300px,50vw", "(min-width:600px) 300px, 50vw"),
		("(color)and (hover)/* wide, */9em", "(color) and (hover) 9em, 100vw"),
		("(min-width: 9px) 0, +.4E3px", "(min-width: 9px) 0, +.4e3px"),
		(r"30\76 \w", "30vw"),
		("min(20rem, 50vw", "min(20rem, 50vw)"),
		("(color) or (new ', ') 1px, 2px", "(color) or (new !) 1px, 2px"),
		("100cqw, round(50vw, 10px), 90vw", "100cqw, round(50vw, 10px), 90vw"),
	] {
		assert_eq!(sizes(text, Env::default()), expected);
	}
}

#[test]
fn sizes_past_the_limit_are_named_and_a_file_is_still_chosen() {
	let entry = "(min-width: 9px) 10vw, ";
	assert_eq!(with_sizes(entry.repeat(700)).problems(), []);
	let selection = with_sizes(entry.repeat(40_000));
	assert_one_problem(&selection, "limit of 16,384 bytes");
	assert_eq!(picked(&selection, 300, 1.0), "m");
}

#[test]
fn commas_inside_a_url_stay_in_it() {
	let text = "cdn/w_400,q_70/a.jpg 400w, data:image/gif;base64,R0lG 800w";
	assert_eq!(srcset(text), text);
}

#[test]
fn typed_urls_stay_whole_and_are_not_encoded_twice() {
	let files = [("my photo.jpg", 1), ("a%20b,", 2), (",x", 3)];
	let expected = "my%20photo.jpg 1w, a%20b%2C 2w, ./,x 3w";
	assert_eq!(srcset(Srcset::widths(files)), expected);
	assert_eq!(srcset(Srcset::densities([("a", 2.0)])), "a 2x");
}

#[test]
fn a_bad_srcset_entry_is_named_and_the_rest_kept() {
	for (bad, cause) in [
		("b 800", "`b 800` must be a URL and then"),
		("b 800px", "`b 800px`"),
		("b 1.5w", "`b 1.5w`"),
		("b -2x", "`b -2x`"),
		("b 99999999999w", "`b 99999999999w`"),
		("my photo.jpg 800w", "`my photo.jpg 800w`"),
		("b 0w", "above zero"),
		("b 400w", "repeats"),
		("b +2x", "`b +2x`"),
		("b 8e2w", "`b 8e2w`"),
		("b (1x, d)", "`b (1x, d)`"),
	] {
		let selection = with_srcset(format!("a 400w, {bad}, c 900w"));
		assert_one_problem(&selection, cause);
		assert_eq!(on_server(&selection).srcset.unwrap(), "a 400w, c 900w");
	}
}

#[test]
fn a_bad_typed_srcset_is_named() {
	for (bad, cause) in [
		(Srcset::from_fn([], |_| "a"), "is empty"),
		(Srcset::url(" "), "no URL"),
		(Srcset::densities([("a", f64::NAN)]), "above zero"),
		(Srcset::from_fn(1..10_000, |_| "a"), "limit of 256"),
	] {
		assert_one_problem(&with_srcset(bad), cause);
	}
}

#[test]
fn sizes_may_be_written_loosely_or_typed() {
	let loose = "\n(MIN-WIDTH:  800px)\n  CALC(50vw - min(1em, 2px)) ,\n 100VW,";
	let tidy = "(min-width: 800px) calc(50vw - min(1em, 2px)), 100vw";
	assert_eq!(sizes(loose, Env::default()), tidy);
	let typed = Sizes::vw(100).when("(min-width: 800px)", "calc(50vw - min(1em, 2px))");
	assert_eq!(typed, Sizes::from(loose));
	assert_eq!(sizes(Sizes::px(300), Env::default()), "300px");
}

#[test]
fn automatic_sizes_use_the_box_once_it_has_a_width() {
	assert!(with_sizes("Auto").needs_box() && !with_sizes("50vw").needs_box());
	assert_eq!(sizes(Sizes::auto(), measured(299.2, 0.0, 2.0)), "300px");
	assert_eq!(sizes(Sizes::auto(), Env::default()), "auto, 100vw");
	assert_eq!(sizes("auto, 50vw", Env::default()), "auto, 50vw");
	assert_eq!(sizes("auto, 50vw", measured(0.0, 0.0, 1.0)), "50vw");
}

#[test]
fn a_bad_size_is_named_and_the_rest_kept() {
	for (text, cause) in [
		("(min-width: 9px) 50%, 40vw", "percentage"),
		("(min-width: 9px) 300, 40vw", "CSS length"),
		("(min-width: 9px) -1px, 40vw", "CSS length"),
		("[1px, 2px], 40vw", "CSS length"),
		("min-width: 9px 10vw, 40vw", "media query"),
		("40vw, (min-width: 9px) 10vw", "never used"),
	] {
		let selection = with_sizes(text);
		assert_one_problem(&selection, cause);
		assert_eq!(on_server(&selection).sizes.unwrap(), "40vw");
	}
}

#[test]
fn picking_takes_the_smallest_file_that_is_sharp_enough() {
	let selection = with_sizes("(min-width: 800px) 25vw, 10em");
	assert_eq!(picked(&selection, 500, 1.0), "s");
	assert_eq!(picked(&selection, 500, 2.0), "m");
	assert_eq!(picked(&selection, 1700, 1.0), "l");
	assert_eq!(picked(&selection, 9000, 3.0), "l");
	let hidpi = Selection { src: Some("plain".into()), ..with_srcset("sharp 2x") };
	assert_eq!(picked(&hidpi, 500, 1.0), "plain");
	assert_eq!(picked(&hidpi, 500, 1.5), "sharp");
}

#[test]
fn a_css_url_keeps_odd_characters_inside_its_quotes() {
	let quoted = css_url(" a\"); b\\(c)'\n%20.png ");
	assert_eq!(quoted, r#"url("a\"); b\\(c)'%20.png")"#);
}
