//! Time as the crate sees it. Every timer comes from here, so that `testing` can stand in for it.

mod batch;
#[cfg(feature = "testing")]
pub(crate) mod fake;
mod idle;

use std::any::Any;
use std::time::Duration;

use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;

pub(crate) use self::batch::{Moment, call_at};

/// The browser's window: `None` on a server or in a worker. Deno's global is a `Window` too, with no document.
pub(crate) fn window() -> Option<web_sys::Window> {
	let window = cfg!(all(target_arch = "wasm32", target_os = "unknown")).then(web_sys::window)?;
	window.filter(|window| window.document().is_some())
}

pub(crate) fn is_fake() -> bool {
	#[cfg(feature = "testing")]
	return fake::Clock::installed().is_some();
	#[cfg(not(feature = "testing"))]
	false
}

/// Milliseconds on the page's steady clock.
pub(crate) fn now() -> f64 {
	#[cfg(feature = "testing")]
	if let Some(clock) = fake::Clock::installed() {
		return clock.now();
	}
	let performance = window().and_then(|window| window.performance());
	performance.map_or(0.0, |performance| performance.now())
}

/// Calls `call` once the code that is running has finished, before the next paint.
pub(crate) fn microtask(call: impl FnOnce() + 'static) {
	// One future for all callers, since each further one would link its own state machine.
	fn spawn(call: Box<dyn FnOnce()>) {
		wasm_bindgen_futures::spawn_local(async move { call() });
	}
	spawn(Box::new(call));
}

pub(crate) fn next_frame(call: impl FnOnce() + 'static) {
	let call = Closure::once_into_js(call);
	window().map(|window| window.request_animation_frame(call.unchecked_ref()));
}

pub(crate) fn millis(duration: Duration) -> u32 {
	let fraction = duration.subsec_nanos().div_ceil(1_000_000);
	// Browsers run a timer at once when its delay overflows an `i32`.
	let seconds = duration.as_secs().min(i32::MAX as u64 / 1000 - 1);
	seconds as u32 * 1000 + fraction
}

#[must_use]
pub(crate) struct Timer {
	_guard: Box<dyn Any>,
}

impl Timer {
	pub(crate) fn after(delay: Duration, call: impl FnOnce() + 'static) -> Self {
		Self::boxed(millis(delay), Box::new(call))
	}

	fn boxed(millis: u32, call: Box<dyn FnOnce()>) -> Self {
		#[cfg(feature = "testing")]
		if let Some(clock) = fake::Clock::installed() {
			let _guard = Box::new(clock.schedule(millis, call));
			return Self { _guard };
		}
		let _guard = Box::new(Timeout::new(millis, call));
		Self { _guard }
	}
}

#[cfg(test)]
mod tests;
