//! The tickets, and what to do with them next.
//!
//! Measuring every item is a *survey*. A short queue is surveyed after every change. A long one
//! only once enough changes have come to pay for it, so the work stays in proportion to them.

mod lines;

use std::mem::take;

use slab::Slab;

use super::lane::{Lane, Seat};
use super::link::{Link, Transfer};
use super::place::{Outlook, Place};
use super::policy::{self, Claim, Conditions, Item, Turn};
use lines::{Lines, Waiter};

/// The length of a short queue, and how many measurements a scroll event pays for.
const SHORT: usize = 200;
/// How many measurements a new or changed ticket pays for.
const CHANGE: usize = 4;
/// The time between looks for hung loads, while others wait for them.
const CHECK_EVERY_MS: f64 = 500.0;

pub(super) struct Terms {
    pub claim: Claim,
    pub cancellable: bool,
    pub lane: Lane,
}

pub(super) enum Action {
    Start,
    Abort,
}

struct Slot<T> {
    subject: T,
    item: Item,
    lane: Lane,
    turn: Option<Turn>,
    running: Option<(Transfer, Seat)>,
}

pub(super) struct Queue<T> {
    slots: Slab<Slot<T>>,
    changed: Vec<usize>,
    left_behind: Vec<usize>,
    lines: Lines,
    link: Link,
    credit: usize,
    crowd: usize,
    check_at: f64,
}

