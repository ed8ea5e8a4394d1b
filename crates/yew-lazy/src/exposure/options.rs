use std::time::Duration;

use yew::{AttrValue, Callback, NodeRef};

use super::{ExposureEvent, Rules};
use crate::error::Error;
use crate::observe::Margin;

/// Options for [`use_exposure_with_options`](crate::use_exposure_with_options),
/// [`Exposure`](crate::Exposure) and a [`LazyProvider`](crate::LazyProvider)'s `exposure`.
///
/// What an element leaves unset comes from the nearest provider that sets it. A provider's
/// callbacks are called as well as the element's; its `key` and `node_ref` are not used.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct ExposureOptions {
	pub(crate) rules: Rules,
	pub(crate) key: Option<AttrValue>,
	pub(crate) node_ref: Option<NodeRef>,
	pub(crate) on_expose: Option<Callback<ExposureEvent>>,
	pub(crate) on_leave: Option<Callback<ExposureEvent>>,
	pub(crate) on_error: Option<Callback<Error>>,
}

impl ExposureOptions {
	/// Once, as soon as the element is wholly visible.
	pub fn new() -> Self {
		Self::default()
	}

	/// The usual rule for a display advertisement: half of it, for one second.
	///
	/// The presets follow common practice. They are not an accredited measurement.
	pub fn display() -> Self {
		Self::preset(0.5, 1).playback(false)
	}

	/// The usual rule for a large display advertisement: 30% of it, for one second.
	pub fn large_display() -> Self {
		Self::preset(0.3, 1).playback(false)
	}

	/// The usual rule for video: half of it, for two seconds of [playback](Self::playback).
	pub fn video() -> Self {
		Self::preset(0.5, 2).playback(true)
	}

	fn preset(threshold: f64, seconds: u64) -> Self {
		Self::new().threshold(threshold).dwell(Duration::from_secs(seconds))
	}

	/// The share of the element that must be in view, from 0 (any of it) to 1. Default: 1.
	/// One that is too large for that counts while it fills the viewport.
	pub fn threshold(mut self, threshold: f64) -> Self {
		self.rules.threshold = Some(threshold);
		self
	}

	/// How long it must stay so, without a break, in a visible tab. Default: no time.
	pub fn dwell(mut self, dwell: Duration) -> Self {
		self.rules.dwell = Some(dwell);
		self
	}

	/// Shrinks the viewport, to leave out a sticky header for example. A margin that widens it
	/// would count what nobody saw, and is an error. Default: none.
	pub fn margin(mut self, margin: impl Into<Margin>) -> Self {
		self.rules.margin = margin.into().given();
		self
	}

	/// Counts again each time that the element returns after it was wholly gone. A key then
	/// only labels the events. Default: `false`.
	pub fn repeat(mut self, repeat: bool) -> Self {
		self.rules.repeat = Some(repeat);
		self
	}

	/// Counts only while the element, or the first `<video>` in it, plays. Pausing, seeking and
	/// stalling start the dwell again. Default: `false`.
	pub fn playback(mut self, playback: bool) -> Self {
		self.rules.playback = Some(playback);
		self
	}

	/// While `false`, the element is treated as gone: before consent, say, or under a dialog. Default: `true`.
	pub fn active(mut self, active: bool) -> Self {
		self.rules.active = Some(active);
		self
	}

	/// Names the item. A key counts once on the page, whichever elements show it, until it is
	/// reset. A new key on the same element is a new item. Default: none, so once per mount.
	pub fn key(mut self, key: impl Into<AttrValue>) -> Self {
		self.key = Some(key.into());
		self
	}

	/// Your own ref to the element. Default: the hook makes one.
	pub fn node_ref(mut self, node_ref: NodeRef) -> Self {
		self.node_ref = Some(node_ref);
		self
	}

	/// Called for each exposure.
	pub fn on_expose(mut self, on_expose: impl Into<Callback<ExposureEvent>>) -> Self {
		self.on_expose = Some(on_expose.into());
		self
	}

	/// Called once after each exposure: when the element is wholly out of view, hidden,
	/// unmounted, reset or given a new key, or the page closes.
	pub fn on_leave(mut self, on_leave: impl Into<Callback<ExposureEvent>>) -> Self {
		self.on_leave = Some(on_leave.into());
		self
	}

	/// Called when a bad option or a missing observer means that nothing will count.
	pub fn on_error(mut self, on_error: impl Into<Callback<Error>>) -> Self {
		self.on_error = Some(on_error.into());
		self
	}
}
