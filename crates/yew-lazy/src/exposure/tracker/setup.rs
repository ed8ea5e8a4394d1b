use std::time::Duration;

use web_sys::Element;
use yew::Callback;

use crate::error::{Error, warn};
use crate::exposure::dwell::Step;
use crate::exposure::ledger::COUNTED;
use crate::exposure::{ExposureEvent, ExposureOptions, ExposureScope};
use crate::observe::Scope;

#[derive(Clone)]
pub(crate) struct Setup {
	pub element: Option<Element>,
	/// With the providers' rules filled in.
	pub options: ExposureOptions,
	pub scope: ExposureScope,
	pub watch_scope: Scope,
}

impl Setup {
	pub(super) fn same_measure(&self, other: &Self) -> bool {
		self.element == other.element
			&& self.watch_scope == other.watch_scope
			&& self.options.rules.measures_like(&other.options.rules)
	}

	pub(super) fn can_count(&self) -> bool {
		self.options.rules.active() && self.options.rules.problem().is_none()
	}

	pub(super) fn awaits_leave(&self) -> bool {
		self.options.rules.repeat()
			|| self.options.on_leave.is_some()
			|| self.scope.options().any(|outer| outer.on_leave.is_some())
	}

	fn ledger_key(&self) -> Option<&str> {
		let key = self.options.key.as_deref();
		key.filter(|_| !self.options.rules.repeat())
	}

	pub(super) fn was_counted(&self) -> bool {
		let key = self.ledger_key();
		let counted = key.filter(|key| COUNTED.with(|ledger| ledger.has(key)));
		counted.inspect(|key| self.scope.note(key)).is_some()
	}

	/// Takes the right to count, which another element with the same key may have had first.
	pub(super) fn claim(&self) -> bool {
		self.ledger_key().is_none_or(|key| {
			self.scope.note(key);
			COUNTED.with(|ledger| ledger.claim(key))
		})
	}

	pub(super) fn report(&self, step: Step, time: f64) {
		let Some(element) = self.element.clone() else {
			return;
		};
		let (Step::Expose(millis) | Step::Leave(millis)) = step;
		let event = ExposureEvent {
			key: self.options.key.clone(),
			element,
			seen_for: Duration::from_micros((millis * 1000.0).round() as u64),
			time,
		};
		if let Step::Leave(_) = step {
			return self.tell(|options| options.on_leave, &event);
		}
		self.scope.enqueue(&event);
		self.tell(|options| options.on_expose, &event);
	}

	pub(super) fn fail(&self, error: &Error) {
		warn(error.message());
		self.tell(|options| options.on_error, error);
	}

	fn tell<T: Clone>(&self, pick: fn(ExposureOptions) -> Option<Callback<T>>, value: &T) {
		let all = std::iter::once(self.options.clone()).chain(self.scope.options());
		for callback in all.filter_map(pick) {
			callback.emit(value.clone());
		}
	}
}
