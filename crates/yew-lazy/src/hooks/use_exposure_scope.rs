use std::fmt;

use web_sys::Element;
use yew::prelude::*;

use crate::exposure::{ExposureContext, ExposureScope, ExposureTracker};

/// Resets exposures and sends batches, for the nearest [`LazyProvider`](crate::LazyProvider)
/// or, with none, for the whole page.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn NewPageView() -> Html {
///     let exposures = use_exposure_scope();
///     html! { <button onclick={move |_| exposures.reset()}>{ "Count again" }</button> }
/// }
/// ```
#[hook]
pub fn use_exposure_scope() -> UseExposureScopeHandle {
	let scope = use_context::<ExposureContext>().unwrap_or_default().scope;
	UseExposureScopeHandle { scope }
}

/// What [`use_exposure_scope`] returns.
///
/// After a reset, an element that is still in view counts again once it has met a whole new dwell.
#[derive(Clone, PartialEq)]
pub struct UseExposureScopeHandle {
	scope: ExposureScope,
}

impl UseExposureScopeHandle {
	/// Resets everything under this provider, with the keys of elements since unmounted.
	pub fn reset(&self) {
		self.scope.reset();
	}

	/// Resets everything on the page.
	pub fn reset_all(&self) {
		ExposureScope::default().reset();
	}

	/// Resets one key, wherever it is and whether or not it is mounted.
	pub fn reset_key(&self, key: &str) {
		ExposureScope::reset_key(key);
	}

	/// Resets one element, and its key.
	pub fn reset_node(&self, node_ref: &NodeRef) {
		let element = node_ref.cast::<Element>();
		for tracker in ExposureTracker::find(|setup| element.is_some() && setup.element == element) {
			tracker.reset();
		}
	}

	/// Hands over the waiting [batch](crate::ExposureBatch) now.
	pub fn flush(&self) {
		self.scope.flush();
	}
}

impl fmt::Debug for UseExposureScopeHandle {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_struct("UseExposureScopeHandle").finish_non_exhaustive()
	}
}
