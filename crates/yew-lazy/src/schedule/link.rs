//! How fast is the link, and what is on it? Learnt from the loads themselves.
//!
//! Open loads share the link, so each is charged `1 / open` of the time that passes. What a load
//! has been charged when it ends is the time that it would have needed with the link to itself.

/// The work to keep in flight: enough to hide latency, little enough to change course.
const BACKLOG_MS: f64 = 250.0;
/// Where latency is longer than that, the backlog is this many round trips, up to a limit.
const BACKLOG_ROUND_TRIPS: f64 = 2.0;
const MAX_BACKLOG_MS: f64 = 1500.0;
/// The weight of the latest load in an estimate.
const GAIN: f64 = 0.2;
const MIN_WINDOW: usize = 4;
pub(super) const MAX_WINDOW: usize = 32;
/// A load may be called hung from the first of these ages, and always is from the second.
const MAYBE_HUNG_MS: f64 = 1000.0;
const SURELY_HUNG_MS: f64 = 5000.0;

pub(super) struct Link {
    pace: f64,
    /// Milliseconds from start to finish of the latest loads.
    took: f64,
    /// The same for the quickest of those that had little company: no less than the latency.
    round_trip: f64,
    charged: f64,
    charged_at: f64,
    open: usize,
    awaited: usize,
}

/// One load's use of the link.
pub(super) struct Transfer {
    started: f64,
    charged: f64,
    awaited: bool,
    hung: bool,
}

impl Transfer {
    pub(super) fn is_hung(&self) -> bool {
        self.hung
    }
}

impl Default for Link {
    fn default() -> Self {
        Self {
            pace: 40.0,
            took: BACKLOG_MS,
            round_trip: 0.0,
            charged: 0.0,
            charged_at: 0.0,
            open: 0,
            awaited: 0,
        }
    }
}

impl Link {
    /// Milliseconds of the link that one load takes.
    pub(super) fn pace(&self) -> f64 {
        self.pace
    }

    /// How many loads keep the link full.
    pub(super) fn window(&self) -> usize {
        let backlog = (BACKLOG_ROUND_TRIPS * self.round_trip).clamp(BACKLOG_MS, MAX_BACKLOG_MS);
        ((backlog / self.pace) as usize).clamp(MIN_WINDOW, MAX_WINDOW)
    }

    /// Milliseconds that a load which starts now will take: as long as in a full window, unless
    /// loads have been quicker. A fast link seldom fills its window.
    pub(super) fn lead(&self) -> f64 {
        self.took.min(self.pace * self.window() as f64)
    }

    /// Loads in flight, hung ones apart.
    pub(super) fn open(&self) -> usize {
        self.open
    }

    /// Whether the reader is waiting for any of the open loads.
    pub(super) fn is_awaited(&self) -> bool {
        self.awaited > 0
    }

    pub(super) fn begin(&mut self, now: f64, awaited: bool) -> Transfer {
        self.charge(now);
        self.open += 1;
        self.awaited += usize::from(awaited);
        Transfer {
            started: now,
            charged: self.charged,
            awaited,
            hung: false,
        }
    }

    pub(super) fn set_awaited(&mut self, transfer: &mut Transfer, awaited: bool) {
        let awaited = awaited && !transfer.hung;
        self.awaited = self.awaited + usize::from(awaited) - usize::from(transfer.awaited);
        transfer.awaited = awaited;
    }

    /// Stops counting a transfer that has had far more than its share, so that it blocks nothing.
    pub(super) fn check(&mut self, transfer: &mut Transfer, now: f64) {
        let overdrawn = self.cost(transfer, now) >= BACKLOG_MS.max(3.0 * self.pace);
        let limit = if overdrawn {
            MAYBE_HUNG_MS
        } else {
            SURELY_HUNG_MS
        };
        if now - transfer.started >= limit {
            self.discount(transfer);
        }
    }

    /// An unfinished transfer shows only that the link is no faster than what it has cost so far.
    /// A quick one shows only that it is no slower: most of its cost may have been latency.
    pub(super) fn end(&mut self, mut transfer: Transfer, now: f64, finished: bool) {
        let (cost, took) = (self.cost(&transfer, now), now - transfer.started);
        let slower = cost > self.pace && took >= BACKLOG_MS / 2.0 && (finished || !transfer.hung);
        if slower || (finished && cost < self.pace) {
            let step = cost.min(4.0 * self.pace) - self.pace;
            self.pace = (self.pace + GAIN * step).clamp(1.0, 500.0);
        }
        if finished {
            self.took += GAIN * (took.clamp(0.0, 8.0 * BACKLOG_MS) - self.took);
            // In a crowd, a load's time is mostly the wait for its share.
            if took <= cost * (MIN_WINDOW + 1) as f64 {
                self.round_trip += GAIN * (took - self.round_trip);
            }
            self.round_trip = self.round_trip.min(took);
        }
        self.discount(&mut transfer);
    }

    fn discount(&mut self, transfer: &mut Transfer) {
        self.open -= usize::from(!transfer.hung);
        transfer.hung = true;
        self.set_awaited(transfer, false);
    }

    fn cost(&mut self, transfer: &Transfer, now: f64) -> f64 {
        self.charge(now);
        self.charged - transfer.charged
    }

    fn charge(&mut self, now: f64) {
        self.charged += (now - self.charged_at).max(0.0) / self.open.max(1) as f64;
        self.charged_at = now;
    }
}
