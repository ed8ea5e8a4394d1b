use std::cell::LazyCell;
use std::fmt;
use std::rc::Rc;

use web_sys::{Element, IntersectionObserverEntry};

use super::{Rect, threshold};

#[derive(Default)]
pub(crate) struct Measured {
	pub target: Option<Element>,
	pub bounds: Rect,
	pub intersection: Rect,
	pub root_bounds: Option<Rect>,
	pub time: f64,
}

/// One measurement of an element against its root. An entry equals only its own clones.
#[derive(Clone)]
pub struct Entry {
	shared: Rc<Measurement>,
}

struct Measurement {
	/// `None` when the element does not intersect.
	ratio: Option<f64>,
	occluded: bool,
	origin: Origin,
}

enum Origin {
	Observer(IntersectionObserverEntry),
	Measured(Box<Measured>),
	FarGroup(Box<FarMember>),
}

pub(super) struct FarMember {
	pub element: Element,
	pub group: Entry,
	pub bounds: LazyCell<Rect, Box<dyn FnOnce() -> Rect>>,
}

impl Entry {
	/// `ratio` is `None` for an element that does not intersect.
	pub(crate) fn new(ratio: Option<f64>, details: Measured) -> Self {
		Self::of(ratio, false, Origin::Measured(Box::new(details)))
	}

	pub(super) fn far(member: FarMember) -> Self {
		Self::of(None, false, Origin::FarGroup(Box::new(member)))
	}

	pub(super) fn observed(raw: IntersectionObserverEntry, occluded: bool) -> Self {
		let ratio = raw.is_intersecting().then(|| raw.intersection_ratio());
		Self::of(ratio, occluded && ratio.is_some(), Origin::Observer(raw))
	}

	fn of(ratio: Option<f64>, occluded: bool, origin: Origin) -> Self {
		let shared = Rc::new(Measurement { ratio, occluded, origin });
		Self { shared }
	}

	/// Whether the element overlaps or touches the root and its margin, whatever the threshold.
	pub fn is_intersecting(&self) -> bool {
		self.shared.ratio.is_some()
	}

	/// The share of the element that is inside, from 0 to 1. One with no area is wholly in or out.
	pub fn ratio(&self) -> f64 {
		self.shared.ratio.unwrap_or(0.0)
	}

	/// Whether the element intersects but may be covered, faded or distorted. False unless
	/// occlusion was asked for and [is supported](super::supports_occlusion).
	pub fn is_occluded(&self) -> bool {
		self.shared.occluded
	}

	/// The element that was measured.
	pub fn element(&self) -> Option<Element> {
		match &self.shared.origin {
			Origin::Observer(raw) => Some(raw.target()),
			Origin::Measured(details) => details.target.clone(),
			Origin::FarGroup(member) => Some(member.element.clone()),
		}
	}

	/// The element's border box.
	pub fn bounds(&self) -> Rect {
		match &self.shared.origin {
			Origin::Observer(raw) => Rect::from_dom(&raw.bounding_client_rect()),
			Origin::Measured(details) => details.bounds,
			Origin::FarGroup(member) => *member.bounds,
		}
	}

	/// The part of the element that is inside.
	pub fn intersection(&self) -> Rect {
		match &self.shared.origin {
			Origin::Observer(raw) => Rect::from_dom(&raw.intersection_rect()),
			Origin::Measured(details) => details.intersection,
			Origin::FarGroup(_) => Rect::default(),
		}
	}

	/// The root's box, which a cross-origin frame is not told. Browsers differ on whether it
	/// includes a positive margin.
	pub fn root_bounds(&self) -> Option<Rect> {
		match &self.shared.origin {
			Origin::Observer(raw) => raw.root_bounds().as_ref().map(Rect::from_dom),
			Origin::Measured(details) => details.root_bounds,
			Origin::FarGroup(member) => member.group.root_bounds(),
		}
	}

	/// When it was measured, in milliseconds on the clock of `performance.now()`.
	pub fn time(&self) -> f64 {
		match &self.shared.origin {
			Origin::Observer(raw) => raw.time(),
			Origin::Measured(details) => details.time,
			Origin::FarGroup(member) => member.group.time(),
		}
	}

	/// Whether the element intersects by `threshold` or more, allowing for the browser's rounding.
	pub(crate) fn reaches(&self, threshold: f64) -> bool {
		self.is_intersecting() && threshold::reached(self.ratio(), threshold)
	}
}

impl PartialEq for Entry {
	fn eq(&self, other: &Self) -> bool {
		Rc::ptr_eq(&self.shared, &other.shared)
	}
}

impl fmt::Debug for Entry {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_struct("Entry")
			.field("is_intersecting", &self.is_intersecting())
			.field("ratio", &self.ratio())
			.field("is_occluded", &self.shared.occluded)
			.field("bounds", &self.bounds())
			.finish_non_exhaustive()
	}
}
