use super::*;

#[test]
fn a_malformed_attribute_is_named_and_left_out() {
	let attrs = Attrs::from([("aria-label", "List"), ("x=\"\" onload", "1")]);
	assert!(attrs.problems()[0].message().contains("onload"));
	let mut element = VTag::new("ul");
	attrs.apply(&mut element);
	let written: Vec<_> = element.attributes.iter().collect();
	assert_eq!(written, [("aria-label", "List")]);
}
