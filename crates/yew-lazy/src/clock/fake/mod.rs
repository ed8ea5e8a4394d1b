use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::{Timer, window};

thread_local! {
	static INSTALLED: RefCell<Weak<Clock>> = const { RefCell::new(Weak::new()) };
}

pub(crate) struct Clock {
	/// Whole milliseconds, so that sums and differences of times are exact.
	now: Cell<u64>,
	/// In the order in which they were set. Their timers own them.
	alarms: RefCell<Vec<Weak<Alarm>>>,
}

pub(super) struct Alarm {
	due: u64,
	call: Cell<Option<Box<dyn FnOnce()>>>,
	/// Takes over when the fake clock goes.
	real: Cell<Option<Timer>>,
}

impl Clock {
	pub(crate) fn install() -> Rc<Self> {
		Self::installed().unwrap_or_else(|| {
			let clock = Rc::new(Self { now: Cell::new(super::now().ceil() as u64), alarms: RefCell::default() });
			INSTALLED.set(Rc::downgrade(&clock));
			clock
		})
	}

	pub(super) fn installed() -> Option<Rc<Self>> {
		INSTALLED.with_borrow(Weak::upgrade)
	}

	pub(super) fn now(&self) -> f64 {
		self.now.get() as f64
	}

	pub(super) fn schedule(&self, millis: u32, call: Box<dyn FnOnce()>) -> Rc<Alarm> {
		let alarm = Rc::new(Alarm {
			due: self.now.get() + u64::from(millis),
			call: Cell::new(Some(call)),
			real: Cell::new(None),
		});
		self.alarms.borrow_mut().push(Rc::downgrade(&alarm));
		alarm
	}

	pub(crate) fn advance(&self, millis: u32) {
		let end = self.now.get() + u64::from(millis);
		while let Some(alarm) = self.take_next(end) {
			self.now.set(self.now.get().max(alarm.due));
			if let Some(call) = alarm.call.take() {
				call();
			}
		}
		self.now.set(self.now.get().max(end));
	}

	fn take_next(&self, end: u64) -> Option<Rc<Alarm>> {
		let mut alarms = self.alarms.borrow_mut();
		alarms.retain(|alarm| alarm.strong_count() > 0);
		let (place, alarm) = (alarms.iter().filter_map(Weak::upgrade).enumerate())
			.filter(|(_, alarm)| alarm.due <= end)
			.min_by_key(|(_, alarm)| alarm.due)?;
		alarms.remove(place);
		Some(alarm)
	}
}

impl Drop for Clock {
	fn drop(&mut self) {
		if window().is_none() {
			return;
		}
		for alarm in self.alarms.take().iter().filter_map(Weak::upgrade) {
			let left = alarm.due.saturating_sub(self.now.get()) as u32;
			let timer = alarm.call.take().map(|call| Timer::boxed(left, call));
			alarm.real.set(timer);
		}
	}
}

#[cfg(test)]
mod tests;
