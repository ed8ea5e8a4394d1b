use crate::observe::{Entry, Rect, lineage};

/// Overhangs smaller than this are rounding.
const ROUNDING_PX: f64 = 0.5;

/// The edges of the visible area that an element sticks out of, or lies beyond.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Edges {
	/// Some or all of it is above the top edge.
	pub above: bool,
	/// Some or all of it is below the bottom edge.
	pub below: bool,
	/// Some or all of it is past the left edge.
	pub left: bool,
	/// Some or all of it is past the right edge.
	pub right: bool,
}

/// The way that the user scrolls. The content moves the opposite way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ScrollDirection {
	/// Towards the top of the page.
	Up,
	/// Towards the bottom of the page.
	Down,
	/// Towards the left.
	Left,
	/// Towards the right.
	Right,
}

fn overhang(bounds: Rect, area: Rect) -> Edges {
	Edges {
		above: bounds.y < area.y - ROUNDING_PX,
		below: bounds.bottom() > area.bottom() + ROUNDING_PX,
		left: bounds.x < area.x - ROUNDING_PX,
		right: bounds.right() > area.right() + ROUNDING_PX,
	}
}

pub(super) fn of(entry: &Entry) -> Edges {
	let bounds = entry.bounds();
	if entry.is_intersecting() {
		return overhang(bounds, entry.intersection());
	}
	// An element that is not displayed is nowhere.
	if bounds == Rect::default() {
		return Edges::default();
	}
	let root = entry.root_bounds();
	let beyond_root = root.filter(|root| bounds.overlap(root).is_none());
	(beyond_root.map(|root| overhang(bounds, root))).or_else(|| beyond_scroller(entry)).unwrap_or_default()
}

/// An entry does not say which scroller hid its element, so ask the layout.
fn beyond_scroller(entry: &Entry) -> Option<Edges> {
	let element = entry.element()?;
	let bounds = Rect::of(&element);
	let outermost = lineage(&element)
		.map(|ancestor| Rect::of(&ancestor))
		.filter(|area| area.area() > 0.0 && bounds.overlap(area).is_none())
		.last()?;
	Some(overhang(bounds, outermost))
}

pub(super) fn direction(previous: &Entry, entry: &Entry) -> Option<ScrollDirection> {
	let (from, to) = (previous.bounds(), entry.bounds());
	if from == to || from == Rect::default() || to == Rect::default() {
		return None;
	}
	// The element may have jumped right across the root since its last entry, with no report.
	// The edge that it enters by is then better evidence than the distance that it went.
	if !previous.is_intersecting() && entry.is_intersecting() {
		let edges = of(entry);
		match (edges.above, edges.below, edges.left, edges.right) {
			(true, false, ..) if from.x == to.x => return Some(ScrollDirection::Up),
			(false, true, ..) if from.x == to.x => return Some(ScrollDirection::Down),
			(.., true, false) if from.y == to.y => return Some(ScrollDirection::Left),
			(.., false, true) if from.y == to.y => return Some(ScrollDirection::Right),
			_ => {}
		}
	}
	match (to.x - from.x, to.y - from.y) {
		(0.0, 0.0) => None,
		(x, y) if y.abs() >= x.abs() && y < 0.0 => Some(ScrollDirection::Down),
		(x, y) if y.abs() >= x.abs() => Some(ScrollDirection::Up),
		(x, _) if x < 0.0 => Some(ScrollDirection::Right),
		_ => Some(ScrollDirection::Left),
	}
}

#[cfg(test)]
mod tests;
