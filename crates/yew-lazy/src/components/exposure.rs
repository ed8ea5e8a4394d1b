use std::time::Duration;

use yew::prelude::*;

use super::element::wrapper;
use super::props::props;
use crate::error::Error;
use crate::exposure::{ExposureEvent, ExposureOptions, Rules};
use crate::hooks::{use_exposure_with_options, use_problems};
use crate::observe::Margin;

props! {
	/// The props of [`Exposure`]. Each outranks the same setting in `options` and on a provider.
	pub struct ExposureProps {
		/// A preset such as [`ExposureOptions::display`], or any other options.
		#[prop_or_default] pub options: ExposureOptions,
		/// The share that must be in view, from 0 (any of it) to 1. Default: 1.
		#[prop_or_default] pub threshold: Option<f64>,
		/// How long it must stay so, without a break, in a visible tab. Default: no time.
		#[prop_or_default] pub dwell: Option<Duration>,
		/// Shrinks the viewport. See [`ExposureOptions::margin`].
		#[prop_or(Margin::unset())] pub margin: Margin,
		/// Counts every entry. See [`ExposureOptions::repeat`].
		#[prop_or_default] pub repeat: Option<bool>,
		/// Counts only while its video plays. See [`ExposureOptions::playback`].
		#[prop_or_default] pub playback: Option<bool>,
		/// While `false`, the element is treated as gone. Default: `true`.
		#[prop_or_default] pub active: Option<bool>,
		/// Counts the item once across remounts. See [`ExposureOptions::key`]; Yew keeps the name `key` for itself.
		#[prop_or_default] pub exposure_key: Option<AttrValue>,
		/// Called for each exposure.
		#[prop_or_default] pub on_expose: Option<Callback<ExposureEvent>>,
		/// Called once after each exposure. See [`ExposureOptions::on_leave`].
		#[prop_or_default] pub on_leave: Option<Callback<ExposureEvent>>,
		/// Called for a bad option or a missing observer. The children show regardless.
		#[prop_or_default] pub on_error: Option<Callback<Error>>,
		/// What is to be seen.
		#[prop_or_default] pub children: Html,
	}
	element { class, style, id, title, attrs, node_ref, onclick }
	wrapper { tag }
}

impl ExposureProps {
	fn merged(&self) -> ExposureOptions {
		let options = self.options.clone();
		let rules = Rules {
			threshold: self.threshold,
			dwell: self.dwell,
			margin: self.margin.given(),
			repeat: self.repeat,
			playback: self.playback,
			active: self.active,
		};
		ExposureOptions {
			rules: rules.or(&options.rules),
			key: self.exposure_key.clone().or(options.key),
			node_ref: self.node_ref.clone().or(options.node_ref),
			on_expose: self.on_expose.clone().or(options.on_expose),
			on_leave: self.on_leave.clone().or(options.on_leave),
			on_error: self.on_error.clone().or(options.on_error),
		}
	}
}

/// An element that reports when it has been seen: by default once, when it is wholly visible.
///
/// Nothing counts while the element is hidden or has no area, while the tab is hidden, or during printing.
///
/// ```
/// use std::time::Duration;
///
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Offer() -> Html {
///     let on_expose = |event: ExposureEvent| println!("saw {:?}", event.key);
///     html! {
///         <Exposure exposure_key="offer" threshold={0.5} dwell={Duration::from_secs(1)} {on_expose}>
///             { "Two for one" }
///         </Exposure>
///     }
/// }
/// ```
///
/// A server sends the element and its children, and counts nothing.
///
/// See also [`use_exposure`](crate::use_exposure), for an element of your own, and
/// [`use_exposure_scope`](crate::use_exposure_scope), for resets.
#[component]
pub fn Exposure(props: &ExposureProps) -> Html {
	let options = props.merged();
	let problems = props.markup_problems(&props.children);
	use_problems(problems, options.on_error.clone());
	let node_ref = use_exposure_with_options(options).node_ref();
	let element = wrapper(&props.tag, props.children.clone());
	props.with_element_props(element, &node_ref).into()
}
