//! Notices an element that its own reveal moves out of view, and its hiding moves back in.

use wasm_bindgen::JsCast;

use crate::clock::window;
use crate::observe::bindings::js_callback;
use crate::observe::{Entry, Rect, Subscription};
use crate::on_drop::OnDrop;

const LOOP_FLIPS: u8 = 4;
const MAX_GAP_MS: f64 = 2000.0;
const MAX_SHIFT_PX: f64 = 100.0;

#[derive(Default)]
pub(super) struct Flicker {
	last: Option<Entry>,
	/// As it was at the last flip.
	parent: Option<Box<Parent>>,
	flips: u8,
}

#[derive(PartialEq)]
struct Parent {
	bounds: Rect,
	scroll_left: i32,
	scroll_top: i32,
}

impl Flicker {
	/// Notes a flip between in and out. True if the element keeps flipping by small moves while
	/// nothing around it moves.
	pub fn is_loop(&mut self, entry: &Entry) -> bool {
		let suspect = self.last.replace(entry.clone()).is_some_and(|last| {
			let (from, to) = (last.bounds(), entry.bounds());
			let shift = (to.x - from.x).abs() + (to.y - from.y).abs();
			let is_small = shift > 0.0 && shift <= MAX_SHIFT_PX;
			entry.time() - last.time() < MAX_GAP_MS && is_small && to.area() > 0.0
		});
		let parent = suspect.then(|| entry.element()?.parent_element()).flatten();
		let parent = parent.map(|it| {
			Box::new(Parent { bounds: Rect::of(&it), scroll_left: it.scroll_left(), scroll_top: it.scroll_top() })
		});
		let still = parent.is_some() && parent == self.parent;
		self.parent = parent;
		let flips = if still { self.flips + 1 } else { 0 };
		self.flips = flips.min(LOOP_FLIPS);
		self.flips == LOOP_FLIPS
	}
}

pub(super) fn listen_for_moves(on_move: impl Fn() + 'static) -> Option<Subscription> {
	const EVENTS: &[&str] = &["scroll", "resize", "click"];
	let (window, callback) = (window()?, js_callback(Box::new(move |_| on_move())));
	let function = callback.as_ref().unchecked_ref();
	for name in EVENTS {
		let _ = window.add_event_listener_with_callback_and_bool(name, function, true);
	}
	Some(Subscription::new(OnDrop(move || {
		let function = callback.as_ref().unchecked_ref();
		for name in EVENTS {
			let _ = window.remove_event_listener_with_callback_and_bool(name, function, true);
		}
	})))
}
