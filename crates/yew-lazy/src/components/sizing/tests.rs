use super::*;

fn checked(width: Option<u32>, height: Option<u32>, ratio: f64) -> (Sizing, Vec<Error>) {
	let (mut sizing, mut problems) = (Sizing::default(), Vec::new());
	(sizing.width, sizing.height, sizing.ratio) = (width, height, Some(ratio));
	(sizing.checked(&mut problems), problems)
}

#[test]
fn one_side_and_a_ratio_give_the_other() {
	assert_eq!(checked(Some(320), None, 16.0 / 9.0).0.height, Some(180));
	assert_eq!(checked(None, Some(100), 0.5).0.width, Some(50));
}

#[test]
fn sizes_that_make_no_box_are_named_and_dropped() {
	for ratio in [0.0, -1.0, f64::NAN, f64::INFINITY] {
		let (sizing, problems) = checked(Some(0), Some(10), ratio);
		let kept = (sizing.width, sizing.height, sizing.ratio);
		assert_eq!(kept, (None, Some(10), None));
		assert!(problems[0].message().contains("`width`"));
		assert!(problems[1].message().contains("`ratio`"));
	}
}
