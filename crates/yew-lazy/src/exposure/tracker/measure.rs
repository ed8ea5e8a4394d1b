use std::rc::Rc;
use std::time::Duration;

use super::{ExposureTracker, Setup};
use crate::clock::{self, Timer, now};
use crate::exposure::changes::{ChangeWatch, Tab, refresh_soon};
use crate::exposure::dwell::{Phase, Sight};
use crate::exposure::evidence::{Evidence, Occasion, Verdict};
use crate::exposure::sight::{self, Place};
use crate::observe::{Entry, Subscription, measure_now, recheck_refs, watch};
use crate::weak;

/// The time between checks while a dwell runs, for changes that no event announces.
const POLL_INTERVAL_MS: f64 = 100.0;

pub(super) struct Measure {
	subscription: Option<Subscription>,
	evidence: Evidence,
	place: Option<Place>,
	tab: Rc<Tab>,
	/// Held while any of the element is in view.
	changes: Option<ChangeWatch>,
	timer: Option<Timer>,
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
			evidence: Evidence::default(),
			place: None,
			tab,
			changes: None,
			timer: None,
		}));
		match setup.options.rules.problem() {
			Some(error) => setup.fail(&error),
			None => self.ask_for_entry(),
		}
	}

	/// Whether the element can pass its threshold with no entry to say so in time.
	pub(in crate::exposure) fn outruns_entries(&self) -> bool {
		let place = self.with(|measure| measure.place).flatten();
		place.is_some_and(|place| place.is_too_large)
			|| self.setup().is_some_and(|setup| setup.watch_scope.has_detector())
	}

	pub(in crate::exposure) fn refresh(&self, occasion: Occasion) {
		let Some(setup) = self.setup() else { return };
		let (condition, layout) = (self.condition(&setup), self.read_layout(&setup));
		let due = self.due(&setup);
		self.act(self.with(|it| it.evidence.look(now(), due, occasion, condition, layout)));
	}

	fn read_layout(&self, setup: &Setup) -> Option<Sight> {
		let (before, rules) = (self.with(|measure| measure.place)??, &setup.options.rules);
		let is_needed = self.outruns_entries();
		// One that is under its threshold may have grown too large for it.
		let element = setup.element.as_ref().filter(|_| is_needed || before.sight == Sight::Present)?;
		let place = Place::of(&measure_now(element, &sight::spec(rules))?, rules.threshold());
		self.with(|measure| measure.place = Some(place));
		(is_needed || place.is_too_large).then_some(place.sight)
	}

	pub(super) fn wake_by(&self, due: Option<f64>, from: f64) {
		let occasion = if clock::is_fake() { Occasion::FakeTime } else { Occasion::Task };
		self.with(|measure| {
			measure.timer = due.map(|due| {
				let wait = (due - from).min(POLL_INTERVAL_MS).ceil();
				let refresh = weak::callback(self.this.clone(), move |this| this.refresh(occasion));
				Timer::after(Duration::from_millis(wait as u64), refresh)
			});
		});
	}

	/// Watches anew, which brings a fresh entry.
	fn ask_for_entry(&self) {
		let wanted = self.measure.borrow().is_some();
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
		let (rules, due) = (&setup.options.rules, self.due(&setup));
		let place = Place::of(entry, rules.threshold());
		let is_gone = place.sight == Sight::Gone;
		// The ratio of an empty box is 1 wherever it touches, and says nothing of a grown one.
		let empty = sight::is_empty(&entry.bounds());
		let condition = if is_gone || empty { Sight::Gone } else { self.condition(&setup) };
		let verdict = self.with(|measure| {
			measure.place = Some(place);
			if is_gone {
				measure.changes = None;
			} else if let (None, Some(element)) = (&measure.changes, &setup.element) {
				let changes = ChangeWatch::new(self.this.clone(), element, rules.playback());
				measure.changes = Some(changes);
			}
			measure.evidence.report(now(), due, place.sight, condition)
		});
		match (empty, is_gone) {
			// It may have left the page.
			(true, true) => recheck_refs(),
			(true, false) => refresh_soon(),
			_ => {}
		}
		self.act(verdict);
	}

	fn act(&self, verdict: Option<Verdict>) {
		let Some(verdict) = verdict else { return };
		if verdict.needs_frame {
			refresh_soon();
		}
		if verdict.needs_entry {
			self.ask_for_entry();
		}
		if let Some(sight) = verdict.sight {
			self.sample(sight);
		}
	}

	fn due(&self, setup: &Setup) -> Option<f64> {
		self.dwell.borrow().due(setup.options.rules.dwell_millis())
	}

	fn condition(&self, setup: &Setup) -> Sight {
		let tab = self.with(|measure| measure.tab.sight());
		let playback = setup.options.rules.playback();
		let own = (setup.element.as_ref()).map(|element| sight::condition(element, playback));
		tab.min(own).unwrap_or(Sight::Gone)
	}

	fn with<T>(&self, change: impl FnOnce(&mut Measure) -> T) -> Option<T> {
		self.measure.borrow_mut().as_mut().map(change)
	}
}
