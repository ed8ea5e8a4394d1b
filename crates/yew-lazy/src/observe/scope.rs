use std::any::Any;
use std::rc::Rc;

use web_sys::Element;

use super::pool;
use super::spec::{Listener, Spec, Subscription, WatchResult};

/// A detector, behind a vtable so that an app that names none links none.
pub(super) trait Detect: Any {
	fn watch(&self, element: &Element, spec: &Spec, listener: Listener) -> Subscription;
	fn equals(&self, other: &dyn Any) -> bool;
	/// Whether an element can be in view only if a box around it is.
	fn is_geometric(&self) -> bool;
}

/// A group, behind a vtable for the same reason.
pub(super) trait WatchInGroup {
	fn watch(&self, element: &Element, spec: &Spec, scope: &Scope, listener: Listener) -> WatchResult;
}

/// The detector and the innermost group in force. It is a Yew context.
#[derive(Clone, Default)]
pub(crate) struct Scope {
	/// `None` for the browser's observer.
	pub(super) detector: Option<Rc<dyn Detect>>,
	pub(super) group: Option<Rc<dyn WatchInGroup>>,
}

impl Scope {
	pub(crate) fn has_detector(&self) -> bool {
		self.detector.is_some()
	}

	/// Hands the watch to the group, or else to the detector.
	pub(super) fn watch(&self, element: &Element, spec: &Spec, listener: Listener) -> WatchResult {
		match (&self.group, &self.detector) {
			(Some(group), _) => group.watch(element, spec, self, listener),
			(None, Some(detector)) => Ok(detector.watch(element, spec, listener)),
			(None, None) => pool::watch(element, spec, listener),
		}
	}
}

impl PartialEq for Scope {
	fn eq(&self, other: &Self) -> bool {
		let detectors = match (&self.detector, &other.detector) {
			(Some(ours), Some(theirs)) => ours.equals(&**theirs),
			(ours, theirs) => ours.is_none() && theirs.is_none(),
		};
		let groups = match (&self.group, &other.group) {
			(Some(ours), Some(theirs)) => Rc::ptr_eq(ours, theirs),
			(ours, theirs) => ours.is_none() && theirs.is_none(),
		};
		detectors && groups
	}
}
