use super::*;

#[test]
fn shares_keep_one_decimal() {
	let focus = Focus::percent(33.33, 100.0);
	assert_eq!(focus.css().unwrap(), "33.3% 100.0%");
	assert_eq!(focus.problem(), None);
}

#[test]
fn a_share_out_of_range_is_named_and_left_out() {
	for share in [-1.0, 100.5, f32::NAN] {
		let focus = Focus::percent(50.0, share);
		assert_eq!(focus.css(), None);
		assert!(focus.problem().unwrap().message().contains("`focus`"));
	}
}
