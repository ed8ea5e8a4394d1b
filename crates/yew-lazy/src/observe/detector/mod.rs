mod engine;
mod measure;

use std::any::Any;
use std::rc::Rc;
use std::time::Duration;

use yew::html::IntoPropValue;
use yew::{AttrValue, Callback};

pub(crate) use engine::recheck;
pub(crate) use measure::{measure, port_size};

use super::{Entry, Scope};

/// How elements are found to be in view.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Detector {
	/// The browser's `IntersectionObserver`. It notices every kind of movement, and costs least.
	#[default]
	Observer,
	/// Measures elements on scroll and other events, or on events and by a test of your own.
	Scroll(ScrollDetector),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Pace {
	Throttle(Duration),
	Debounce(Duration),
}

/// Measures every watched element whenever an event comes, with no `IntersectionObserver`.
///
/// Movement that comes with no event goes unnoticed until the next one, or until the controller's
/// `recheck`. Closures compare by identity, so keep a detector that has one in `use_memo`.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct ScrollDetector {
	events: Vec<AttrValue>,
	pace: Pace,
	event_source: Option<Callback<Callback<()>, Box<dyn Any>>>,
	test: Option<Callback<Entry, bool>>,
}

impl ScrollDetector {
	/// A detector with the defaults.
	pub fn new() -> Self {
		let events = ["scroll", "resize", "transitionend", "animationend"];
		Self {
			events: events.map(AttrValue::Static).to_vec(),
			pace: Pace::Throttle(Duration::from_millis(50)),
			event_source: None,
			test: None,
		}
	}

	/// The events, anywhere in the page, that cause a measurement. The default is `scroll`,
	/// `resize`, `transitionend` and `animationend`.
	pub fn events(mut self, events: impl IntoIterator<Item = &'static str>) -> Self {
		self.events = events.into_iter().map(AttrValue::Static).collect();
		self
	}

	/// Measures at most once per `interval`, and always after the last event. The default is 50 ms.
	pub fn throttle(mut self, interval: Duration) -> Self {
		self.pace = Pace::Throttle(interval);
		self
	}

	/// Measures only once events have stopped for `quiet`, instead of throttling.
	pub fn debounce(mut self, quiet: Duration) -> Self {
		self.pace = Pace::Debounce(quiet);
		self
	}

	/// A source of events of your own, such as a scrolling library.
	///
	/// `connect` is called when the first element is watched, with a callback to emit for each
	/// event. What it returns is dropped when the last watch ends.
	pub fn event_source<G: 'static>(mut self, connect: impl Fn(Callback<()>) -> G + 'static) -> Self {
		let boxed = move |event| Box::new(connect(event)) as Box<dyn Any>;
		self.event_source = Some(boxed.into());
		self
	}

	/// Has the last word on whether a measured element is in view. One that passes without
	/// intersecting is reported as wholly in view, except to an exposure.
	pub fn test(mut self, test: impl Fn(&Entry) -> bool + 'static) -> Self {
		self.test = Some(Callback::from(move |entry: Entry| test(&entry)));
		self
	}
}

impl Default for ScrollDetector {
	fn default() -> Self {
		Self::new()
	}
}

impl From<ScrollDetector> for Detector {
	fn from(detector: ScrollDetector) -> Self {
		Self::Scroll(detector)
	}
}

prop_takes!(Detector: ScrollDetector);

impl IntoPropValue<Option<Detector>> for ScrollDetector {
	fn into_prop_value(self) -> Option<Detector> {
		Some(self.into())
	}
}

impl Scope {
	pub(crate) fn with_detector(&self, detector: Detector) -> Self {
		Self {
			detector: match detector {
				Detector::Observer => None,
				Detector::Scroll(detector) => Some(Rc::new(detector)),
			},
			group: self.group.clone(),
		}
	}
}
