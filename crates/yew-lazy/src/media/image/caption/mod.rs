//! The alt text of a failed image as a picture, to show over its placeholder.
//!
//! Left to the browser, the text comes with a broken-image icon, and is laid out as text, which loses the box.

use web_sys::HtmlImageElement;

use crate::observe::style;

pub(super) fn url(image: &HtmlImageElement) -> String {
	let [color, size, family] = ["color", "font-size", "font-family"].map(|name| style(image, name));
	let svg = svg(&image.alt(), &color, &[&size, "/1.3 ", &family].concat());
	let encoded = String::from(js_sys::encode_uri_component(&svg));
	["data:image/svg+xml,", &encoded].concat()
}

/// With no size of its own, it takes that of the box, and the text wraps in it.
fn svg(text: &str, color: &str, font: &str) -> String {
	// Green carries most of a colour's lightness.
	let green = color.split(", ").nth(1);
	let green = green.and_then(|green| green.parse::<u8>().ok());
	let halo = if green > Some(140) { "#000" } else { "#fff" };
	let mut svg = String::from(
		"<svg xmlns='http://www.w3.org/2000/svg'><foreignObject width='100%' height='100%'>\
         <div xmlns='http://www.w3.org/1999/xhtml' dir='auto' style='padding:.5em;overflow-wrap:anywhere;",
	);
	let halo = ["0 0 2px ", halo, ",0 0 3px ", halo, ",0 0 5px ", halo].concat();
	let css = ["text-shadow:", &halo, ";color:", color, ";font:", font].concat();
	push_text(&mut svg, &css);
	svg.push_str("'>");
	push_text(&mut svg, text);
	svg + "</div></foreignObject></svg>"
}

fn push_text(svg: &mut String, text: &str) {
	for character in text.chars() {
		match character {
			'&' => svg.push_str("&amp;"),
			'<' => svg.push_str("&lt;"),
			'>' => svg.push_str("&gt;"),
			'\'' => svg.push_str("&apos;"),
			// XML has no way to write most of these.
			'\0'..' ' | '\u{fffe}' | '\u{ffff}' => svg.push(' '),
			_ => svg.push(character),
		}
	}
}

#[cfg(test)]
mod tests;
