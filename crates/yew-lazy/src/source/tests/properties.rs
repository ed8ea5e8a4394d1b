use seeded::*;

use super::*;

/// Arbitrary text, rich in the pieces that the parsers look for.
fn text() -> impl Strategy<Value = String> {
	let pieces = r#"([ ,\n\t()\[\]{}"'\\;:.%#/*+e-]|or |[0-9]{1,3}(w|x|px|VW)?|a|and|not|auto|calc|print|\(min-width: 9px\)|(?s:.)){0,16}"#;
	string_regex(pieces).unwrap()
}

proptest! {
	#![proptest_config(seeded(7))]

	#[test]
	fn a_script_url_is_known_through_any_case_and_blanks(
		scheme in r"[\x00- ]{0,3}[jJ][\t\n\r]?[aA]va[sS]cript[\t\n\r]?:",
		rest in text(),
	) {
		let (script, path) = (scheme.clone() + &rest, ["/", &scheme, &rest].concat());
		prop_assert!(crate::source::is_script_url(&script) && !crate::source::is_script_url(&path));
	}

	#[test]
	fn a_resolved_srcset_reads_back_cleanly_as_itself(text in text()) {
		let once = on_server(&with_srcset(text)).srcset;
		let again = with_srcset(once.clone().unwrap_or_default());
		prop_assert_eq!(again.problems(), []);
		prop_assert_eq!(on_server(&again).srcset, once);
	}

	#[test]
	fn any_url_stays_one_entry_of_a_srcset(url in text()) {
		let typed = Srcset::widths([("a".into(), 1), (url + "x,", 2), ("c".into(), 3)]);
		let read = Srcset::from(on_server(&with_srcset(typed)).srcset.unwrap());
		let descriptors: Vec<_> = read.files().iter().map(|file| file.descriptor).collect();
		prop_assert_eq!(descriptors, [1, 2, 3].map(srcset::Descriptor::Width));
	}

	#[test]
	fn resolved_sizes_read_back_cleanly_and_leave_a_file_to_pick(text in text()) {
		let resolved = on_server(&with_sizes(text));
		prop_assert!(resolved.pick(&Env::default()).is_some());
		let again = with_sizes(resolved.sizes.clone().unwrap_or_default());
		prop_assert_eq!(again.problems(), []);
		prop_assert_eq!(on_server(&again).sizes, resolved.sizes);
	}

	#[test]
	fn a_source_is_either_kept_or_reported(text in text()) {
		let source = Source::new("a");
		for source in [source.clone().media(&text), source.clone().mime(&text), source.breakpoint(text.clone())] {
			let selection = with_sources([source.portrait()]);
			let (kept, reported) = (order(&selection).len(), selection.problems().len());
			// Only a list can be both, since one bad query leaves the others.
			prop_assert!(kept + reported == 1 || (text.contains(',') && (kept, reported) == (1, 1)));
		}
	}

	#[test]
	fn a_css_url_ends_only_at_its_last_quote(url in text()) {
		let quoted = css_url(&url);
		let inside = quoted.strip_prefix("url(\"").unwrap().strip_suffix("\")").unwrap();
		let unescaped = inside.replace("\\\\", "").replace("\\\"", "");
		prop_assert!(!unescaped.contains(['"', '\\', '\n', '\r', '\x0c']));
	}

	#[test]
	fn a_css_url_reads_back_as_one_layer(url in text()) {
		let url = format!("a{url}z");
		let typed = Layers::new().image(Srcset::url(url.clone()));
		prop_assert_eq!(layers::read(css_url(&url)), layers::read(typed));
	}

	#[test]
	fn a_drawn_layer_cannot_leave_its_declaration(text in text()) {
		for text in [format!("linear-gradient({text})"), format!("image-set({text})"), text] {
			for layer in Layers::from(text).over(Selection::default(), &mut Vec::new()) {
				prop_assert!(!matches!(layer, Layer::Drawn(css) if css.contains([';', '"', '\\'])));
			}
		}
	}

	#[test]
	fn an_accepted_colour_cannot_leave_its_declaration(text in text()) {
		let paint = Placeholder::color(format!("rgb({text})")).paint(None);
		let color = paint.ok().and_then(|paint| paint.color).unwrap_or_default();
		let escapes = color.contains([';', '"', '\'', '\\', '}']) || color.contains("/*");
		prop_assert!(!escapes);
		prop_assert_eq!(color.matches('(').count(), color.matches(')').count());
	}

	#[test]
	fn setting_a_parameter_twice_is_setting_it_once(url in text(), name in text(), value in text()) {
		let rule = [UrlRule::query(name, value)];
		let once = rewrite(&rule, &url.into());
		prop_assert_eq!(rewrite(&rule, &once), once);
	}

	#[test]
	fn the_widest_reached_breakpoint_wins_in_any_order(
		widths in prop::collection::vec(1..2000_u32, 0..8),
		viewport in 1..2000_u32,
	) {
		let sources: Vec<_> = widths.iter().map(|w| Source::new(w.to_string()).min_width(*w)).collect();
		let expected = widths.iter().filter(|width| **width <= viewport).max();
		let expected = expected.map_or("main".into(), u32::to_string);
		prop_assert_eq!(picked(&with_sources(sources), viewport, 1.0), expected);
	}

	#[test]
	fn no_narrower_candidate_covers_the_box(
		sizes in prop::collection::vec((1..50_u32, 1..50_u32), 1..8),
		(width, height) in (1..50_u32, 1..50_u32),
	) {
		let files = sizes.iter().enumerate().map(|(i, (w, h))| (i.to_string(), *w, *h));
		let selection = with_candidates(Candidates::new(files).width(width).height(height));
		let best = sizes[on_server(&selection).src.unwrap().parse::<usize>().unwrap()];
		match sizes.iter().filter(|(w, h)| *w >= width && *h >= height).min() {
			Some(least) => prop_assert_eq!(best, *least),
			None => prop_assert!(sizes.iter().all(|(w, h)| w * h <= best.0 * best.1)),
		}
	}
}
