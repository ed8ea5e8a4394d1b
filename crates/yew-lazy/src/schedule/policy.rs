//! What deserves the network? Every rule of the scheduler, over one load at a time.

use super::motion::Motion;
use super::network::{MAX_CAPACITY_LOADS, Network};
use super::place::{LookAhead, Place, Reach};

/// How far an idle network loads ahead of someone who reads on: past a Page Down or a burst of the wheel.
const READING_REACH_SCREENS: f64 = 1.6;
/// No further than Chromium loads an `<img loading="lazy">`, unless one Page Down is further.
const READING_REACH_MAX_PX: f64 = 1250.0;
/// After a fling or a jump, when the next move may well be another: one Page Down.
const SKIPPING_REACH_SCREENS: f64 = 0.875;
const SAVE_DATA_REACH_SCREENS: f64 = 0.1;
/// Readers seldom turn back.
const BACKWARD_REACH_SCREENS: f64 = 0.25;
/// A load this far behind the reader is aborted. It is out of reach, so it does not start again.
const LEFT_BEHIND_SCREENS: f64 = 1.5 * BACKWARD_REACH_SCREENS;

/// One scroll that goes further than this, and faster on average, skips what it passes.
const SKIP_SCREENS: f64 = 4.0;
const SKIP_SCREENS_PER_MS: f64 = 0.002;
/// No slower scroll holds loads back.
const FAST_SCREENS_PER_MS: f64 = 0.004;
/// A fast scroll holds loads back once it passes elements this many times faster than they load.
const OUTRUN_RATIO: f64 = 3.0;
/// How far to follow a scroll beyond the time that a load takes.
const LOOK_AHEAD_MS: f64 = 750.0;
const SAVE_DATA_LOOK_AHEAD_MS: f64 = 250.0;
/// After this long a load no longer waits for a scroll to end.
pub(super) const MAX_SCROLL_WAIT_MS: f64 = 2000.0;

/// Layout may move an element whenever its load starts or stops. This ends any such loop.
pub(super) const MAX_ABORTS: u8 = 2;
/// Browsers fail requests when thousands are open: Chromium with `ERR_INSUFFICIENT_RESOURCES`.
/// This can go if a screen of several thousand pictures loads without it in every engine.
const MAX_OPEN_LOADS: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Claim {
	/// Goes first and is never aborted.
	Priority,
	/// Eager or forced: starts wherever it is and is never aborted.
	Demanded,
	/// Inside the user's own margin: must start in the end.
	Near,
	/// Inside the zone: the policy decides if and when.
	Adaptive,
}

/// The order of service. Whatever a rank is admitted to, so are those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
	Priority,
	/// On screen, and staying there.
	Screen,
	Demanded,
	/// On the screen where the scroll will stop.
	Destination,
	/// On screen at some time after it could have loaded.
	Ahead,
	/// Worth having when the network has nothing better to do.
	Prefetch,
}

impl Rank {
	pub(super) fn is_urgent(self) -> bool {
		!matches!(self, Self::Demanded | Self::Prefetch)
	}

	pub(super) fn is_admitted(self, network: &Network) -> bool {
		match self {
			Self::Priority => true,
			Self::Screen => network.open() < MAX_OPEN_LOADS,
			Self::Demanded => network.open() < MAX_CAPACITY_LOADS,
			Self::Destination | Self::Ahead => network.open() < network.capacity(),
			Self::Prefetch => network.open() < network.capacity() && !network.is_awaited(),
		}
	}
}

/// Where a load stands in the queue: the least goes first. Distances are in thousandths of a screen, or of the reach.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SortKey {
	pub rank: Rank,
	distance: i32,
	/// Of those that will be on screen once they have loaded, the one that stays longest goes first.
	final_distance: i32,
	top_px: i32,
	left_px: i32,
}

pub(super) struct QueuedLoad {
	pub claim: Claim,
	pub cancellable: bool,
	pub place: Place,
	pub enqueued_ms: f64,
	pub on_screen_since_ms: Option<f64>,
	pub aborts: u8,
}

#[derive(Clone, Copy)]
pub(super) struct Conditions {
	pub now_ms: f64,
	pub save_data: bool,
	/// How long the network would need for the moving elements on screen.
	pub screenful_ms: f64,
}

