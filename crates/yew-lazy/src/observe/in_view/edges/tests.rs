use super::*;
use crate::observe::entry::Measured;

/// A 100px square at a place in a 500px root.
fn at(x: f64, y: f64) -> Entry {
	let bounds = Rect::new(x, y, 100.0, 100.0);
	let root = Rect::new(0.0, 0.0, 500.0, 500.0);
	let inside = bounds.overlap(&root);
	let details =
		Measured { bounds, intersection: inside.unwrap_or_default(), root_bounds: Some(root), ..Measured::default() };
	Entry::new(inside.map(|it| it.area() / bounds.area()), details)
}

fn sides(entry: Entry) -> [bool; 4] {
	let edges = of(&entry);
	[edges.above, edges.below, edges.left, edges.right]
}

#[test]
fn edges_name_each_overhang() {
	assert_eq!(sides(at(200.0, 200.0)), [false; 4]);
	assert_eq!(sides(at(450.0, -50.0)), [true, false, false, true]);
	assert_eq!(sides(at(200.0, 900.0)), [false, true, false, false]);
	assert_eq!(sides(at(-900.0, 200.0)), [false, false, true, false]);
}

#[test]
fn the_direction_is_opposite_to_the_movement() {
	use ScrollDirection::*;
	let from_the_middle = |x, y| direction(&at(200.0, 200.0), &at(x, y));
	assert_eq!(from_the_middle(200.0, -300.0), Some(Down));
	assert_eq!(from_the_middle(200.0, 450.0), Some(Up));
	assert_eq!(from_the_middle(-50.0, 200.0), Some(Right));
	assert_eq!(from_the_middle(900.0, 200.0), Some(Left));
	assert_eq!(from_the_middle(200.0, 200.0), None);
}

#[test]
fn an_element_that_was_jumped_over_enters_by_its_edge() {
	let back_from_above = direction(&at(0.0, 2000.0), &at(0.0, -90.0));
	assert_eq!(back_from_above, Some(ScrollDirection::Up));
}
