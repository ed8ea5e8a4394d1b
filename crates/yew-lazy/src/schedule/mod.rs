//! Decides which loads get the network. There is one scheduler for the page.
//!
//! `motion`, `braking`, `place`, `network`, `policy` and `queue` are plain Rust with time and geometry passed in.
//! `dom` measures the DOM for them, and `runtime` carries out what they decide.

mod braking;
mod dom;
mod limit;
mod motion;
mod network;
mod place;
mod policy;
mod queue;
mod runtime;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub(crate) use limit::ConcurrencyLimit;
pub(crate) use policy::Claim;
pub(crate) use runtime::{Client, Request, Ticket, enqueue};

/// The margin within which a load with no margin of its own is enqueued as [`Claim::Adaptive`].
pub(crate) const ZONE_PERCENT: f32 = 250.0;

/// The margin at whose crossing a waiting load must update its ticket. A transform or a new layout
/// moves content with no scroll event, and only an observer hears of that.
pub(crate) fn reach_percent() -> f32 {
	(policy::least_reach_screens(dom::save_data()) * 100.0) as f32
}
