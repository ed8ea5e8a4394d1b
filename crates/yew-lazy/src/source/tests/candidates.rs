use super::*;

fn files() -> Candidates {
	Candidates::new([("large", 1600, 1200), ("square", 800, 800), ("wide", 800, 400), ("small", 400, 300)])
}

fn best(candidates: Candidates, env: Env) -> String {
	let resolved = with_candidates(candidates).resolve(&env);
	resolved.src.unwrap().to_string()
}

#[test]
fn the_narrowest_that_covers_wins_and_then_the_least_tall() {
	assert_eq!(best(files(), measured(400.2, 300.0, 1.0)), "small");
	assert_eq!(best(files(), measured(500.0, 300.0, 1.0)), "wide");
	assert_eq!(best(files(), measured(300.0, 500.0, 1.0)), "square");
}

#[test]
fn the_largest_wins_if_none_covers_or_nothing_is_known() {
	assert_eq!(best(files(), measured(100.0, 5000.0, 1.0)), "large");
	assert_eq!(best(files(), measured(0.0, 0.0, 1.0)), "large");
	assert_eq!(best(files(), Env::default()), "large");
}

#[test]
fn any_two_of_width_height_and_ratio_fix_the_box() {
	for fixed in [files().width(300).height(600), files().width(300).ratio(0.5), files().height(600).ratio(0.5)] {
		assert!(!with_candidates(fixed.clone()).needs_box());
		assert_eq!(best(fixed, measured(10.0, 10.0, 1.0)), "square");
	}
}

#[test]
fn what_is_not_given_is_measured() {
	assert!(with_candidates(files().ratio(0.5)).needs_box());
	let env = measured(300.0, 10.0, 1.0);
	assert_eq!(best(files().ratio(0.5), env), "square");
	assert_eq!(best(files().height(350), env), "wide");
}

#[test]
fn density_is_the_screens_unless_overridden() {
	let env = measured(400.0, 200.0, 3.0);
	assert_eq!(best(files(), env), "large");
	assert_eq!(best(files().density(1.0), env), "small");
	assert_eq!(best(files().density_fn(|d| d.min(2.0)), env), "wide");
	assert_eq!(best(files().density_fn(|_| f64::NAN), env), "large");
}

#[test]
fn bad_candidates_are_named_and_the_best_that_remains_is_used() {
	for (bad, cause, expected) in [
		(Candidates::new::<&str>([]), "is empty", "main"),
		(Candidates::new([("a", 0, 9), ("b", 1, 1)]), "`a`", "b"),
		(files().width(0), "`width`", "small"),
		(files().ratio(f64::NAN), "`ratio`", "small"),
		(files().density(-1.0), "`density`", "small"),
	] {
		assert_one_problem(&with_candidates(bad.clone()), cause);
		assert_eq!(best(bad, measured(100.0, 100.0, 1.0)), expected);
	}
}
