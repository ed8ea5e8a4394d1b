use std::cell::RefCell;

use web_sys::Element;

use crate::dom::overlay::Overlay;
use crate::observe::style;

struct Size {
	width: String,
	height: String,
	/// Whether the width came from the children, once a render without them has shown.
	shrinks: Option<bool>,
}

#[derive(Default)]
pub(super) struct HeldSize {
	size: RefCell<Option<Size>>,
	overlay: Overlay,
}

impl HeldSize {
	/// Call this while the children are still there.
	pub(super) fn hold(&self, element: &Element) {
		let size = used(element, "width").zip(used(element, "height"));
		let size = size.map(|(width, height)| Size { width, height, shrinks: None });
		self.size.replace(size);
		self.apply(element);
	}

	/// Call this after each render without the children, which may have replaced `style`.
	pub(super) fn keep(&self, element: &Element) {
		if let Some(size) = self.size.borrow_mut().as_mut() {
			let shrinks = || used(element, "width").as_ref() != Some(&size.width);
			size.shrinks = Some(size.shrinks.unwrap_or_else(shrinks));
		}
		self.apply(element);
	}

	pub(super) fn release(&self, element: &Element) {
		self.size.take();
		self.apply(element);
	}

	fn apply(&self, element: &Element) {
		let size = self.size.borrow();
		let mut wanted = Vec::new();
		if let Some(size) = &*size {
			// A table row heeds only the first, and a flex item would shrink without the second.
			wanted.extend([("height", &*size.height), ("min-height", &*size.height)]);
			// A block keeps following its parent's width.
			wanted.extend((size.shrinks == Some(true)).then_some(("width", &*size.width)));
		}
		self.overlay.apply(element, &wanted);
	}
}

/// A length as laid out, in the element's own `box-sizing` and free of transforms.
fn used(element: &Element, property: &str) -> Option<String> {
	Some(style(element, property)).filter(|value| value.ends_with("px"))
}
