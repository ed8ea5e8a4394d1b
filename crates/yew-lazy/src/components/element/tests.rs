use super::*;

#[test]
fn a_tag_that_cannot_hold_the_children_becomes_a_div() {
	for tag in ["", "a b", "p><script", "IMG", "script", "1st"] {
		let element = wrapper(&tag.into(), html! { "text" });
		assert_eq!(element.tag(), "div", "{tag:?}");
		assert_eq!(element.children(), Some(&html! { "text" }));
	}
}

#[test]
fn custom_and_childless_void_tags_are_kept() {
	for tag in ["my-card", "hr", "tbody"] {
		assert_eq!(wrapper(&tag.into(), Html::default()).tag(), tag);
	}
}
