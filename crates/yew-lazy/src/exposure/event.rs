use std::time::Duration;

use web_sys::Element;
use yew::AttrValue;

/// An exposure, or the leave that follows one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ExposureEvent {
	/// The element's [key](crate::ExposureOptions::key) at the time.
	pub key: Option<AttrValue>,
	/// The element that was seen. It may have left the document since.
	pub element: Element,
	/// How long the element has met its threshold, in a visible tab, since it came into view.
	pub seen_for: Duration,
	/// When it happened, in milliseconds on the clock of `performance.now()`.
	pub time: f64,
}
