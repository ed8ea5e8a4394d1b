//! Keeps a tracker's knowledge of its element current.
//!
//! Bad news is believed at once. Good news is believed only with an entry that is newer than it,
//! because an element that was just shown, or a tab that was, may have moved meanwhile.

use std::rc::Rc;
use std::time::Duration;

use super::ExposureTracker;
use crate::clock::{Timer, now};
use crate::exposure::changes::{ChangeWatch, Tab, refresh_soon};
use crate::exposure::dwell::{Phase, Sight};
use crate::exposure::sight;
use crate::observe::{Entry, Subscription, watch};
use crate::weak;

/// The time between checks while a dwell runs, for changes that no event announces.
const POLL_INTERVAL_MS: f64 = 100.0;
/// A timer later than this means that the page was blocked, and an entry may be overdue.
const LATE_MS: f64 = 20.0;

pub(super) struct Measure {
    subscription: Option<Subscription>,
    /// What the last entry said; `None` while a new one is awaited.
    place: Option<Sight>,
    condition: Sight,
    tab: Rc<Tab>,
    /// Held while any of the element is in view.
    changes: Option<ChangeWatch>,
    timer: Option<Timer>,
    timer_due_ms: f64,
}

impl ExposureTracker {
    /// Forgets all that was measured, and starts over if anything can count.
    pub(super) fn start_measuring(&self) {
        let Some(setup) = self.setup() else { return };
        let wanted = setup.can_count() && setup.element.is_some() && self.phase() != Phase::Spent;
        let tab = wanted.then(Tab::shared).flatten();
        // The old one outlives the new watch, so that a shared observer is not made again.
        let _old = self.measure.replace(tab.map(|tab| Measure {
            subscription: None,
            place: None,
            condition: Sight::Gone,
            tab,
            changes: None,
            timer: None,
            timer_due_ms: 0.0,
        }));
        match setup.options.rules.problem() {
            Some(error) => setup.fail(&error),
            None => self.ask_for_entry(),
        }
    }

    /// Looks at the element's condition again.
    pub(in crate::exposure) fn refresh(&self) {
        let condition = self.condition();
        let stale = self.with(|measure| {
            let before = std::mem::replace(&mut measure.condition, condition);
            let late_ms = measure.timer_due_ms + LATE_MS;
            let blocked = measure.timer.take_if(|_| now() > late_ms);
            condition == Sight::Seen && (before != Sight::Seen || blocked.is_some())
        });
        if stale == Some(true) {
            self.ask_for_entry();
        }
        self.sample_known();
    }

    /// Sets the timer for a dwell that ends at `due`, or clears it.
    pub(super) fn wake_by(&self, due: Option<f64>, from: f64) {
        self.with(|measure| {
            measure.timer = due.map(|due| {
                let wait = (due - from).min(POLL_INTERVAL_MS).ceil();
                measure.timer_due_ms = from + wait;
                let refresh = weak::callback(self.this.clone(), |this| this.refresh());
                Timer::after(Duration::from_millis(wait as u64), refresh)
            });
        });
    }

    /// Watches anew, which brings a fresh entry.
    fn ask_for_entry(&self) {
        let wanted = self.with(|measure| measure.place = None).is_some();
        let Some(setup) = self.setup().filter(|_| wanted) else {
            return;
        };
        let Some(element) = &setup.element else {
            return;
        };
        let spec = sight::spec(&setup.options.rules);
        let on_entry = weak::listener(self.this.clone(), |this, entry| this.on_entry(entry));
        match watch(element, &spec, &setup.watch_scope, on_entry) {
            Ok(subscription) => drop(self.with(|m| m.subscription = Some(subscription))),
            Err(error) => {
                self.measure.take();
                self.sample(Sight::Gone);
                setup.fail(&error);
            }
        }
    }

    fn on_entry(&self, entry: &Entry) {
        let Some(setup) = self.setup() else { return };
        let rules = &setup.options.rules;
        let place = sight::place(entry, rules.threshold());
        // The ratio of an empty box is 1 wherever it touches, and says nothing of a grown one.
        let empty = sight::is_empty(&entry.bounds());
        let condition = match place == Sight::Gone || empty {
            true => Sight::Gone,
            false => self.condition(),
        };
        self.with(|measure| {
            (measure.place, measure.condition) = (Some(place), condition);
            if place == Sight::Gone {
                measure.changes = None;
            } else if let (None, Some(element)) = (&measure.changes, &setup.element) {
                let changes = ChangeWatch::new(self.this.clone(), element, rules.playback());
                measure.changes = Some(changes);
            }
        });
        if empty && place != Sight::Gone {
            refresh_soon();
        }
        self.sample_known();
    }

    fn condition(&self) -> Sight {
        let tab = self.with(|measure| measure.tab.sight());
        let own = self.setup().and_then(|setup| {
            let playback = setup.options.rules.playback();
            Some(sight::condition(setup.element.as_ref()?, playback))
        });
        tab.min(own).unwrap_or(Sight::Gone)
    }

    fn sample_known(&self) {
        let sight = self.with(|measure| match measure.place {
            Some(place) => Some(place.min(measure.condition)),
            None => (measure.changes.is_some() && measure.condition != Sight::Seen)
                .then_some(measure.condition),
        });
        if let Some(sight) = sight.flatten() {
            self.sample(sight);
        }
    }

    fn with<T>(&self, change: impl FnOnce(&mut Measure) -> T) -> Option<T> {
        self.measure.borrow_mut().as_mut().map(change)
    }
}
