mod measure;
mod setup;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use web_sys::Element;

use self::measure::Measure;
pub(crate) use self::setup::Setup;
use super::ExposureScope;
use super::dwell::{Dwell, Phase, Sight, Step};
use super::evidence::Occasion;
use crate::clock::now;

thread_local! {
	static TRACKERS: RefCell<BTreeMap<u64, Weak<ExposureTracker>>> = const { RefCell::new(BTreeMap::new()) };
	static NEXT_ID: Cell<u64> = const { Cell::new(0) };
}

/// Users' callbacks may reach any method here, so no borrow is held while they run.
pub(crate) struct ExposureTracker {
	id: u64,
	this: Weak<Self>,
	/// `None` until the first render is committed, and after unmounting.
	setup: RefCell<Option<Rc<Setup>>>,
	dwell: RefCell<Dwell>,
	/// `None` while nothing can count.
	measure: RefCell<Option<Measure>>,
}

impl ExposureTracker {
	pub fn new() -> Rc<Self> {
		Rc::new_cyclic(|this| Self {
			id: NEXT_ID.replace(NEXT_ID.get() + 1),
			this: this.clone(),
			setup: RefCell::default(),
			dwell: RefCell::default(),
			measure: RefCell::default(),
		})
	}

	/// Takes the outcome of a render. What did not change keeps its clock.
	pub fn update(&self, new: Setup) {
		let new = Rc::new(new);
		let same_item = |old: &Rc<Setup>| old.options.key == new.options.key;
		let Some(old) = self.setup().filter(same_item) else {
			TRACKERS.with_borrow_mut(|all| all.insert(self.id, self.this.clone()));
			self.sample(Sight::Gone);
			self.setup.replace(Some(new));
			return self.rearm();
		};
		let same_measure = old.same_measure(&new);
		if !same_measure {
			let stays = old.element == new.element && new.can_count();
			self.sample(if stays { Sight::Present } else { Sight::Gone });
		}
		self.setup.replace(Some(new.clone()));
		let (was, is) = (&old.options.rules, &new.options.rules);
		if is.repeat() && self.phase() == Phase::Spent {
			self.rearm();
		} else if !same_measure || (self.is_counted_and_unwatched() && new.awaits_leave()) {
			self.start_measuring();
		} else if was.dwell != is.dwell {
			self.refresh(Occasion::Task);
		}
	}

	pub fn set_element(&self, element: Option<Element>) {
		if let Some(old) = self.setup() {
			self.update(Setup { element, ..Setup::clone(&old) });
		}
	}

	pub fn stop(&self) {
		TRACKERS.with_borrow_mut(|all| all.remove(&self.id));
		self.sample(Sight::Gone);
		self.setup.take();
		self.measure.take();
	}

	pub fn reset(&self) {
		match self.setup().and_then(|setup| setup.options.key.clone()) {
			Some(key) => ExposureScope::reset_key(&key),
			None => self.restart(),
		}
	}

	pub fn find(wanted: impl Fn(&Setup) -> bool) -> Vec<Rc<Self>> {
		TRACKERS.with_borrow(|all| {
			let all = all.values().filter_map(Weak::upgrade);
			all.filter(|tracker| tracker.setup().is_some_and(|setup| wanted(&setup))).collect()
		})
	}

	pub(super) fn reset_where(wanted: impl Fn(&Setup) -> bool) {
		for tracker in Self::find(wanted) {
			tracker.restart();
		}
	}

	fn restart(&self) {
		self.sample(Sight::Gone);
		self.rearm();
	}

	fn rearm(&self) {
		let counted = self.setup().filter(|setup| setup.was_counted());
		let dwell = counted.map_or_else(Dwell::default, |_| Dwell::spent());
		self.dwell.replace(dwell);
		self.start_measuring();
	}

	fn setup(&self) -> Option<Rc<Setup>> {
		self.setup.borrow().clone()
	}

	fn phase(&self) -> Phase {
		self.dwell.borrow().phase()
	}

	fn is_counted_and_unwatched(&self) -> bool {
		self.phase() == Phase::Counted && self.measure.borrow().is_none()
	}

	fn sample(&self, sight: Sight) {
		let Some(setup) = self.setup() else { return };
		let (rules, now) = (&setup.options.rules, now());
		let mut dwell = self.dwell.borrow_mut();
		let mut step = dwell.sample(now, sight, rules.dwell_millis(), rules.repeat());
		if matches!(step, Some(Step::Expose(_))) && !setup.claim() {
			(*dwell, step) = (Dwell::spent(), None);
		}
		let (phase, due) = (dwell.phase(), dwell.due(rules.dwell_millis()));
		if phase == Phase::Spent || (phase == Phase::Counted && !setup.awaits_leave()) {
			dwell.sample(now, Sight::Present, 0.0, false);
			self.measure.take();
		}
		drop(dwell);
		self.wake_by(due, now);
		if let Some(step) = step {
			setup.report(step, now);
		}
	}
}
