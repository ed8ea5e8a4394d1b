use std::fmt;
use std::rc::Rc;

use yew::prelude::*;

use super::use_watch::use_watch;
use crate::observe::{Edges, Entry, Facet, InViewOptions, ScrollDirection, Tracker, ViewState, Visibility};

/// Whether an element is in the viewport. Put the handle's [`node_ref`] on the element.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Row() -> Html {
///     let view = use_in_view();
///     html! { <div ref={view.node_ref()} class={if view.in_view() { "on" } else { "off" }} /> }
/// }
/// ```
///
/// On a server the element is not in view. See also [`use_in_view_with_options`], and
/// [`use_on_in_view`](crate::use_on_in_view) for callbacks alone.
///
/// [`node_ref`]: UseInViewHandle::node_ref
#[hook]
pub fn use_in_view() -> UseInViewHandle {
	use_in_view_with_options(InViewOptions::new())
}

/// [`use_in_view`] with a root, margin, threshold, delay or callbacks.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Card() -> Html {
///     let options = InViewOptions::new().threshold(0.5).margin(Margin::px(200)).once(true);
///     let view = use_in_view_with_options(options);
///     html! { <article ref={view.node_ref()} class={view.in_view().then_some("seen")} /> }
/// }
/// ```
///
/// On a server, `in_view` gives the [`initial`](InViewOptions::initial) option.
#[hook]
pub fn use_in_view_with_options(options: InViewOptions) -> UseInViewHandle {
	let (tracker, node_ref) = use_watch(options);
	UseInViewHandle { revision: tracker.revision(), tracker, node_ref }
}

/// Reads and controls a [`use_in_view`] hook.
///
/// It always gives the newest values, also from a callback. The component renders again only when
/// something that it has read changes: one that reads only `in_view` ignores changes of ratio.
#[derive(Clone)]
pub struct UseInViewHandle {
	tracker: Rc<Tracker>,
	node_ref: NodeRef,
	revision: u32,
}

impl UseInViewHandle {
	/// The ref to put on the element. The element may come late, be replaced or go away.
	pub fn node_ref(&self) -> NodeRef {
		self.node_ref.clone()
	}

	/// Whether the element is in view; the `initial` option while that is unknown.
	pub fn in_view(&self) -> bool {
		self.tracker.read(Facet::InView).in_view()
	}

	/// In, out or not yet known.
	pub fn state(&self) -> ViewState {
		self.tracker.read(Facet::State).state()
	}

	/// Whether the element is in view and at least 99% of it shows.
	pub fn fully_in_view(&self) -> bool {
		self.tracker.read(Facet::Fully).fully_in_view()
	}

	/// The share of the element that showed at the last report, from 0 to 1.
	pub fn ratio(&self) -> f64 {
		self.visibility().ratio()
	}

	/// The edges that the element stuck out of, or lay beyond, at the last report.
	pub fn edges(&self) -> Edges {
		self.visibility().edges()
	}

	/// The way that the user was scrolling at the last report.
	pub fn direction(&self) -> Option<ScrollDirection> {
		self.visibility().direction()
	}

	/// The last measurement, with its rectangles and time.
	pub fn entry(&self) -> Option<Entry> {
		self.visibility().entry().cloned()
	}

	/// The whole of the last report.
	pub fn visibility(&self) -> Visibility {
		self.tracker.read(Facet::Report)
	}

	/// Stops watching. The last state stands, and a running delay is abandoned.
	pub fn pause(&self) {
		self.tracker.set_paused(true);
	}

	/// Watches again after [`pause`](Self::pause), starting with a new measurement.
	pub fn resume(&self) {
		self.tracker.set_paused(false);
	}

	/// Forgets the state, re-arms `once` and measures again.
	pub fn reset(&self) {
		self.tracker.reset();
	}
}

impl PartialEq for UseInViewHandle {
	fn eq(&self, other: &Self) -> bool {
		Rc::ptr_eq(&self.tracker, &other.tracker) && self.revision == other.revision && self.node_ref == other.node_ref
	}
}

impl fmt::Debug for UseInViewHandle {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_struct("UseInViewHandle").field("state", &self.state()).finish_non_exhaustive()
	}
}
