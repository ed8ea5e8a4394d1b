use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::bindings::Displayed;
use super::spec::{Listener, WatchResult};
use super::tree::is_inside;
use super::{Entry, Scope, Spec, measure};
use crate::error::warn;

/// Calls `on_entry` with a first entry for `element`, then whenever it crosses a threshold.
///
/// It never calls back before it returns, and an entry may repeat the state of the one before.
/// An error means a bad option or no observer. It has been warned of; the caller fails open.
pub(crate) fn watch(element: &Element, spec: &Spec, scope: &Scope, on_entry: impl Fn(&Entry) + 'static) -> WatchResult {
	checked(element, spec, scope, Rc::new(on_entry))
}

/// Whether some of `element` shows within `spec`, ahead of any report. It forces a layout.
/// Where a detector or a fake decides what is in view, the answer is no.
pub(crate) fn is_in_view_now(element: &Element, spec: &Spec, scope: &Scope) -> bool {
	// What lies in a closed `<details>` has a box if it is asked for one.
	!scope.has_detector()
		&& Displayed::is_rendered(element.unchecked_ref(), &JsValue::UNDEFINED) != Ok(false)
		&& measure_now(element, spec).is_some_and(|entry| entry.ratio() > 0.0)
}

/// An entry by the layout, which it forces. There is none under a fake viewport.
pub(crate) fn measure_now(element: &Element, spec: &Spec) -> Option<Entry> {
	#[cfg(feature = "testing")]
	if super::fake::Viewport::installed().is_some() {
		return None;
	}
	Some(measure(element, spec))
}

fn checked(element: &Element, spec: &Spec, scope: &Scope, listener: Listener) -> WatchResult {
	if cfg!(debug_assertions)
		&& let Some(root) = &spec.root
		&& element.is_connected()
		&& !is_inside(element, root)
	{
		warn("the root is not an ancestor of the watched element, which will never be in view");
	}
	if let Some(problem) = spec.margin.problem() {
		warn(problem.message());
		return Err(problem);
	}
	#[cfg(feature = "testing")]
	if let Some(viewport) = super::fake::Viewport::installed() {
		return Ok(viewport.watch(element, spec.clone(), scope, listener));
	}
	(scope.watch(element, spec, listener)).inspect_err(|error| warn(error.message()))
}