pub(super) fn look_ahead(network: &Network, save_data: bool) -> LookAhead {
	let (beyond_ms, reach): (f64, fn(f64, &Motion) -> Reach) = match save_data {
		true => (SAVE_DATA_LOOK_AHEAD_MS, save_data_reach),
		false => (LOOK_AHEAD_MS, usual_reach),
	};
	LookAhead { lead_ms: network.lead_ms(), horizon_ms: network.lead_ms() + beyond_ms, reach }
}

/// What is this near, and not behind the reader, is in reach however the page has moved.
pub(super) fn least_reach_screens(save_data: bool) -> f64 {
	match save_data {
		true => SAVE_DATA_REACH_SCREENS,
		false => SKIPPING_REACH_SCREENS,
	}
}

fn usual_reach(screen_px: f64, motion: &Motion) -> Reach {
	let covered_screens = motion.covered_px / screen_px;
	let skipped = covered_screens > SKIP_SCREENS.max(SKIP_SCREENS_PER_MS * motion.lasted_ms);
	let reading_screens = READING_REACH_SCREENS.min(READING_REACH_MAX_PX / screen_px);
	Reach {
		forward_screens: match skipped {
			true => SKIPPING_REACH_SCREENS,
			false => reading_screens.max(SKIPPING_REACH_SCREENS),
		},
		backward_screens: BACKWARD_REACH_SCREENS,
	}
}

fn save_data_reach(_: f64, _: &Motion) -> Reach {
	Reach { forward_screens: SAVE_DATA_REACH_SCREENS, backward_screens: SAVE_DATA_REACH_SCREENS / 2.0 }
}

impl QueuedLoad {
	/// `None` if it should not load as things stand.
	pub(super) fn sort_key(&self, conditions: Conditions) -> Option<SortKey> {
		let rank = self.rank(conditions)?;
		let place = &self.place;
		let (distance, final_distance) = match rank {
			Rank::Priority | Rank::Screen => (place.now_screens, 0.0),
			Rank::Prefetch => (place.reach_ratio, 0.0),
			_ => (place.at_lead_screens, place.at_horizon_screens),
		};
		Some(SortKey {
			rank,
			distance: (distance * 1000.0) as i32,
			final_distance: (final_distance * 1000.0) as i32,
			top_px: place.top_px as i32,
			left_px: place.left_px as i32,
		})
	}

	fn rank(&self, conditions: Conditions) -> Option<Rank> {
		let place = &self.place;
		let overdue = |since_ms: f64| conditions.now_ms - since_ms >= MAX_SCROLL_WAIT_MS;
		let at_destination = place.stops_by_horizon && place.at_horizon_screens == 0.0;
		let fast = place.screens_per_ms > FAST_SCREENS_PER_MS;
		// Where a fast scroll will stop is a guess, and not worth more than the network's capacity.
		let stays = (at_destination && !fast) || self.on_screen_since_ms.is_some_and(overdue);
		let outruns_network = place.screens_per_ms * conditions.screenful_ms > OUTRUN_RATIO;
		let held = fast && (conditions.save_data || outruns_network);
		let must_start = self.claim == Claim::Near && (!fast || overdue(self.enqueued_ms));
		Some(match self.claim {
			Claim::Priority => Rank::Priority,
			_ if place.now_screens == 0.0 && stays => Rank::Screen,
			Claim::Demanded => Rank::Demanded,
			_ if at_destination => Rank::Destination,
			_ if !held && place.nearest_screens == 0.0 => Rank::Ahead,
			_ if must_start || (!fast && place.reach_ratio <= 1.0) => Rank::Prefetch,
			_ => return None,
		})
	}

	/// Whether the reader is looking at its empty box, or has said that it comes first.
	pub(super) fn is_awaited(&self) -> bool {
		self.claim == Claim::Priority || self.place.now_screens == 0.0
	}

	/// Whether to abort its load. `contended` says that something urgent wants the network.
	///
	/// Only the reader's passing counts: what lies ahead is wanted again as soon as a pause is over.
	pub(super) fn is_left_behind(&self, contended: bool) -> bool {
		// What the user's own margin asked for would only start again on an idle network.
		let optional = self.claim == Claim::Adaptive || (self.claim == Claim::Near && contended);
		optional && self.cancellable && self.aborts < MAX_ABORTS && self.place.behind_screens > LEFT_BEHIND_SCREENS
	}
}
