use std::cell::Cell;

use wasm_bindgen::prelude::*;
use web_sys::{HtmlImageElement, Url};
use yew::AttrValue;

use crate::dom::stylesheet::WAITING;
use crate::dom::transitions;
use crate::dom::write_attribute;

/// A transparent pixel. Without a `src`, an image is laid out as its alt text. An SVG would be a document to paint.
pub(super) const BLANK: &str = "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAICRAEAOw==";

/// In all but the last two, the image keeps the box that its declared size gives it, or 300 by 150 pixels.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Waiting {
	Blank,
	Arriving,
	/// Nothing shows, though the picture may be there.
	Hidden,
	Alt,
	/// It holds its alt text as a picture.
	Caption,
	/// Its author's preview shows, in the declared shape if there is one.
	Preview,
	/// Nothing shows, and it has only the box that the page's CSS gives it.
	Boxless,
}

// Every image of a page comes through here as it mounts, and decoding text for each call would be most of the cost.
thread_local! {
	static SRC_AND_BLANK: [JsValue; 2] = decode(["src", BLANK]);
	static LOOK_AND_BLANK: [JsValue; 2] = decode([WAITING, "blank"]);
	static SIDES: [JsValue; 2] = decode(["width", "height"]);
	static NATURAL_SIDES: [JsValue; 2] = decode(["--lazy-natural-width", "--lazy-natural-height"]);
}

fn decode(texts: [&str; 2]) -> [JsValue; 2] {
	texts.map(JsValue::from)
}

#[wasm_bindgen]
extern "C" {
	type Attributes;
	#[wasm_bindgen(method, js_name = getAttribute)]
	fn get(this: &Attributes, name: &JsValue) -> JsValue;
	#[wasm_bindgen(method, js_name = setAttribute)]
	fn put(this: &Attributes, name: &JsValue, value: &JsValue);

	type Declarations;
	/// `null` removes it.
	#[wasm_bindgen(method, js_name = setProperty)]
	fn set(this: &Declarations, name: &JsValue, value: &JsValue);
}

pub(super) fn declared_size(image: &HtmlImageElement) -> Option<(u32, u32)> {
	let read = |name: &JsValue| {
		let side = image.unchecked_ref::<Attributes>().get(name);
		Some(side.unchecked_into_f64() as u32).filter(|&side| side >= 1)
	};
	SIDES.with(|[width, height]| read(width).zip(read(height)))
}

pub(super) fn hold_blank(image: &HtmlImageElement, own: &Option<AttrValue>) {
	if own.is_some() {
		return write_attribute(image, "src", own.as_deref());
	}
	let image: &Attributes = image.unchecked_ref();
	SRC_AND_BLANK.with(|[src, blank]| {
		if image.get(src) != *blank {
			image.put(src, blank);
		}
	});
}

#[derive(Default)]
pub(super) struct WaitingStyle {
	look: Cell<Option<Waiting>>,
	sized: Cell<bool>,
}

impl WaitingStyle {
	/// `None` leaves the image to the page. Call this after each render too, which may have replaced `style`.
	pub(super) fn set(&self, image: &HtmlImageElement, look: Option<Waiting>) {
		let before = self.look.replace(look);
		if before.is_none() && look == Some(Waiting::Blank) {
			let image: &Attributes = image.unchecked_ref();
			LOOK_AND_BLANK.with(|[name, blank]| image.put(name, blank));
		} else if before != look {
			let name = look.map(|look| match look {
				Waiting::Blank => "blank",
				Waiting::Arriving => "arriving",
				Waiting::Hidden => "hidden",
				Waiting::Alt => "alt",
				Waiting::Caption => "caption",
				Waiting::Preview => "preview",
				Waiting::Boxless => "boxless",
			});
			write_attribute(image, WAITING, name);
		}
		// Even a new element has a style to start from, if anything has measured the page since it was made.
		if before != look {
			for property in ["color", "object-position"] {
				transitions::skip(image, property);
			}
		}
		let size = look.and_then(|_| declared_size(image));
		if self.sized.replace(size.is_some()) || size.is_some() {
			let style: Declarations = image.style().unchecked_into();
			let (width, height) = size.unzip();
			NATURAL_SIDES.with(|names| {
				for (name, side) in names.iter().zip([width, height]) {
					style.set(name, &side.map_or(JsValue::NULL, JsValue::from));
				}
			});
		}
	}
}

pub(super) fn is_content(image: &HtmlImageElement, blank: &str) -> bool {
	let (current, base) = (image.current_src(), image.base_uri().ok().flatten());
	let blank = Url::new_with_base(blank, &base.unwrap_or_default());
	!current.is_empty() && blank.map_or(true, |blank| blank.href() != current)
}
