use std::cell::RefCell;
use std::rc::Rc;

use super::batch::BatchQueue;
use super::ledger::{COUNTED, Ledger};
use super::{ExposureBatch, ExposureEvent, ExposureOptions, ExposureTracker, Rules};

/// What a provider gives its subtree. It changes only with the rules, so that a new callback re-renders nobody.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct ExposureContext {
	pub scope: ExposureScope,
	pub rules: Rules,
}

/// A provider, or by default the whole page.
#[derive(Clone, Default)]
pub(crate) struct ExposureScope(Option<Rc<Level>>);

#[derive(Default)]
struct Level {
	parent: ExposureScope,
	options: RefCell<ExposureOptions>,
	queue: Rc<BatchQueue>,
	/// The counted keys that have been met here or in a nested scope.
	keys: Ledger,
}

impl PartialEq for ExposureScope {
	fn eq(&self, other: &Self) -> bool {
		self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
	}
}

impl ExposureScope {
	pub fn nested(&self) -> Self {
		Self(Some(Rc::new(Level { parent: self.clone(), ..Level::default() })))
	}

	pub fn set_options(&self, options: ExposureOptions) {
		if let Some(level) = &self.0 {
			drop(level.options.replace(options));
		}
	}

	pub fn set_batch(&self, batch: Option<ExposureBatch>) {
		if let Some(level) = &self.0 {
			level.queue.set(batch);
		}
	}

	pub fn flush(&self) {
		if let Some(queue) = self.queue() {
			queue.flush();
		}
	}

	pub fn reset(&self) {
		let Some(level) = &self.0 else {
			COUNTED.with(Ledger::take);
			return ExposureTracker::reset_where(|_| true);
		};
		let keys = level.keys.take();
		COUNTED.with(|counted| keys.iter().for_each(|key| counted.forget(key)));
		ExposureTracker::reset_where(|setup| {
			let key = setup.options.key.as_deref();
			setup.scope.levels().any(|own| Rc::ptr_eq(own, level)) || key.is_some_and(|key| keys.contains(key))
		});
	}

	pub fn reset_key(key: &str) {
		COUNTED.with(|counted| counted.forget(key));
		ExposureTracker::reset_where(|setup| setup.options.key.as_deref() == Some(key));
	}

	/// Brings a counted key within the reach of this scope's reset.
	pub(super) fn note(&self, key: &str) {
		for level in self.levels() {
			level.keys.claim(key);
		}
	}

	pub(super) fn enqueue(&self, event: &ExposureEvent) {
		if let Some(queue) = self.queue() {
			queue.push(event.clone());
		}
	}

	/// The options of each enclosing provider, innermost first.
	pub(super) fn options(&self) -> impl Iterator<Item = ExposureOptions> {
		self.levels().map(|level| level.options.borrow().clone())
	}

	fn queue(&self) -> Option<&Rc<BatchQueue>> {
		let mut queues = self.levels().map(|level| &level.queue);
		queues.find(|queue| queue.is_open())
	}

	fn levels(&self) -> impl Iterator<Item = &Rc<Level>> {
		std::iter::successors(self.0.as_ref(), |level| level.parent.0.as_ref())
	}
}
