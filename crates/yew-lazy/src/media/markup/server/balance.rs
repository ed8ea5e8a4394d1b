//! Makes sure that what a server sends stays inside its container, and is read as it was meant.
//!
//! Closing every tag is not enough. A few trees that a parser can build have no HTML of their own, and some containers,
//! such as a `<p>`, are ended by a tag inside them. So the text is parsed once more, as the page's parser will.

use scraper::Html;

use super::parse::parse_again;
use super::write::{Written, write, write_text};
use crate::error::Error;

/// Misnested links, forms and headings settle in one or two.
const MAX_PARSES: usize = 4;

/// `closed`, which was written from `tree`, in a form that is safe inside the element `tag`.
pub(super) fn balance(closed: &Written, tree: &Html, tag: &str) -> (String, Option<Error>) {
	if stays_inside(&closed.html, tag) {
		return (closed.html.clone(), None);
	}
	// No tag inside an `<object>` ends an element around it, and one with no data just shows its content.
	let forms = settle(closed, tag).map(|html| [html.clone(), ["<object>", &html, "</object>"].concat()]);
	if let Some(safe) = forms.into_iter().flatten().find(|html| stays_inside(html, tag)) {
		return (safe, None);
	}
	let text = Some(write_text(tree)).filter(|text| stays_inside(text, tag));
	let why = "`html` is nested in a way that a browser would read otherwise, so a server sends only its text";
	(text.unwrap_or_default(), Some(Error::invalid(why)))
}

fn write_again(html: &str, context: &str) -> Written {
	/// The container, the item around it and the object inside.
	const OUR_DEPTH: usize = 3;
	write(&parse_again(html, context), html, OUR_DEPTH, &mut |_, _| {})
}

fn stays_inside(html: &str, tag: &str) -> bool {
	const TABLE_PARTS: [&str; 8] = ["caption", "colgroup", "tbody", "td", "tfoot", "th", "thead", "tr"];
	// An item with no list of its own would end one around the container.
	let (context, open, close) = match tag {
		_ if TABLE_PARTS.contains(&tag) => ("template", "", ""),
		"li" => ("div", "", ""),
		_ => ("div", "<li>", "</li>"),
	};
	let page = [open, "<", tag, "><!---->", html, "<!----></", tag, ">", close].concat();
	write_again(&page, context).html == page
}

/// The form that `closed` comes to by being parsed and written again. It must gain no tag on the way: what a sanitiser
/// took for text must stay text.
fn settle(closed: &Written, tag: &str) -> Option<String> {
	let mut html = closed.html.clone();
	for _ in 0..MAX_PARSES {
		let again = write_again(&html, tag);
		if again.html == html {
			return Some(html);
		}
		// An end tag that is left over makes an empty paragraph.
		let is_known = |start: &String| start == "<p>" || closed.start_tags.contains(start);
		html = again.start_tags.iter().all(is_known).then_some(again.html)?;
	}
	None
}
