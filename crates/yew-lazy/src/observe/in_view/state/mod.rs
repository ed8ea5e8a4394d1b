use super::{InViewOptions, ViewState, Visibility};
use crate::clock::millis;
use crate::observe::Entry;

#[derive(Default)]
pub(super) struct State {
	pub visibility: Visibility,
	/// Whether this element has entered and not left. The visibility of the one that it replaced
	/// stands until it is measured, so that markup which depends on it does not flash.
	entered: bool,
	/// When the element came inside, while it waits out its delay.
	waiting_since: Option<f64>,
}

impl State {
	pub fn has_entered(&self) -> bool {
		self.entered
	}

	pub fn is_done(&self, options: &InViewOptions) -> bool {
		options.once && self.entered
	}

	pub fn record(&mut self, entry: &Entry) {
		self.visibility.previous = self.visibility.entry.replace(entry.clone());
	}

	pub fn measure(&mut self, entry: &Entry, inside: bool, now: impl Fn() -> f64) {
		self.record(entry);
		if !inside {
			self.leave();
		} else if !self.entered {
			self.waiting_since.get_or_insert_with(now);
		}
	}

	/// Enters if the delay is over; otherwise gives the milliseconds that are left of it.
	pub fn wait(&mut self, options: &InViewOptions, now: impl Fn() -> f64) -> Option<f64> {
		let left = self.waiting_since? + f64::from(millis(options.delay)) - now();
		if left > 0.0 && !options.delay.is_zero() {
			return Some(left);
		}
		self.enter();
		None
	}

	pub fn end_wait(&mut self) {
		if self.waiting_since.is_some() {
			self.enter();
		}
	}

	pub fn enter(&mut self) {
		self.visibility.state = ViewState::In;
		self.entered = true;
		self.waiting_since = None;
	}

	pub fn lose(&mut self) {
		self.leave();
		self.visibility.entry = None;
	}

	fn leave(&mut self) {
		self.visibility.state = ViewState::Out;
		self.entered = false;
		self.waiting_since = None;
	}

	/// Nothing is being watched, so time inside no longer counts.
	pub fn interrupt(&mut self) {
		self.waiting_since = None;
	}

	pub fn replace(&mut self, options: &InViewOptions) {
		self.entered &= !options.once;
		self.waiting_since = None;
	}

	pub fn reset(&mut self) {
		let initial = self.visibility.initial;
		*self = Self::default();
		self.visibility.initial = initial;
	}
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
