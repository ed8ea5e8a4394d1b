use std::time::Duration;

use super::*;
use crate::clock::now;

#[test]
fn timers_run_in_order_at_their_own_time_unless_dropped() {
	let clock = Clock::install();
	let log = Rc::new(RefCell::new(Vec::new()));
	let set = |millis, name| {
		let log = log.clone();
		let note = move || log.borrow_mut().push((name, now()));
		Timer::after(Duration::from_millis(millis), note)
	};
	let _kept = [set(30, "late"), set(10, "first"), set(10, "second")];
	drop(set(5, "dropped"));
	clock.advance(29);
	assert_eq!(*log.borrow(), [("first", 10.0), ("second", 10.0)]);
	clock.advance(5);
	assert_eq!(log.borrow().last(), Some(&("late", 30.0)));
	assert_eq!(now(), 34.0);
	drop(clock);
	assert_eq!(now(), 0.0);
}
