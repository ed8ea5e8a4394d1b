//! Looks what is on screen before the next paint. An observer reports only after it.

use std::cell::RefCell;
use std::rc::Weak;

use crate::clock::microtask;
use crate::observe::Rect;

pub(super) trait Measurable {
	/// Reads the layout, and must not change it.
	fn is_on_screen(&self, viewport: &Rect) -> bool;

	fn found_on_screen(&self);
}

thread_local! {
	static WAITING: RefCell<Vec<Weak<dyn Measurable>>> = const { RefCell::new(Vec::new()) };
}

/// Has `load` measured at the end of this task, in one layout with all the others.
pub(super) fn request(load: Weak<dyn Measurable>) {
	WAITING.with_borrow_mut(|waiting| {
		if waiting.is_empty() {
			microtask(measure_now);
		}
		waiting.push(load);
	});
}

pub(crate) fn measure_now() {
	let mut waiting = WAITING.take();
	if waiting.is_empty() {
		return;
	}
	let viewport = Rect::viewport();
	waiting.retain(|load| (load.upgrade()).is_some_and(|load| load.is_on_screen(&viewport)));
	for load in waiting.iter().filter_map(Weak::upgrade) {
		load.found_on_screen();
	}
}
