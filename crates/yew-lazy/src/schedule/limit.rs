use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::opt_in::RAW_HTML;

/// A limit that loads share. Clones are the same limit; each `default()` is a new one.
#[derive(Clone, Default)]
pub(crate) struct ConcurrencyLimit(Rc<Counts>);

#[derive(Default)]
struct Counts {
	max: Cell<Option<usize>>,
	running: Cell<usize>,
	/// A limit that its loads count towards too.
	outer: RefCell<Option<ConcurrencyLimit>>,
}

impl ConcurrencyLimit {
	pub(crate) fn replace_max(&self, max: Option<usize>) -> bool {
		self.0.max.replace(max) != max
	}

	/// Lets no load start until the next `set_limit`.
	pub(crate) fn close(&self) {
		self.replace_max(Some(0));
	}

	/// This limit, whose loads from now on count towards `outer` too.
	pub(crate) fn within(&self, outer: Self) -> Self {
		self.0.outer.replace(Some(outer));
		self.clone()
	}

	#[inline(always)]
	fn outer(&self) -> Option<Self> {
		if RAW_HTML.is_on() { self.0.outer.borrow().clone() } else { None }
	}

	pub(crate) fn is_limited(&self) -> bool {
		self.0.max.get().is_some()
	}

	pub(crate) fn is_full(&self) -> bool {
		(self.0.max.get()).is_some_and(|max| self.0.running.get() >= max)
	}

	pub(super) fn has_room(&self) -> bool {
		!self.is_full() && !self.outer().is_some_and(|outer| outer.is_full())
	}

	pub(super) fn acquire(&self) -> Permit {
		let limits = [Some(self.clone()), self.outer()];
		for limit in limits.iter().flatten() {
			limit.0.running.update(|running| running + 1);
		}
		Permit(limits)
	}
}

impl PartialEq for ConcurrencyLimit {
	fn eq(&self, other: &Self) -> bool {
		Rc::ptr_eq(&self.0, &other.0)
	}
}

pub(super) struct Permit([Option<ConcurrencyLimit>; 2]);

impl Drop for Permit {
	fn drop(&mut self) {
		for limit in self.0.iter().flatten() {
			limit.0.running.update(|running| running.saturating_sub(1));
		}
	}
}
