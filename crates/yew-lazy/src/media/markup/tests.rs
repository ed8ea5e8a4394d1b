use seeded::*;

use super::DataNames;

#[test]
fn a_bad_name_is_named_and_ignored() {
	let renamed = |key, name: &'static str| DataNames::new().rename(key, name);
	for (names, cause) in [
		(renamed("src", "a] b-c"), "letters, digits and dashes"),
		(renamed("src", "src"), "needs a dash"),
		(renamed("src", "data-lazy"), "is taken"),
		(renamed("href", "data-href"), "`href` is unknown"),
		(DataNames::new().prefix(""), "letters"),
	] {
		assert!(names.problems()[0].message().contains(cause), "{names:?}");
		assert_eq!(names.selector(), DataNames::new().selector());
	}
}

proptest! {
	#![proptest_config(seeded(7))]

	#[test]
	fn any_name_is_refused_or_stays_one_attribute_of_the_selector(name in r"(data-|[a\]\[, =-]|(?s:.)){0,8}") {
		let names = DataNames::new().prefix(name.clone()).rename("src", name);
		let selector = names.selector();
		let is_plain = |part: &str| part.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
		let parts: Vec<_> = selector[1..selector.len() - 1].split("],[").collect();
		prop_assert!(parts.len() == 11 && parts.into_iter().all(is_plain), "{}", selector);
	}
}
