use std::time::Duration;

use yew::prelude::*;

use super::element::{set_attribute, wrapper};
use super::props::props;
use crate::error::Error;
use crate::hooks::{use_in_view_with_options, use_problems};
use crate::observe::{Detector, InViewOptions, Margin, Root, Threshold, Visibility, recheck_refs};

props! {
	/// The props of [`VisibilityObserver`]. Those that watch mean what they do in [`InViewOptions`].
	pub struct VisibilityObserverProps {
		/// What the element must be inside. The default is the viewport.
		#[prop_or_default] pub root: Root,
		/// Widens or narrows the root. The default is 0.
		#[prop_or_default] pub margin: Margin,
		/// How much must show. The default is any part.
		#[prop_or_default] pub threshold: Threshold,
		/// Whether touching the edge is in view. The default is true.
		#[prop_or(true)] pub edge_contact: bool,
		/// Counts the element as out while it is covered, where the browser can tell.
		#[prop_or_default] pub occlusion: bool,
		/// How the element is measured. The default is the provider's detector.
		#[prop_or_default] pub detector: Option<Detector>,
		/// Stays in view after the first entry, and stops watching.
		#[prop_or_default] pub once: bool,
		/// How long the element must stay before it is in view.
		#[prop_or_default] pub delay: Duration,
		/// What `in_view` gives on a server and until the first measurement.
		#[prop_or_default] pub initial: bool,
		/// While false, nothing is watched and the last state stands. The default is true.
		#[prop_or(true)] pub active: bool,
		/// Called when the element comes into view.
		#[prop_or_default] pub on_enter: Option<Callback<Visibility>>,
		/// Called when the element was in view and is no longer.
		#[prop_or_default] pub on_leave: Option<Callback<Visibility>>,
		/// Called for every report.
		#[prop_or_default] pub on_report: Option<Callback<Visibility>>,
		/// Called with a bad prop, or when the browser has no observer.
		#[prop_or_default] pub on_error: Option<Callback<Error>>,
		/// Renders content from the last report, after any children.
		#[prop_or_default] pub render: Option<Callback<Visibility, Html>>,
		/// Content that does not depend on the visibility.
		#[prop_or_default] pub children: Html,
	}
	element { class, style, id, title, attrs, node_ref, onclick }
	wrapper { tag }
}

/// An element that knows whether it is in view.
///
/// It carries `data-visibility="unknown"`, `"in"` or `"out"`, which is all that a reveal in CSS
/// needs. Hide on `out`, so that content shows when scripts are off.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Report() -> Html {
///     let render = |view: Visibility| html! { if view.in_view() { <canvas /> } };
///     html! { <VisibilityObserver tag="section" margin="100px" once=true {render} /> }
/// }
/// ```
///
/// A server sends the element as `unknown`. See also [`use_in_view`](crate::use_in_view).
#[component]
pub fn VisibilityObserver(props: &VisibilityObserverProps) -> Html {
	let mut options = InViewOptions::new()
		.root(props.root.clone())
		.margin(props.margin.clone())
		.threshold(props.threshold.clone())
		.edge_contact(props.edge_contact)
		.occlusion(props.occlusion)
		.once(props.once)
		.delay(props.delay)
		.initial(props.initial)
		.active(props.active);
	if let Some(detector) = &props.detector {
		options = options.detector(detector.clone());
	}
	options.node_ref = props.node_ref.clone();
	options.on_enter = props.on_enter.clone();
	options.on_leave = props.on_leave.clone();
	options.on_report = props.on_report.clone();
	options.on_error = props.on_error.clone();
	let view = use_in_view_with_options(options);

	let children = match &props.render {
		Some(render) => html! { <>{ props.children.clone() }{ render.emit(view.visibility()) }</> },
		None => props.children.clone(),
	};
	let renders_children = props.render.is_some();
	use_effect(move || renders_children.then(recheck_refs).unwrap_or(()));
	use_problems(props.markup_problems(&children), props.on_error.clone());

	let mut element = props.with_element_props(wrapper(&props.tag, children), &view.node_ref());
	set_attribute(&mut element, "data-visibility", view.state().as_str());
	element.into()
}
