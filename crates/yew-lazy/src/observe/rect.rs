use web_sys::{DomRectReadOnly, Element};

use crate::clock::window;

/// A rectangle in CSS pixels, measured from the top left corner of the viewport.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
	/// The left edge.
	pub x: f64,
	/// The top edge.
	pub y: f64,
	/// The distance from the left edge to the right one.
	pub width: f64,
	/// The distance from the top edge to the bottom one.
	pub height: f64,
}

impl Rect {
	/// The right edge.
	pub fn right(&self) -> f64 {
		self.x + self.width
	}

	/// The bottom edge.
	pub fn bottom(&self) -> f64 {
		self.y + self.height
	}

	pub(crate) const fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
		Self { x, y, width, height }
	}

	/// Where `element` is now. Forces a layout if one is due.
	pub(crate) fn of(element: &Element) -> Self {
		Self::from_dom(&element.get_bounding_client_rect())
	}

	pub(crate) fn viewport() -> Self {
		// The scrolling element has the viewport's size in quirks mode too.
		let page = window().and_then(|window| window.document()?.scrolling_element());
		page.map_or_else(Self::default, |page| Self {
			width: page.client_width().into(),
			height: page.client_height().into(),
			..Self::default()
		})
	}

	pub(super) fn from_dom(rect: &DomRectReadOnly) -> Self {
		Self::new(rect.x(), rect.y(), rect.width(), rect.height())
	}

	pub(crate) fn area(&self) -> f64 {
		self.width * self.height
	}

	/// The part that both cover. Rectangles that only touch share one of no area.
	pub(crate) fn overlap(&self, other: &Self) -> Option<Self> {
		let (x, y) = (self.x.max(other.x), self.y.max(other.y));
		let width = self.right().min(other.right()) - x;
		let height = self.bottom().min(other.bottom()) - y;
		(width >= 0.0 && height >= 0.0).then_some(Self::new(x, y, width, height))
	}
}
