//! Timers and idle callbacks that many loads share.
//!
//! A task of its own for each of a thousand loads would bring a render and a layout for each. One task for all would
//! block the page. So the first few that ask in one task each get their own, and later ones share ever larger batches.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use super::idle::when_idle;
use super::{Timer, microtask};
use crate::weak;

/// A batch takes one more call for each this many before it, so the number of batches grows with the logarithm.
const CALLS_PER_EXTRA_PLACE: usize = 4;
/// How many different moments have an open batch at once.
const MAX_OPEN_BATCHES: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Moment {
	After(Duration),
	Idle,
}

struct Batch {
	moment: Moment,
	/// How many calls the earlier batches of this task and moment hold.
	earlier: usize,
	calls: RefCell<Vec<Weak<dyn Fn()>>>,
	timer: Cell<Option<Box<dyn Any>>>,
}

thread_local! {
	static OPEN: RefCell<Vec<Rc<Batch>>> = const { RefCell::new(Vec::new()) };
}

/// Calls `call` once, at `moment`. Dropping the result cancels it.
pub(crate) fn call_at(moment: Moment, call: Rc<dyn Fn()>) -> Box<dyn Any> {
	#[cfg(feature = "testing")]
	if let (Moment::After(delay), Some(_)) = (moment, super::fake::Clock::installed()) {
		// This clock moves within a task.
		return Box::new(Timer::after(delay, move || call()));
	}
	let mut open = OPEN.take();
	if open.is_empty() {
		microtask(|| drop(OPEN.take()));
	}
	let place = open.iter().position(|batch| batch.moment == moment);
	let batch = match place.map(|place| open.swap_remove(place)) {
		Some(batch) if batch.len() <= batch.earlier / CALLS_PER_EXTRA_PLACE => batch,
		full => Batch::start(moment, full.map_or(0, |full| full.earlier + full.len())),
	};
	batch.calls.borrow_mut().push(Rc::downgrade(&call));
	open.truncate(MAX_OPEN_BATCHES - 1);
	open.push(batch.clone());
	OPEN.set(open);
	Box::new((batch, call))
}

impl Batch {
	fn start(moment: Moment, earlier: usize) -> Rc<Self> {
		let batch = Rc::new(Self { moment, earlier, calls: RefCell::default(), timer: Cell::default() });
		let run = weak::callback(Rc::downgrade(&batch), |batch| {
			let calls = batch.calls.take();
			calls.iter().filter_map(Weak::upgrade).for_each(|call| call());
		});
		batch.timer.set(Some(match moment {
			Moment::After(delay) => Box::new(Timer::after(delay, run)),
			Moment::Idle => when_idle(run),
		}));
		batch
	}

	fn len(&self) -> usize {
		self.calls.borrow().len()
	}
}
