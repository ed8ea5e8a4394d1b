//! Keeps the styles that we write from playing the page's transitions, such as `img { transition: all 1s }`.

use std::cell::RefCell;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::clock::microtask;

#[wasm_bindgen]
extern "C" {
	type Animated;
	#[wasm_bindgen(method, catch, js_name = getAnimations)]
	fn animations(this: &Animated) -> Result<Array, JsValue>;

	type Animation;
	#[wasm_bindgen(method, getter, js_name = transitionProperty)]
	fn property(this: &Animation) -> Option<String>;
	#[wasm_bindgen(method)]
	fn cancel(this: &Animation);
}

thread_local! {
	static WRITTEN: RefCell<Vec<(Element, &'static str)>> = const { RefCell::new(Vec::new()) };
}

/// Ends any transition of `property` that this task starts on `element`, before it is painted.
pub(crate) fn skip(element: &Element, property: &'static str) {
	WRITTEN.with_borrow_mut(|written| {
		// Asking for transitions updates the page's styles, so it is done once for all.
		if written.is_empty() {
			microtask(cancel_all);
		}
		written.push((element.clone(), property));
	});
}

pub(crate) fn cancel_all() {
	let written = WRITTEN.take();
	for writes in written.chunk_by(|(one, _), (next, _)| one == next) {
		let Some((element, _)) = writes.first() else {
			continue;
		};
		// `background-position` has a transition for each axis.
		let is_ours = |name: String| writes.iter().any(|(_, ours)| name.starts_with(ours));
		let animations = element.unchecked_ref::<Animated>().animations();
		for animation in animations.iter().flat_map(Array::iter) {
			let animation: Animation = animation.unchecked_into();
			if animation.property().is_some_and(is_ours) {
				animation.cancel();
			}
		}
	}
}
