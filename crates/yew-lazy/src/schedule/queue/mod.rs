//! The tickets, and what to do with them next.
//!
//! A short queue is measured in full after every change. A long one is measured in full only after
//! a number of changes in proportion to its length, so the work stays in proportion to them.

mod waiting;

use std::mem::take;

use slab::Slab;

use super::limit::{ConcurrencyLimit, Permit};
use super::network::{Network, Transfer};
use super::place::{LookAhead, Place};
use super::policy::{self, Claim, Conditions, QueuedLoad, SortKey};
use waiting::{Waiter, Waiting};

/// The length of a short queue, and how many measurements a scroll event allows.
const SHORT_QUEUE_LOADS: usize = 200;
/// How many measurements a new or changed ticket allows.
const MEASUREMENTS_PER_CHANGE: usize = 4;
const HANG_CHECK_INTERVAL_MS: f64 = 500.0;

pub(super) struct Constraints {
	pub claim: Claim,
	pub cancellable: bool,
	pub limit: ConcurrencyLimit,
}

pub(super) enum Action {
	Start,
	Abort,
}

struct QueueEntry<T> {
	owner: T,
	load: QueuedLoad,
	limit: ConcurrencyLimit,
	sort_key: Option<SortKey>,
	running: Option<(Transfer, Permit)>,
}

pub(super) struct Queue<T> {
	entries: Slab<QueueEntry<T>>,
	changed: Vec<usize>,
	/// Those that the last plan measured, and that `next` has yet to consider for an abort.
	measured: Vec<usize>,
	contended: bool,
	waiting: Waiting,
	network: Network,
	allowed_measurements: usize,
	moving_on_screen: usize,
	hang_check_ms: f64,
}

impl<T> Default for Queue<T> {
	fn default() -> Self {
		Self {
			entries: Slab::new(),
			changed: Vec::new(),
			measured: Vec::new(),
			contended: false,
			waiting: Waiting::default(),
			network: Network::default(),
			allowed_measurements: 0,
			moving_on_screen: 0,
			hang_check_ms: 0.0,
		}
	}
}

impl<T> Queue<T> {
	pub(super) fn len(&self) -> usize {
		self.entries.len()
	}

	pub(super) fn insert(&mut self, owner: T, constraints: Constraints, now_ms: f64) -> usize {
		let id = self.entries.insert(QueueEntry {
			owner,
			load: QueuedLoad {
				claim: constraints.claim,
				cancellable: constraints.cancellable,
				place: Place::default(),
				enqueued_ms: now_ms,
				on_screen_since_ms: None,
				aborts: 0,
			},
			limit: constraints.limit,
			sort_key: None,
			running: None,
		});
		self.changed.push(id);
		id
	}

	pub(super) fn update(&mut self, id: usize, constraints: Constraints) -> Option<&mut T> {
		let entry = self.entries.get_mut(id)?;
		entry.load.claim = constraints.claim;
		entry.load.cancellable = constraints.cancellable;
		entry.limit = constraints.limit;
		entry.sort_key = None;
		self.changed.push(id);
		Some(&mut entry.owner)
	}

	/// The load's owner, if it is running on just these constraints.
	pub(super) fn running_on(&self, id: usize, constraints: &Constraints) -> Option<&T> {
		let entry = self.entries.get(id)?;
		let same = entry.load.claim == constraints.claim
			&& entry.load.cancellable == constraints.cancellable
			&& entry.limit == constraints.limit;
		(same && entry.running.is_some()).then_some(&entry.owner)
	}

	pub(super) fn stop(&mut self, id: usize, now_ms: f64, finished: bool) {
		if let Some(entry) = self.entries.get_mut(id)
			&& let Some((transfer, _permit)) = entry.running.take()
		{
			self.network.end(transfer, now_ms, finished);
		}
	}

	pub(super) fn remove(&mut self, id: usize, now_ms: f64) {
		self.stop(id, now_ms, false);
		self.entries.try_remove(id);
		if self.entries.is_empty() {
			let network = take(&mut self.network);
			*self = Self::default();
			self.network = network;
		}
	}

	pub(super) fn scrolled(&mut self) {
		self.allow_measurements(SHORT_QUEUE_LOADS);
	}

	fn allow_measurements(&mut self, count: usize) {
		self.allowed_measurements = self.allowed_measurements.saturating_add(count);
	}

	pub(super) fn request_full_measurement(&mut self) {
		self.allowed_measurements = usize::MAX;
	}

