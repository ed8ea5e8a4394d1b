//! How fast is the network, and what is on it? Learnt from the loads themselves.
//!
//! Open loads share the network, so each has a share of `1 / open` of the time that passes. The sum of
//! its shares is its cost: the time that it would have needed with the network to itself.

/// The work to keep in flight: enough to hide latency, little enough to change course.
const BACKLOG_MS: f64 = 250.0;
/// Where latency is longer than that, the backlog is this many round trips, up to a limit.
const BACKLOG_ROUND_TRIPS: f64 = 2.0;
const MAX_BACKLOG_MS: f64 = 1500.0;
const SAMPLE_WEIGHT: f64 = 0.2;
const INITIAL_MS_PER_LOAD: f64 = 40.0;
const MIN_MS_PER_LOAD: f64 = 1.0;
const MAX_MS_PER_LOAD: f64 = 500.0;
const MAX_TOOK_MS: f64 = 2000.0;
/// As multiples of the usual cost: the most that one load counts for, and what may be a hung one.
const MAX_COST_RATIO: f64 = 4.0;
const HUNG_COST_RATIO: f64 = 3.0;
const MIN_CAPACITY_LOADS: usize = 4;
pub(super) const MAX_CAPACITY_LOADS: usize = 32;
/// A load may be called hung from the first of these ages, and always is from the second.
const MAYBE_HUNG_MS: f64 = 1000.0;
const SURELY_HUNG_MS: f64 = 5000.0;

pub(super) struct Network {
	ms_per_load: f64,
	/// From start to finish of the latest loads.
	took_ms: f64,
	/// The same for the quickest of those that ran beside few others: no less than the latency.
	round_trip_ms: f64,
	/// The cost so far of a load that had been open all along.
	share_ms: f64,
	shared_until_ms: f64,
	open: usize,
	awaited: usize,
}

pub(super) struct Transfer {
	started_ms: f64,
	share_at_start_ms: f64,
	awaited: bool,
	hung: bool,
}

impl Transfer {
	pub(super) fn is_hung(&self) -> bool {
		self.hung
	}
}

impl Default for Network {
	fn default() -> Self {
		Self {
			ms_per_load: INITIAL_MS_PER_LOAD,
			took_ms: BACKLOG_MS,
			round_trip_ms: 0.0,
			share_ms: 0.0,
			shared_until_ms: 0.0,
			open: 0,
			awaited: 0,
		}
	}
}

impl Network {
	pub(super) fn ms_per_load(&self) -> f64 {
		self.ms_per_load
	}

	pub(super) fn capacity(&self) -> usize {
		let backlog_ms = (BACKLOG_ROUND_TRIPS * self.round_trip_ms).clamp(BACKLOG_MS, MAX_BACKLOG_MS);
		((backlog_ms / self.ms_per_load) as usize).clamp(MIN_CAPACITY_LOADS, MAX_CAPACITY_LOADS)
	}

	/// Milliseconds that a load which starts now will take: as long as at full capacity, unless
	/// loads have been quicker. A fast network is seldom full.
	pub(super) fn lead_ms(&self) -> f64 {
		self.took_ms.min(self.ms_per_load * self.capacity() as f64)
	}

	/// Loads in flight, hung ones apart.
	pub(super) fn open(&self) -> usize {
		self.open
	}

	pub(super) fn is_awaited(&self) -> bool {
		self.awaited > 0
	}

	pub(super) fn begin(&mut self, now_ms: f64, awaited: bool) -> Transfer {
		self.share_time(now_ms);
		self.open += 1;
		self.awaited += usize::from(awaited);
		Transfer { started_ms: now_ms, share_at_start_ms: self.share_ms, awaited, hung: false }
	}

	pub(super) fn set_awaited(&mut self, transfer: &mut Transfer, awaited: bool) {
		let awaited = awaited && !transfer.hung;
		self.awaited = self.awaited + usize::from(awaited) - usize::from(transfer.awaited);
		transfer.awaited = awaited;
	}

	/// Stops counting a transfer that has had far more than its share, so that it blocks nothing.
	pub(super) fn check_for_hang(&mut self, transfer: &mut Transfer, now_ms: f64) {
		let slow_ms = BACKLOG_MS.max(HUNG_COST_RATIO * self.ms_per_load);
		let is_slow = self.cost_ms(transfer, now_ms) >= slow_ms;
		let age_ms = now_ms - transfer.started_ms;
		if age_ms >= SURELY_HUNG_MS || (is_slow && age_ms >= MAYBE_HUNG_MS) {
			self.stop_counting(transfer);
		}
	}

	/// An unfinished transfer shows only that the network is no faster than what it has cost so far.
	/// A quick one shows only that it is no slower: most of its cost may have been latency.
	pub(super) fn end(&mut self, mut transfer: Transfer, now_ms: f64, finished: bool) {
		let cost_ms = self.cost_ms(&transfer, now_ms);
		let took_ms = now_ms - transfer.started_ms;
		let slower = cost_ms > self.ms_per_load && took_ms >= BACKLOG_MS / 2.0 && (finished || !transfer.hung);
		if slower || (finished && cost_ms < self.ms_per_load) {
			let step_ms = cost_ms.min(MAX_COST_RATIO * self.ms_per_load) - self.ms_per_load;
			self.ms_per_load = (self.ms_per_load + SAMPLE_WEIGHT * step_ms).clamp(MIN_MS_PER_LOAD, MAX_MS_PER_LOAD);
		}
		if finished {
			self.took_ms += SAMPLE_WEIGHT * (took_ms.clamp(0.0, MAX_TOOK_MS) - self.took_ms);
			// Beside many others, a load's time is mostly the wait for its share.
			if took_ms <= cost_ms * (MIN_CAPACITY_LOADS + 1) as f64 {
				self.round_trip_ms += SAMPLE_WEIGHT * (took_ms - self.round_trip_ms);
			}
			self.round_trip_ms = self.round_trip_ms.min(took_ms);
		}
		self.stop_counting(&mut transfer);
	}

	fn stop_counting(&mut self, transfer: &mut Transfer) {
		self.open -= usize::from(!transfer.hung);
		transfer.hung = true;
		self.set_awaited(transfer, false);
	}

	fn cost_ms(&mut self, transfer: &Transfer, now_ms: f64) -> f64 {
		self.share_time(now_ms);
		self.share_ms - transfer.share_at_start_ms
	}

	fn share_time(&mut self, now_ms: f64) {
		self.share_ms += (now_ms - self.shared_until_ms).max(0.0) / self.open.max(1) as f64;
		self.shared_until_ms = now_ms;
	}
}
