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
		let known = self.0.iter().position(|heap| heap.limit == limit);
		let index = known.unwrap_or(self.0.len());
		if known.is_none() {
			let waiters = BinaryHeap::new();
			self.0.push(Heap { limit, waiters });
		}
		self.0[index].waiters.push(Reverse(waiter));
	}

	/// The first of those whose limit has room. A waiter that is out of date stays until it reaches the top.
	pub(super) fn first(&mut self, is_current: impl Fn(Waiter, Option<&ConcurrencyLimit>) -> bool) -> Option<Waiter> {
		let mut first = None;
		for Heap { limit, waiters } in &mut self.0 {
			if limit.as_ref().is_none_or(ConcurrencyLimit::has_room) {
				while let Some(&Reverse(top)) = waiters.peek() {
					if is_current(top, limit.as_ref()) {
						first = first.filter(|first| *first <= top).or(Some(top));
						break;
					}
					waiters.pop();
				}
			}
		}
		first
	}
}