	/// Works out the order of the loads, for [`Self::next`] to hand out.
	pub(super) fn plan(&mut self, now_ms: f64, save_data: bool, mut locate: impl FnMut(&mut T, LookAhead) -> Place) {
		self.check_for_hangs(now_ms);
		let mut ids = take(&mut self.changed);
		self.allow_measurements(MEASUREMENTS_PER_CHANGE * ids.len());
		let allowed = self.allowed_measurements;
		let measure_all = allowed > 0 && (self.len() <= SHORT_QUEUE_LOADS || allowed >= self.len());
		if measure_all {
			ids.clear();
			for (id, _) in &self.entries {
				ids.push(id);
			}
			(self.allowed_measurements, self.moving_on_screen) = (0, 0);
			self.waiting = Waiting::default();
		}
		let look_ahead = policy::look_ahead(&self.network, save_data);
		for &id in &ids {
			if let Some(QueueEntry { owner, load, .. }) = self.entries.get_mut(id) {
				load.place = locate(owner, look_ahead);
				let on_screen = load.place.now_screens == 0.0;
				load.on_screen_since_ms = on_screen.then(|| load.on_screen_since_ms.unwrap_or(now_ms));
				self.moving_on_screen += usize::from(measure_all && on_screen && load.place.screens_per_ms > 0.0);
			}
		}
		let conditions =
			Conditions { now_ms, save_data, screenful_ms: self.moving_on_screen as f64 * self.network.ms_per_load() };
		self.contended = false;
		for &id in &ids {
			self.contended |= self.assign_sort_key(id, conditions);
		}
		self.measured = ids;
	}

	fn assign_sort_key(&mut self, id: usize, conditions: Conditions) -> bool {
		let Some(entry) = self.entries.get_mut(id) else {
			return false;
		};
		let sort_key = entry.load.sort_key(conditions);
		let urgent = sort_key.is_some_and(|sort_key| sort_key.rank.is_urgent());
		if let Some((transfer, _)) = &mut entry.running {
			self.network.set_awaited(transfer, entry.load.is_awaited());
			return urgent && !transfer.is_hung();
		}
		entry.sort_key = sort_key;
		if let Some(sort_key) = sort_key {
			self.waiting.push(&entry.limit, Waiter { sort_key, id });
		}
		urgent
	}

	fn check_for_hangs(&mut self, now_ms: f64) {
		let until_check_ms = self.hang_check_ms - now_ms;
		if until_check_ms <= 0.0 || until_check_ms > HANG_CHECK_INTERVAL_MS {
			self.hang_check_ms = now_ms + HANG_CHECK_INTERVAL_MS;
			for (_, entry) in &mut self.entries {
				if let Some((transfer, _)) = &mut entry.running {
					self.network.check_for_hang(transfer, now_ms);
				}
			}
		}
	}

	/// The next thing to do, counted as done. Tickets may come, change and go between calls.
	pub(super) fn next(&mut self, now_ms: f64) -> Option<(Action, &T)> {
		while let Some(id) = self.measured.pop() {
			if let Some(entry) = self.entries.get_mut(id)
				&& entry.running.is_some()
				&& entry.load.is_left_behind(self.contended)
			{
				entry.load.aborts += 1;
				self.stop(id, now_ms, false);
				self.changed.push(id);
				return Some((Action::Abort, &self.entries.get(id)?.owner));
			}
		}
		let Waiter { sort_key, id } = self.first()?;
		if !sort_key.rank.is_admitted(&self.network) {
			return None;
		}
		let entry = self.entries.get_mut(id)?;
		let transfer = self.network.begin(now_ms, entry.load.is_awaited());
		entry.running = Some((transfer, entry.limit.acquire()));
		entry.sort_key = None;
		Some((Action::Start, &entry.owner))
	}

	pub(super) fn needs_plan(&self) -> bool {
		!self.changed.is_empty() || self.allowed_measurements == usize::MAX
	}

	/// When to plan again though nothing happens: only while a load waits for loads that may hang.
	pub(super) fn wake_at_ms(&mut self) -> Option<f64> {
		self.first().map(|_| self.hang_check_ms)
	}

	fn first(&mut self) -> Option<Waiter> {
		self.waiting.first(|waiter, limit| {
			matches!(self.entries.get(waiter.id), Some(entry)
                if entry.sort_key == Some(waiter.sort_key)
                    && limit.map_or(!entry.limit.is_limited(), |limit| *limit == entry.limit))
		})
	}
}
