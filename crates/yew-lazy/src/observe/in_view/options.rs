use std::borrow::Cow;
use std::fmt;
use std::time::Duration;

use web_sys::Node;
use yew::{Callback, NodeRef};

use super::Visibility;
use crate::clock::now;
use crate::error::Error;
use crate::observe::threshold::{WHOLE_RATIO, thresholds};
use crate::observe::{Detector, Margin, Root, Scope, Spec, Threshold};
use crate::opt_in::Linked;

const ABOVE_CONTACT_RATIO: f64 = 1e-6;

/// When an element counts as in view, and whom to tell. Any option may change between renders.
///
/// With a bad option, or in a browser with no observer, the element is reported as in view.
#[derive(Clone, Default, PartialEq)]
#[must_use]
pub struct InViewOptions {
	pub(super) root: Root,
	pub(crate) margin: Option<Margin>,
	threshold: Threshold,
	contact_is_out: bool,
	pub(super) least_ratio: f64,
	/// `None` to report only at contact and when the element is whole.
	report_ratios: Option<Cow<'static, [f64]>>,
	occlusion: bool,
	/// A scope that holds only the detector, if one was named.
	pub(super) detector: Option<Scope>,
	pub(super) once: bool,
	pub(super) delay: Duration,
	clock: Linked<Option<fn() -> f64>>,
	pub(crate) initial: bool,
	pub(crate) inactive: bool,
	pub(crate) node_ref: Option<NodeRef>,
	pub(crate) on_enter: Option<Callback<Visibility>>,
	pub(crate) on_leave: Option<Callback<Visibility>>,
	pub(crate) on_report: Option<Callback<Visibility>>,
	pub(crate) on_error: Option<Callback<Error>>,
}

impl InViewOptions {
	/// The defaults: in view while any part of the element is in the viewport.
	pub fn new() -> Self {
		Self::default()
	}

	/// What the element must be inside. The default is the viewport.
	pub fn root(mut self, root: impl Into<Root>) -> Self {
		self.root = root.into();
		self
	}

	/// Widens or narrows the root. The default is 0.
	pub fn margin(mut self, margin: impl Into<Margin>) -> Self {
		self.margin = margin.into().given();
		self
	}

	/// How much must show, and at which further ratios to report. The default is 0: any part.
	pub fn threshold(mut self, threshold: impl Into<Threshold>) -> Self {
		self.threshold = threshold.into();
		self.with_ratios()
	}

	/// Whether an element that only touches the edge is in view. The default is true.
	pub fn edge_contact(mut self, counts: bool) -> Self {
		self.contact_is_out = !counts;
		self.with_ratios()
	}

	/// Counts an element as out while it is covered, faded or distorted, where
	/// [the browser can tell](crate::supports_occlusion). The default is false.
	pub fn occlusion(mut self, occlusion: bool) -> Self {
		self.occlusion = occlusion;
		self
	}

	/// How the element is measured. The default is the provider's detector, or else the observer.
	pub fn detector(mut self, detector: impl Into<Detector>) -> Self {
		self.detector = Some(Scope::default().with_detector(detector.into()));
		self
	}

	/// Stays in view after the first entry, and stops watching. A new element under the ref is
	/// watched afresh. The default is false.
	pub fn once(mut self, once: bool) -> Self {
		self.once = once;
		self
	}

	/// How long the element must stay before it is in view. The default is no time.
	pub fn delay(mut self, delay: Duration) -> Self {
		self.delay = delay;
		self.clock = Linked(Some(now));
		self
	}

	/// What `in_view` gives on a server and until the first measurement. The default is false.
	pub fn initial(mut self, in_view: bool) -> Self {
		self.initial = in_view;
		self
	}

	/// While false, nothing is watched and the last state stands. The default is true.
	pub fn active(mut self, active: bool) -> Self {
		self.inactive = !active;
		self
	}

	/// A ref of your own for a hook to watch. By default the hook makes one.
	pub fn node_ref(mut self, node_ref: NodeRef) -> Self {
		self.node_ref = Some(node_ref);
		self
	}

	/// Called when the element comes into view.
	pub fn on_enter(mut self, callback: impl Into<Callback<Visibility>>) -> Self {
		self.on_enter = Some(callback.into());
		self
	}

	/// Called when an element that was in view is no longer.
	pub fn on_leave(mut self, callback: impl Into<Callback<Visibility>>) -> Self {
		self.on_leave = Some(callback.into());
		self
	}

	/// Called for every report: the first measurement, each threshold, and each change of state.
	pub fn on_report(mut self, callback: impl Into<Callback<Visibility>>) -> Self {
		self.on_report = Some(callback.into());
		self
	}

	/// Called with a bad option, or when the browser has no observer.
	pub fn on_error(mut self, callback: impl Into<Callback<Error>>) -> Self {
		self.on_error = Some(callback.into());
		self
	}

	pub(crate) fn same_target(&self) -> Self {
		Self {
			root: self.root.clone(),
			detector: self.detector.clone(),
			inactive: self.inactive,
			node_ref: self.node_ref.clone(),
			..Self::default()
		}
	}

	fn with_ratios(mut self) -> Self {
		self.least_ratio = self.threshold.smallest();
		if self.contact_is_out {
			self.least_ratio = self.least_ratio.max(ABOVE_CONTACT_RATIO);
		}
		self.report_ratios = match self.threshold.ratios() {
			[] if !self.contact_is_out => None,
			ratios => Some(thresholds(&[&[self.least_ratio, 1.0], ratios].concat())),
		};
		self
	}

	/// The time, if there is a delay to measure by it.
	pub(super) fn now(&self) -> f64 {
		let Linked(clock) = self.clock;
		clock.map_or(0.0, |now| now())
	}

	pub(super) fn spec(&self, root: Option<Node>) -> Result<Spec, Error> {
		if let Some(problem) = self.threshold.problem() {
			return Err(problem);
		}
		Ok(Spec {
			root,
			margin: self.margin.clone().unwrap_or_default(),
			thresholds: (self.report_ratios.clone()).unwrap_or(Cow::Borrowed(&[WHOLE_RATIO])),
			occlusion: self.occlusion,
			must_intersect: false,
		})
	}
}

impl fmt::Debug for InViewOptions {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_struct("InViewOptions")
			.field("root", &self.root)
			.field("margin", &self.margin)
			.field("threshold", &self.threshold)
			.field("edge_contact", &!self.contact_is_out)
			.field("occlusion", &self.occlusion)
			.field("once", &self.once)
			.field("delay", &self.delay)
			.field("initial", &self.initial)
			.field("active", &!self.inactive)
			.finish_non_exhaustive()
	}
}
