//! Waiting loads in order: a heap for each concurrency limit, and one for the loads that have none.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::schedule::limit::ConcurrencyLimit;
use crate::schedule::policy::SortKey;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Waiter {
    pub sort_key: SortKey,
    pub id: usize,
}

struct Heap {
    limit: Option<ConcurrencyLimit>,
    waiters: BinaryHeap<Reverse<Waiter>>,
}

#[derive(Default)]
pub(super) struct Waiting(Vec<Heap>);

impl Waiting {
    pub(super) fn push(&mut self, limit: &ConcurrencyLimit, waiter: Waiter) {
        let limit = limit.is_limited().then(|| limit.clone());
        match self.0.iter_mut().find(|heap| heap.limit == limit) {
            Some(heap) => heap.waiters.push(Reverse(waiter)),
            None => {
                let mut waiters = BinaryHeap::new();
                waiters.push(Reverse(waiter));
                self.0.push(Heap { limit, waiters });
            }
        }
    }

    /// The first of those whose limit has room. A waiter that is out of date stays until it reaches the top.
    pub(super) fn first(
        &mut self,
        is_current: impl Fn(Waiter, Option<&ConcurrencyLimit>) -> bool,
    ) -> Option<Waiter> {
        let open = |heap: &&mut Heap| heap.limit.as_ref().is_none_or(ConcurrencyLimit::has_room);
        let top = |heap: &mut Heap| loop {
            let Reverse(waiter) = *heap.waiters.peek()?;
            if is_current(waiter, heap.limit.as_ref()) {
                return Some(waiter);
            }
            heap.waiters.pop();
        };
        self.0.iter_mut().filter(open).filter_map(top).min()
    }
}
