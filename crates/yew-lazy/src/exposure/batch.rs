use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use gloo_events::EventListener;
use yew::Callback;

use super::ExposureEvent;
use crate::clock::{Timer, window};
use crate::dom::listen;
use crate::error::warn;
use crate::weak;

/// Hands a [`LazyProvider`](crate::LazyProvider)'s exposures to one callback, several at a time.
///
/// A batch goes out when it is full, when its first exposure has waited long enough, when the tab hides or the page
/// closes, and when the provider unmounts. It is never empty, and each exposure is in exactly one. Send it with
/// `navigator.sendBeacon` from the callback itself: a closing page finishes no render and no ordinary request.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct ExposureBatch {
	on_batch: Callback<Vec<ExposureEvent>>,
	size: usize,
	wait: Duration,
}

impl ExposureBatch {
	/// Batches for `on_batch`, oldest exposure first.
	pub fn new(on_batch: impl Into<Callback<Vec<ExposureEvent>>>) -> Self {
		Self { on_batch: on_batch.into(), size: 20, wait: Duration::from_secs(5) }
	}

	/// How many exposures fill a batch, at least 1. Default: 20.
	pub fn size(mut self, size: usize) -> Self {
		if size == 0 {
			warn("an exposure batch of size 0 holds nothing: 1 is used instead");
		}
		self.size = size.max(1);
		self
	}

	/// The longest that an exposure waits for its batch to fill. Default: 5 s.
	pub fn wait(mut self, wait: Duration) -> Self {
		self.wait = wait;
		self
	}
}

#[derive(Default)]
pub(super) struct BatchQueue {
	batch: RefCell<Option<ExposureBatch>>,
	events: RefCell<Vec<ExposureEvent>>,
	/// Exists only while events wait.
	flush_triggers: RefCell<Option<(Timer, Vec<EventListener>)>>,
}

impl BatchQueue {
	pub(super) fn is_open(&self) -> bool {
		self.batch.borrow().is_some()
	}

	/// Takes new settings. What waits goes out first if the limits change or batching ends.
	pub(super) fn set(&self, batch: Option<ExposureBatch>) {
		let limits = |batch: &Option<ExposureBatch>| batch.as_ref().map(|b| (b.size, b.wait));
		let changed = limits(&self.batch.borrow()) != limits(&batch);
		if changed {
			self.flush();
		}
		self.batch.replace(batch);
	}

	pub(super) fn push(self: &Rc<Self>, event: ExposureEvent) {
		let Some(batch) = self.batch.borrow().clone() else {
			return;
		};
		self.events.borrow_mut().push(event);
		let count = self.events.borrow().len();
		if count >= batch.size {
			self.flush();
		} else if count == 1 {
			self.flush_triggers.replace(self.flush_triggers(batch.wait));
		}
	}

	pub(super) fn flush(&self) {
		self.flush_triggers.take();
		let events = self.events.take();
		let batch = self.batch.borrow().clone();
		if let Some(batch) = batch.filter(|_| !events.is_empty()) {
			batch.on_batch.emit(events);
		}
	}

	fn flush_triggers(self: &Rc<Self>, wait: Duration) -> Option<(Timer, Vec<EventListener>)> {
		let window = window()?;
		let document = window.document()?;
		let flush = || weak::callback(Rc::downgrade(self), |queue| queue.flush());
		// Exposures count only in a visible tab, so the next change can only be to hidden.
		// Phones may close a page with no `pagehide`, and old Safari with nothing else.
		let ends = [(&**document, "visibilitychange"), (&window, "pagehide")];
		let listeners = ends.map(|(target, name)| listen(target, name, Box::new(flush())));
		Some((Timer::after(wait, flush()), listeners.into()))
	}
}
