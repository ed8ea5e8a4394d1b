use std::cell::RefCell;
use std::rc::{Rc, Weak};

pub(super) struct WeakList<T: ?Sized>(RefCell<Vec<Weak<T>>>);

impl<T: ?Sized> Default for WeakList<T> {
	fn default() -> Self {
		Self(RefCell::default())
	}
}

impl<T: ?Sized> WeakList<T> {
	pub(super) fn push(&self, entry: Weak<T>) {
		let mut entries = self.0.borrow_mut();
		// Only a full list is swept, and it is left half empty, so a push costs the same however long it is.
		if entries.len() == entries.capacity() {
			entries.retain(|entry| entry.strong_count() > 0);
			let alive = entries.len();
			entries.reserve(alive);
		}
		entries.push(entry);
	}

	/// A copy, which calls to its entries cannot disturb. One that has gone by its turn is skipped.
	pub(super) fn alive(&self) -> impl Iterator<Item = Rc<T>> + use<T> {
		let entries = self.0.borrow().clone();
		entries.into_iter().filter_map(|entry| entry.upgrade())
	}
}
