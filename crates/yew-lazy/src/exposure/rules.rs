use std::time::Duration;

use crate::error::Error;
use crate::observe::Margin;

#[derive(Clone, Debug, Default)]
pub(crate) struct Rules {
	pub threshold: Option<f64>,
	pub dwell: Option<Duration>,
	pub margin: Option<Margin>,
	pub repeat: Option<bool>,
	pub playback: Option<bool>,
	pub active: Option<bool>,
}

/// Compares thresholds by their bits. A NaN would else differ from itself, and re-render every
/// element under its provider without end.
impl PartialEq for Rules {
	fn eq(&self, other: &Self) -> bool {
		let bits = |rules: &Self| rules.threshold.map(f64::to_bits);
		let flags = |rules: &Self| [rules.repeat, rules.playback, rules.active];
		(bits(self), flags(self), self.dwell, &self.margin) == (bits(other), flags(other), other.dwell, &other.margin)
	}
}

impl Rules {
	pub fn or(&self, outer: &Self) -> Self {
		Self {
			threshold: self.threshold.or(outer.threshold),
			dwell: self.dwell.or(outer.dwell),
			margin: self.margin.clone().or_else(|| outer.margin.clone()),
			repeat: self.repeat.or(outer.repeat),
			playback: self.playback.or(outer.playback),
			active: self.active.or(outer.active),
		}
	}

	pub(super) fn measures_like(&self, other: &Self) -> bool {
		self.threshold().to_bits() == other.threshold().to_bits()
			&& self.margin == other.margin
			&& self.playback() == other.playback()
			&& self.active() == other.active()
	}

	pub(super) fn threshold(&self) -> f64 {
		self.threshold.unwrap_or(1.0)
	}

	pub(super) fn dwell_millis(&self) -> f64 {
		self.dwell.unwrap_or_default().as_secs_f64() * 1000.0
	}

	pub(super) fn repeat(&self) -> bool {
		self.repeat == Some(true)
	}

	pub(super) fn playback(&self) -> bool {
		self.playback == Some(true)
	}

	pub(super) fn active(&self) -> bool {
		self.active != Some(false)
	}

	pub(super) fn problem(&self) -> Option<Error> {
		if !(0.0..=1.0).contains(&self.threshold()) {
			let why = "an exposure threshold must be a number from 0 to 1; nothing will count";
			return Some(Error::invalid(why));
		}
		let margin = self.margin.as_ref()?;
		let why = "an exposure margin must be zero or negative on every side, as nobody sees \
                   beyond the viewport; nothing will count";
		let widening = margin.widens().then(|| Error::invalid(why));
		margin.problem().or(widening)
	}
}