impl<T> Queue<T> {
    pub(super) fn new() -> Self {
        Self {
            slots: Slab::new(),
            changed: Vec::new(),
            left_behind: Vec::new(),
            lines: Lines::default(),
            link: Link::default(),
            credit: 0,
            crowd: 0,
            check_at: 0.0,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(super) fn insert(&mut self, subject: T, terms: Terms, now: f64) -> usize {
        let id = self.slots.insert(Slot {
            subject,
            item: Item {
                claim: terms.claim,
                cancellable: terms.cancellable,
                place: Place::default(),
                enqueued: now,
                on_screen_since: None,
                aborts: 0,
            },
            lane: terms.lane,
            turn: None,
            running: None,
        });
        self.changed.push(id);
        id
    }

    pub(super) fn update(&mut self, id: usize, terms: Terms) -> Option<&mut T> {
        let slot = self.slots.get_mut(id)?;
        slot.item.claim = terms.claim;
        slot.item.cancellable = terms.cancellable;
        slot.lane = terms.lane;
        slot.turn = None;
        self.changed.push(id);
        Some(&mut slot.subject)
    }

    /// The item's subject, if it is running on just these terms.
    pub(super) fn running_on(&self, id: usize, terms: &Terms) -> Option<&T> {
        let slot = self.slots.get(id)?;
        let same = (slot.item.claim, slot.item.cancellable, &slot.lane)
            == (terms.claim, terms.cancellable, &terms.lane);
        (same && slot.running.is_some()).then_some(&slot.subject)
    }

    /// Frees the item's place on the link, if it has one.
    pub(super) fn stop(&mut self, id: usize, now: f64, finished: bool) {
        if let Some(slot) = self.slots.get_mut(id)
            && let Some((transfer, _seat)) = slot.running.take()
        {
            self.link.end(transfer, now, finished);
        }
    }

    pub(super) fn remove(&mut self, id: usize, now: f64) {
        self.stop(id, now, false);
        self.slots.try_remove(id);
        if self.slots.is_empty() {
            let link = take(&mut self.link);
            *self = Self {
                link,
                ..Self::new()
            };
        }
    }

    pub(super) fn scrolled(&mut self) {
        self.credit = self.credit.saturating_add(SHORT);
    }

    /// Has the next plan survey the queue, however long it is.
    pub(super) fn reconsider(&mut self) {
        self.credit = usize::MAX;
    }

    /// Works out whose turn it is, for [`Self::next`] to hand out.
    pub(super) fn plan(
        &mut self,
        now: f64,
        save_data: bool,
        mut locate: impl FnMut(&mut T, Outlook) -> Place,
    ) {
        self.check(now);
        let mut ids = take(&mut self.changed);
        self.credit = self.credit.saturating_add(CHANGE * ids.len());
        let survey = self.credit > 0 && (self.len() <= SHORT || self.credit >= self.len());
        if survey {
            ids = self.slots.iter().map(|(id, _)| id).collect();
            (self.credit, self.crowd, self.lines) = (0, 0, Lines::default());
        }
        let outlook = policy::outlook(&self.link, save_data);
        for &id in &ids {
            if let Some(Slot { subject, item, .. }) = self.slots.get_mut(id) {
                item.place = locate(subject, outlook);
                let on_screen = item.place.now == 0.0;
                item.on_screen_since = on_screen.then(|| item.on_screen_since.unwrap_or(now));
                self.crowd += usize::from(survey && on_screen && item.place.screens_per_ms > 0.0);
            }
        }
        let conditions = Conditions {
            now,
            save_data,
            screenful_ms: self.crowd as f64 * self.link.pace(),
        };
        let mut contended = false;
        for &id in &ids {
            contended |= self.judge(id, conditions);
        }
        ids.retain(|&id| {
            matches!(self.slots.get(id), Some(slot)
                if slot.running.is_some() && slot.item.is_left_behind(contended))
        });
        self.left_behind = ids;
    }

    /// Gives an item its turn, and returns whether it urgently wants the link.
    fn judge(&mut self, id: usize, conditions: Conditions) -> bool {
        let Some(slot) = self.slots.get_mut(id) else {
            return false;
        };
        let turn = slot.item.turn(conditions);
        let urgent = turn.is_some_and(|turn| turn.rank.is_urgent());
        if let Some((transfer, _)) = &mut slot.running {
            self.link.set_awaited(transfer, slot.item.is_awaited());
            return urgent && !transfer.is_hung();
        }
        slot.turn = turn;
        if let Some(turn) = turn {
            self.lines.join(&slot.lane, Waiter { turn, id });
        }
        urgent
    }

    fn check(&mut self, now: f64) {
        if (now - self.check_at).abs() > CHECK_EVERY_MS || now >= self.check_at {
            self.check_at = now + CHECK_EVERY_MS;
            for (_, slot) in &mut self.slots {
                if let Some((transfer, _)) = &mut slot.running {
                    self.link.check(transfer, now);
                }
            }
        }
    }

    /// The next thing to do, counted as done. Tickets may come, change and go between calls.
    pub(super) fn next(&mut self, now: f64) -> Option<(Action, &T)> {
        while let Some(id) = self.left_behind.pop() {
            if let Some(slot) = self.slots.get_mut(id)
                && slot.running.is_some()
                && slot.item.is_left_behind(true)
            {
                slot.item.aborts += 1;
                self.stop(id, now, false);
                self.changed.push(id);
                return Some((Action::Abort, &self.slots.get(id)?.subject));
            }
        }
        let Waiter { turn, id } = self.first()?;
        if !turn.rank.is_admitted(&self.link) {
            return None;
        }
        let slot = self.slots.get_mut(id)?;
        let transfer = self.link.begin(now, slot.item.is_awaited());
        slot.running = Some((transfer, slot.lane.occupy()));
        slot.turn = None;
        Some((Action::Start, &slot.subject))
    }

    /// Whether something has happened that the last plan does not cover.
    pub(super) fn needs_plan(&self) -> bool {
        !self.changed.is_empty() || self.credit == usize::MAX
    }

    /// When to plan again though nothing happens: only while an item waits for loads that may hang.
    pub(super) fn wake_at(&mut self) -> Option<f64> {
        self.first().map(|_| self.check_at)
    }

    fn first(&mut self) -> Option<Waiter> {
        self.lines.first(|waiter, line| {
            matches!(self.slots.get(waiter.id), Some(slot)
                if slot.turn == Some(waiter.turn)
                    && line.map_or(!slot.lane.is_limited(), |lane| *lane == slot.lane))
        })
    }
}
