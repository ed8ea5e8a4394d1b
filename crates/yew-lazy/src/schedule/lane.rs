//! A user's limit on concurrent loads.

use std::cell::Cell;
use std::rc::Rc;

/// The loads that share one limit. Clones are the same lane; each `default()` is a new one.
#[derive(Clone, Default)]
pub(crate) struct Lane(Rc<Counts>);

#[derive(Default)]
struct Counts {
    limit: Cell<Option<usize>>,
    running: Cell<usize>,
}

impl Lane {
    /// A limit of 0 counts as 1, so that content still loads. Lowering it aborts nothing.
    pub(crate) fn set_limit(&self, limit: Option<usize>) {
        let limit = limit.map(|limit| limit.max(1));
        if self.0.limit.replace(limit) != limit {
            super::runtime::reconsider();
        }
    }

    pub(super) fn is_limited(&self) -> bool {
        self.0.limit.get().is_some()
    }

    pub(super) fn has_room(&self) -> bool {
        let limit = self.0.limit.get();
        limit.is_none_or(|limit| self.0.running.get() < limit)
    }

    pub(super) fn occupy(&self) -> Seat {
        self.0.running.set(self.0.running.get() + 1);
        Seat(self.clone())
    }
}

impl PartialEq for Lane {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// One running load's part of a limit, given back on drop.
pub(super) struct Seat(Lane);

impl Drop for Seat {
    fn drop(&mut self) {
        let running = &self.0.0.running;
        running.set(running.get().saturating_sub(1));
    }
}
