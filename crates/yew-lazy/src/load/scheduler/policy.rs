//! What deserves the link? Every rule of the scheduler, over one item at a time.

use super::link::{Link, MAX_WINDOW};
use super::place::{Outlook, Place};

/// How far to look beyond the time that a load takes, in milliseconds: usually, and under Save-Data.
const LOOK_AHEAD: (f64, f64) = (750.0, 250.0);
/// How far to prefetch around the screen, in screens: usually, and under Save-Data.
const PREFETCH: (f64, f64) = (0.5, 0.1);
/// A load this many screens away is left behind. It exceeds `PREFETCH`, so none starts there.
const LEFT_BEHIND: f64 = 0.75;
/// No scroll slower than this many screens a millisecond holds loads back.
const FAST: f64 = 0.004;
/// A fast scroll holds loads back once it passes items this many times faster than they load.
const HOPELESS: f64 = 3.0;
/// After this many milliseconds an item no longer waits for a scroll to end.
pub(super) const PATIENCE: f64 = 2000.0;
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
            Self::Spare => link.open() < link.window() && !link.is_urgent(),
        }
    }
}

/// An item's turn: the least goes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Turn {
    pub rank: Rank,
    order: [i32; 4],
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
    /// Milliseconds that the link would need for the moving items on screen.
    pub screenful: f64,
}

pub(super) fn outlook(link: &Link, save_data: bool) -> Outlook {
    let beyond = if save_data {
        LOOK_AHEAD.1
    } else {
        LOOK_AHEAD.0
    };
    Outlook {
        lead: link.lead(),
        horizon: link.lead() + beyond,
    }
}

impl Item {
    /// `None` if it should not load as things stand.
    pub(super) fn turn(&self, conditions: Conditions) -> Option<Turn> {
        let rank = self.rank(conditions)?;
        let place = &self.place;
        // Among those on screen by the time they load, the one that stays longest goes first.
        let (soon, end) = match rank {
            Rank::Priority | Rank::Screen => (place.now, 0.0),
            _ => (place.soon, place.end),
        };
        let order = [soon * 1000.0, end * 1000.0, place.top, place.left].map(|key| key as i32);
        Some(Turn { rank, order })
    }

    fn rank(&self, conditions: Conditions) -> Option<Rank> {
        let Conditions {
            now,
            save_data,
            screenful,
        } = conditions;
        let place = &self.place;
        let overdue = |since: f64| now - since >= PATIENCE;
        let lands = place.settles && place.end == 0.0;
        let stays = lands || self.on_screen_since.is_some_and(overdue);
        let held = place.speed > FAST && (save_data || place.speed * screenful > HOPELESS);
        let close = place.end < if save_data { PREFETCH.1 } else { PREFETCH.0 };
        let owed = self.claim == Claim::Near && (place.speed <= FAST || overdue(self.enqueued));
        Some(match self.claim {
            Claim::Priority => Rank::Priority,
            _ if place.now == 0.0 && stays => Rank::Screen,
            Claim::Demanded => Rank::Demanded,
            _ if lands => Rank::Landing,
            _ if !held && place.ahead == 0.0 => Rank::Ahead,
            _ if owed || (close && place.speed <= FAST) => Rank::Spare,
            _ => return None,
        })
    }

    /// Whether to abort its load. `contended` says that something urgent wants the link.
    pub(super) fn is_left_behind(&self, contended: bool) -> bool {
        let place = &self.place;
        // What the user's own margin asked for would only start again on an idle link.
        let optional = self.claim == Claim::Adaptive || (self.claim == Claim::Near && contended);
        optional
            && self.cancellable
            && self.aborts < MAX_ABORTS
            && place.route > 0.0
            && place.end > LEFT_BEHIND
            && place.end >= place.now
    }
}
