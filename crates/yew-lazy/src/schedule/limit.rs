//! A user's limit on concurrent loads.

use std::cell::Cell;
use std::rc::Rc;

/// A limit that loads share. Clones are the same limit; each `default()` is a new one.
#[derive(Clone, Default)]
pub(crate) struct ConcurrencyLimit(Rc<Counts>);

#[derive(Default)]
struct Counts {
    max: Cell<Option<usize>>,
    running: Cell<usize>,
}

impl ConcurrencyLimit {
    /// Returns whether the maximum has changed.
    pub(super) fn replace_max(&self, max: Option<usize>) -> bool {
        self.0.max.replace(max) != max
    }

    pub(crate) fn is_limited(&self) -> bool {
        self.0.max.get().is_some()
    }

    pub(super) fn has_room(&self) -> bool {
        let max = self.0.max.get();
        max.is_none_or(|max| self.0.running.get() < max)
    }

    pub(super) fn acquire(&self) -> Permit {
        self.0.running.set(self.0.running.get() + 1);
        Permit(self.clone())
    }
}

impl PartialEq for ConcurrencyLimit {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// One running load's part of a limit, given back on drop.
pub(super) struct Permit(ConcurrencyLimit);

impl Drop for Permit {
    fn drop(&mut self) {
        let running = &self.0.0.running;
        running.set(running.get().saturating_sub(1));
    }
}
