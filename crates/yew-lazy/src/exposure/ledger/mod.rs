use std::cell::RefCell;
use std::collections::BTreeSet;

thread_local! {
	/// One for the page, so that a key counts once even when its provider remounts.
	pub(super) static COUNTED: Ledger = const { Ledger(RefCell::new(BTreeSet::new())) };
}

#[derive(Default)]
pub(super) struct Ledger(RefCell<BTreeSet<String>>);

impl Ledger {
	pub(super) fn claim(&self, key: &str) -> bool {
		!self.has(key) && self.0.borrow_mut().insert(key.to_owned())
	}

	pub(super) fn has(&self, key: &str) -> bool {
		self.0.borrow().contains(key)
	}

	pub(super) fn forget(&self, key: &str) {
		self.0.borrow_mut().remove(key);
	}

	pub(super) fn take(&self) -> BTreeSet<String> {
		self.0.take()
	}
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
