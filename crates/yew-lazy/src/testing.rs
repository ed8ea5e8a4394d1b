//! Fake visibility and time in your own browser tests. Needs the `testing` feature.
//!
//! The feature changes nothing until a fake is installed, and dropping the fake hands everything that it held back to
//! the browser. Install fakes before you mount: a watch or timer that had already started stays real.
//!
//! ```no_run
//! use std::time::Duration;
//! use yew_lazy::testing::{FakeClock, FakeViewport};
//!
//! # fn mount_banner() -> web_sys::Element { unreachable!() }
//! let (viewport, clock) = (FakeViewport::install(), FakeClock::install());
//! let banner = mount_banner();
//! viewport.set_ratio(&banner, 0.6);
//! clock.advance(Duration::from_secs(1));
//! ```

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use web_sys::Element;

use crate::clock::{self, fake::Clock};
use crate::observe::fake::Viewport;

/// Decides how much of each element is in view, in place of the browser.
///
/// Every element starts out of view. Roots, margins, groups and detectors play no part; thresholds, delays and `once`
/// do. Callbacks run before a setter returns, and Yew renders a moment later.
#[must_use = "the real viewport returns when this is dropped"]
pub struct FakeViewport(Rc<Viewport>);

impl FakeViewport {
	/// Takes over every watch that starts from now on. A second call shares the first one's fake.
	pub fn install() -> Self {
		Self(Viewport::install())
	}

	/// Shows a share of `element`, from 0 (out of view) to 1, to present and future watchers.
	pub fn set_ratio(&self, element: &Element, ratio: f64) {
		self.0.set(Some(element), ratio);
	}

	/// Sets the ratio of every element, those that mount later included.
	pub fn set_all(&self, ratio: f64) {
		self.0.set(None, ratio);
	}

	/// Whether anything is waiting to hear of `element`.
	pub fn is_watched(&self, element: &Element) -> bool {
		self.0.is_watched(element)
	}
}

impl fmt::Debug for FakeViewport {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.write_str("FakeViewport")
	}
}

/// Stops time for this crate's delays, dwells, retries and time-outs. Other timers keep running.
#[must_use = "real time returns when this is dropped"]
pub struct FakeClock(Rc<Clock>);

impl FakeClock {
	/// Takes over every timer that starts from now on. A second call shares the first one's fake.
	pub fn install() -> Self {
		Self(Clock::install())
	}

	/// Moves time on, running each timer that falls due, in order, before it returns.
	pub fn advance(&self, by: Duration) {
		self.0.advance(clock::millis(by));
	}
}

impl fmt::Debug for FakeClock {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.write_str("FakeClock")
	}
}
