use seeded::*;

use super::*;

const ROOT: Rect = Rect::new(0.0, 0.0, 200.0, 100.0);

fn complaint(text: &str) -> String {
	text.parse::<Margin>().unwrap_err().to_string()
}

#[test]
fn shorthand_spreads_as_in_css() {
	let sides = |a, b, c, d| Margin::px(a).right(b).bottom(c).left(d);
	assert_eq!("1px".parse(), Ok(sides(1, 1, 1, 1)));
	assert_eq!("1px 2px".parse(), Ok(sides(1, 2, 1, 2)));
	assert_eq!("1px 2px 3px".parse(), Ok(sides(1, 2, 3, 2)));
	assert_eq!("1px 2px 3px -4px".parse(), Ok(sides(1, 2, 3, -4)));
}

#[test]
fn text_is_read_as_people_write_it() {
	assert_eq!(" +10PX\n\t.5% ".parse(), Ok(Margin::px(10).horizontal(Margin::percent(0.5))));
	for zero in ["0", "", "0%", "-0px", "0.0 0"] {
		assert_eq!(zero.parse(), Ok(Margin::default()), "{zero:?}");
	}
}

#[test]
fn every_absolute_length_is_taken_as_an_observer_takes_it() {
	for inch in ["1in", "2.54CM", "25.4mm", "101.6q", "72pt", "6pc", "9.6e1px", "96.px"] {
		let margin: Margin = inch.parse().unwrap();
		assert!((margin.sides[0].value - 96.0).abs() < 1e-3, "{inch}");
	}
}

#[test]
fn errors_name_the_word_and_the_cause() {
	assert!(complaint("2em").contains("\"2em\" has a unit"));
	assert!(complaint("10px 5").contains("\"5\" has no unit"));
	assert!(complaint("auto").contains("\"auto\" is not a length"));
	assert!(complaint("0 0 0 0 0").contains("more than four"));
}

#[test]
fn a_problem_survives_the_setters() {
	assert!(Margin::from("2em").top(5).problem().is_some());
	assert!(Margin::px(5).left("2em").problem().is_some());
	assert!(Margin::percent(f32::NAN).problem().is_some());
}

#[test]
fn percentages_follow_their_own_axis() {
	let expected = Rect::new(-20.0, 5.0, 240.0, 105.0);
	assert_eq!(Margin::percent(10.0).top(-5).grow(ROOT), expected);
}

#[test]
fn only_an_unset_margin_inherits() {
	assert_eq!(Margin::unset().given(), None);
	assert_eq!(Margin::from("0").given(), Some(Margin::px(0)));
}

proptest! {
	#![proptest_config(seeded(1))]

	#[test]
	fn any_text_gives_a_finite_margin_equal_to_itself(text in "\\PC*|([-+.0-9]{1,60}(px|%)? ?){1,6}") {
		let margin = Margin::from(text.as_str());
		prop_assert!(margin.grow(ROOT).area().is_finite());
		prop_assert_eq!(margin.problem().is_some(), text.parse::<Margin>().is_err());
		prop_assert_eq!(&margin, &Margin::from(text));
	}

	#[test]
	fn numbers_read_as_the_standard_library_reads_them(number in "-?[0-9]{1,4}\\.[0-9]{1,4}") {
		let margin: Margin = format!("{number}px").parse().unwrap();
		prop_assert!((margin.sides[0].value - number.parse::<f32>().unwrap()).abs() < 1e-3);
	}
}
