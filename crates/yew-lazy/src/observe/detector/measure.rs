use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use crate::clock::now;
use crate::observe::bindings::style;
use crate::observe::entry::Measured;
use crate::observe::tree::{is_inside, lineage};
use crate::observe::{Entry, Rect, Spec};

pub(crate) fn measure(element: &Element, spec: &Spec) -> Entry {
	let bounds = Rect::of(element);
	let root = spec.root.as_ref().and_then(Node::dyn_ref::<Element>);
	let root_box = root.map_or_else(Rect::viewport, inner_box);
	let root_bounds = spec.margin.grow(root_box);
	// An element that is detached or not displayed has an empty box at the origin.
	let intersection = (bounds.overlap(&root_bounds))
		.filter(|_| bounds != Rect::default())
		.filter(|_| root.is_none_or(|root| is_inside(element, root)))
		.and_then(|inside| clip(inside, element, root, spec));
	let ratio = intersection.map(|inside| match bounds.area() {
		0.0 => 1.0,
		area => (inside.area() / area).min(1.0),
	});
	let details = Measured {
		target: Some(element.clone()),
		bounds,
		intersection: intersection.unwrap_or_default(),
		root_bounds: Some(root_bounds),
		time: now(),
	};
	Entry::new(ratio, details)
}

/// The ancestors of `element` that can clip it. The overflow of the body belongs to the viewport.
fn containers(element: &Element) -> impl Iterator<Item = Element> {
	let mut position = style(element, "position");
	let ancestors = lineage(element).skip(1).take_while(|it| it.local_name() != "body");
	ancestors.filter(move |ancestor| {
		let own_position = style(ancestor, "position");
		let is_flat = || style(ancestor, "transform") == "none";
		let escapes = position == "fixed" || (position == "absolute" && own_position == "static" && is_flat());
		if !escapes {
			position = own_position;
		}
		!escapes
	})
}

/// The largest width and height of `element` that `root` and its scrollers can show at once.
pub(crate) fn port_size(element: &Element, root: &Rect) -> [f64; 2] {
	containers(element).fold([root.width, root.height], |[width, height], it| {
		let least = |size: f64, axis, own: i32| match &*style(&it, axis) {
			"auto" | "scroll" if own > 0 => size.min(own.into()),
			_ => size,
		};
		[least(width, "overflow-x", it.client_width()), least(height, "overflow-y", it.client_height())]
	})
}

fn clip(mut inside: Rect, element: &Element, root: Option<&Element>, spec: &Spec) -> Option<Rect> {
	let reach = spec.margin.outward();
	let is_below_root = |it: &Element| root.is_none_or(|root| it != root && is_inside(it, root));
	for ancestor in containers(element).take_while(is_below_root) {
		let clips = |axis| style(&ancestor, axis) != "visible";
		let (clips_x, clips_y) = (clips("overflow-x"), clips("overflow-y"));
		if clips_x || clips_y {
			let mut area = reach.grow(inner_box(&ancestor));
			if !clips_x {
				(area.x, area.width) = (inside.x, inside.width);
			}
			if !clips_y {
				(area.y, area.height) = (inside.y, inside.height);
			}
			inside = inside.overlap(&area)?;
		}
	}
	Some(inside)
}

fn inner_box(element: &Element) -> Rect {
	let outer = Rect::of(element);
	Rect {
		x: outer.x + f64::from(element.client_left()),
		y: outer.y + f64::from(element.client_top()),
		width: element.client_width().into(),
		height: element.client_height().into(),
	}
}
