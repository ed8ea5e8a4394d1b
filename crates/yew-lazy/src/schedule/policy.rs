//! What deserves the link? Every rule of the scheduler, over one item at a time.

use super::link::{Link, MAX_WINDOW};
use super::motion::Motion;
use super::place::{Outlook, Place, Reach};

/// How far an idle link loads ahead of someone who reads on: past a Page Down or a burst of the wheel.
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
/// A fast scroll holds loads back once it passes items this many times faster than they load.
const HOPELESS_RATIO: f64 = 3.0;
/// How far to follow a scroll beyond the time that a load takes.
const LOOK_AHEAD_MS: f64 = 750.0;
const SAVE_DATA_LOOK_AHEAD_MS: f64 = 250.0;
/// After this long an item no longer waits for a scroll to end.
pub(super) const PATIENCE_MS: f64 = 2000.0;

/// Layout may move an item whenever it starts or stops. This ends any such loop.
pub(super) const MAX_ABORTS: u8 = 2;
/// Browsers fail requests when thousands are open.
const MAX_OPEN: usize = 256;

/// Why an item is in the queue.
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
    Landing,
    /// On screen at some time after it could have loaded.
    Ahead,
    /// Worth having when the link has nothing better to do.
    Spare,
}

impl Rank {
    pub(super) fn is_urgent(self) -> bool {
        !matches!(self, Self::Demanded | Self::Spare)
    }

    pub(super) fn is_admitted(self, link: &Link) -> bool {
        match self {
            Self::Priority => true,
            Self::Screen => link.open() < MAX_OPEN,
            Self::Demanded => link.open() < MAX_WINDOW,
            Self::Landing | Self::Ahead => link.open() < link.window(),
            Self::Spare => link.open() < link.window() && !link.is_awaited(),
        }
    }
}

/// An item's turn: the least goes first. Distances are in thousandths.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Turn {
    pub rank: Rank,
    distance: i32,
    /// Of those that will be on screen once they have loaded, the one that stays longest goes first.
    final_distance: i32,
    top_px: i32,
    left_px: i32,
}

/// What the policy knows of one item.
pub(super) struct Item {
    pub claim: Claim,
    pub cancellable: bool,
    pub place: Place,
    pub enqueued: f64,
    pub on_screen_since: Option<f64>,
    pub aborts: u8,
}

/// What it knows of the page.
#[derive(Clone, Copy)]
pub(super) struct Conditions {
    pub now: f64,
    pub save_data: bool,
    /// How long the link would need for the moving items on screen.
    pub screenful_ms: f64,
}

pub(super) fn outlook(link: &Link, save_data: bool) -> Outlook {
    let (beyond_ms, reach): (f64, fn(f64, &Motion) -> Reach) = match save_data {
        true => (SAVE_DATA_LOOK_AHEAD_MS, save_data_reach),
        false => (LOOK_AHEAD_MS, usual_reach),
    };
    Outlook {
        lead_ms: link.lead(),
        horizon_ms: link.lead() + beyond_ms,
        reach,
    }
}

/// What is this near, and not behind the reader, is in reach however the page has moved.
pub(super) fn least_reach_screens(save_data: bool) -> f64 {
    match save_data {
        true => SAVE_DATA_REACH_SCREENS,
        false => SKIPPING_REACH_SCREENS,
    }
}

fn usual_reach(screen_px: f64, motion: &Motion) -> Reach {
    let covered = motion.covered_px / screen_px;
    let skipped = covered > SKIP_SCREENS && covered > SKIP_SCREENS_PER_MS * motion.lasted_ms;
    let reading = READING_REACH_SCREENS.min(READING_REACH_MAX_PX / screen_px);
    Reach {
        forward: match skipped {
            true => SKIPPING_REACH_SCREENS,
            false => reading.max(SKIPPING_REACH_SCREENS),
        },
        backward: BACKWARD_REACH_SCREENS,
    }
}

fn save_data_reach(_: f64, _: &Motion) -> Reach {
    Reach {
        forward: SAVE_DATA_REACH_SCREENS,
        backward: SAVE_DATA_REACH_SCREENS / 2.0,
    }
}

impl Item {
    /// `None` if it should not load as things stand.
    pub(super) fn turn(&self, conditions: Conditions) -> Option<Turn> {
        let rank = self.rank(conditions)?;
        let place = &self.place;
        let (distance, final_distance) = match rank {
            Rank::Priority | Rank::Screen => (place.now, 0.0),
            Rank::Spare => (place.reaches, 0.0),
            _ => (place.soon, place.end),
        };
        Some(Turn {
            rank,
            distance: (distance * 1000.0) as i32,
            final_distance: (final_distance * 1000.0) as i32,
            top_px: place.top_px as i32,
            left_px: place.left_px as i32,
        })
    }

    fn rank(&self, conditions: Conditions) -> Option<Rank> {
        let place = &self.place;
        let overdue = |since: f64| conditions.now - since >= PATIENCE_MS;
        let lands = place.settles && place.end == 0.0;
        let fast = place.screens_per_ms > FAST_SCREENS_PER_MS;
        // Where a fast scroll will stop is a guess, and not worth more than a window of loads.
        let stays = (lands && !fast) || self.on_screen_since.is_some_and(overdue);
        let hopeless = place.screens_per_ms * conditions.screenful_ms > HOPELESS_RATIO;
        let held = fast && (conditions.save_data || hopeless);
        let owed = self.claim == Claim::Near && (!fast || overdue(self.enqueued));
        Some(match self.claim {
            Claim::Priority => Rank::Priority,
            _ if place.now == 0.0 && stays => Rank::Screen,
            Claim::Demanded => Rank::Demanded,
            _ if lands => Rank::Landing,
            _ if !held && place.ahead == 0.0 => Rank::Ahead,
            _ if owed || (!fast && place.reaches <= 1.0) => Rank::Spare,
            _ => return None,
        })
    }

    /// Whether the reader is looking at its empty box, or has said that it comes first.
    pub(super) fn is_awaited(&self) -> bool {
        self.claim == Claim::Priority || self.place.now == 0.0
    }

    /// Whether to abort its load. `contended` says that something urgent wants the link.
    ///
    /// Only the reader's passing counts: what lies ahead is wanted again as soon as a pause is over.
    pub(super) fn is_left_behind(&self, contended: bool) -> bool {
        // What the user's own margin asked for would only start again on an idle link.
        let optional = self.claim == Claim::Adaptive || (self.claim == Claim::Near && contended);
        optional
            && self.cancellable
            && self.aborts < MAX_ABORTS
            && self.place.behind > LEFT_BEHIND_SCREENS
    }
}
