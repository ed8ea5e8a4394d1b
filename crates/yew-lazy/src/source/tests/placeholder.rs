use yew::html;

use super::*;

fn image(placeholder: Placeholder, src: Option<&str>) -> Option<String> {
	placeholder.paint(src).unwrap().image
}

#[test]
fn css_colours_are_accepted() {
	for color in [
		"#89a",
		"#8899AACC",
		"RebeccaPurple",
		"rgb(1 2 3 / 50%)",
		"var(--surface, #eee)",
		"color-mix(in oklch, red 20%, rgb(0, 0, 9))",
	] {
		let paint = Placeholder::color(format!(" {color} ")).paint(None);
		assert_eq!(paint.unwrap().color.as_deref(), Some(color));
	}
}

#[test]
fn text_that_is_no_colour_is_refused() {
	for text in ["", "#12", "red; top: 0", "rgb(1", "url(a)", "rgb(/*)"] {
		let error = Placeholder::color(text).paint(None).unwrap_err();
		assert!(error.message().contains("not a CSS colour"), "{text}");
	}
}

#[test]
fn an_image_needs_a_url() {
	let error = Placeholder::blur(" ").paint(None).unwrap_err();
	assert!(error.message().contains("no URL"));
}

#[test]
fn only_an_inline_picture_is_wrapped_in_a_blur() {
	let inline = image(Placeholder::blur("data:image/svg+xml,<a b='#'/>"), None).unwrap();
	assert!(inline.contains("feGaussianBlur"));
	assert!(inline.contains("href='data:image/svg+xml,&lt;a b=&apos;%23&apos;/>'"));
	let separate = image(Placeholder::blur("a.jpg"), None);
	assert_eq!(separate.unwrap(), "url(\"a.jpg\")");
}

#[test]
fn a_derived_placeholder_is_never_the_picture_itself() {
	let rule = UrlRule::query("w", "24").when(|url| url.ends_with(".jpg"));
	let derived = |src| image(Placeholder::derived(rule.clone()), src);
	assert_eq!(derived(Some("a.jpg")).unwrap(), "url(\"a.jpg?w=24\")");
	assert_eq!(derived(Some("a.svg")), None);
	assert_eq!(derived(None), None);
}

#[test]
fn markup_is_a_view_and_paints_nothing() {
	let placeholder = Placeholder::from(html! { <hr /> });
	assert_eq!(placeholder.view(), Some(&html! { <hr /> }));
	assert_eq!(placeholder.paint(Some("a")), Ok(Paint::default()));
}

#[test]
fn placeholders_of_different_kinds_differ() {
	assert_ne!(Placeholder::none(), Placeholder::default());
	assert_ne!(Placeholder::image("red"), Placeholder::color("red"));
}
