use std::fmt;
use std::rc::Rc;

use yew::prelude::*;

use super::use_element_ref::{use_element_ref, use_ref_changes};
use crate::exposure::{ExposureContext, ExposureEvent, ExposureOptions, ExposureTracker, Setup};
use crate::observe::Scope;

/// Calls `on_expose` once, when your element is wholly visible. It causes no render.
///
/// A [`LazyProvider`](crate::LazyProvider) may set another rule.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Terms() -> Html {
///     let read = use_state(|| false);
///     let set_read = read.setter();
///     let end = use_exposure(move |_| set_read.set(true));
///     html! {
///         <>
///             <p ref={end.node_ref()}>{ "The last clause." }</p>
///             <button disabled={!*read}>{ "Accept" }</button>
///         </>
///     }
/// }
/// ```
///
/// On a server nothing counts.
///
/// See also [`use_exposure_with_options`] and [`Exposure`](crate::Exposure).
#[hook]
pub fn use_exposure<F>(on_expose: F) -> UseExposureHandle
where
	F: Into<Callback<ExposureEvent>>,
{
	use_exposure_with_options(ExposureOptions::new().on_expose(on_expose))
}

/// [`use_exposure`] with a rule of your own. Any option may change while mounted.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Banner() -> Html {
///     let options = ExposureOptions::display()
///         .key("spring-sale")
///         .on_leave(|event: ExposureEvent| println!("seen for {:?}", event.seen_for));
///     let banner = use_exposure_with_options(options);
///     html! { <aside ref={banner.node_ref()}>{ "Spring sale" }</aside> }
/// }
/// ```
#[hook]
pub fn use_exposure_with_options(options: ExposureOptions) -> UseExposureHandle {
	let mut options = options;
	let context = use_context::<ExposureContext>().unwrap_or_default();
	let watch_scope = use_context::<Scope>().unwrap_or_default();
	let node_ref = use_element_ref(&options.node_ref.take());
	let tracker = Rc::clone(&*use_memo((), |_| ExposureTracker::new()));
	let handle = UseExposureHandle { node_ref, tracker: tracker.clone() };
	options.rules = options.rules.or(&context.rules);

	let moved = tracker.clone();
	use_ref_changes(&handle.node_ref, move |node_ref| moved.set_element(node_ref.cast()));
	let rendered = handle.clone();
	use_effect(move || {
		rendered.tracker.update(Setup {
			element: rendered.node_ref.cast(),
			options,
			scope: context.scope,
			watch_scope,
		});
	});
	use_effect_with((), move |_| move || tracker.stop());
	handle
}

/// What [`use_exposure`] returns.
#[derive(Clone)]
pub struct UseExposureHandle {
	node_ref: NodeRef,
	tracker: Rc<ExposureTracker>,
}

impl UseExposureHandle {
	/// The ref to put on the element.
	pub fn node_ref(&self) -> NodeRef {
		self.node_ref.clone()
	}

	/// Lets the element, and its key, count again after a whole new dwell.
	pub fn reset(&self) {
		self.tracker.reset();
	}
}

impl PartialEq for UseExposureHandle {
	fn eq(&self, other: &Self) -> bool {
		self.node_ref == other.node_ref && Rc::ptr_eq(&self.tracker, &other.tracker)
	}
}

impl fmt::Debug for UseExposureHandle {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_struct("UseExposureHandle").finish_non_exhaustive()
	}
}
