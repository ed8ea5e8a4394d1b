use super::*;

#[test]
fn order_and_repeats_do_not_split_the_pool() {
	let list = |wanted: &[f64]| [&[0.0], &*thresholds(wanted)].concat();
	assert_eq!(list(&[1.0, 0.5, 0.5]), [0.0, 0.5, 0.99]);
	assert_eq!(list(&[0.5, 0.0, 0.995]), [0.0, 0.5, 0.99]);
	assert_eq!(list(&[1.0]), list(&[0.0, WHOLE_RATIO]));
	assert_eq!(list(&[0.0]), list(&[]));
}

#[test]
fn a_threshold_out_of_range_is_refused() {
	assert!(Threshold::from([0.5, 1.5]).problem().is_some());
	assert!(Threshold::from(f64::NAN).problem().is_some());
}

#[test]
fn the_smallest_of_several_decides() {
	assert_eq!(Threshold::from([0.75, 0.25, 0.5]).smallest(), 0.25);
	assert_eq!(Threshold::from(Vec::new()).smallest(), 0.0);
}

#[test]
fn a_precision_runs_from_nothing_to_the_whole() {
	let quarters = Threshold::from(Precision::Low);
	assert_eq!(quarters.ratios(), [0.0, 0.25, 0.5, 0.75, 1.0]);
	assert_eq!(Threshold::from(Precision::High).ratios().len(), 101);
}

#[test]
fn a_bad_ratio_names_its_fault_and_equals_itself() {
	for (ratio, fault) in [(1.5, "above 1"), (-0.1, "below 0"), (f64::NAN, "NaN")] {
		let threshold = Threshold::from([0.5, ratio]);
		assert!(threshold.problem().unwrap().message().contains(fault));
		assert_eq!(threshold, threshold.clone());
	}
}

#[test]
fn rounding_does_not_hide_a_threshold() {
	assert!(reached(f64::from(0.7_f32), 0.7));
	assert!(reached(0.9967, 1.0));
	assert!(!reached(0.98, 1.0));
	assert!(!reached(0.499, 0.5));
}
