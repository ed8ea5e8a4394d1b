use std::time::Duration;

use seeded::*;

use super::*;
use crate::observe::entry::Measured;

fn measure(state: &mut State, inside: bool, now: f64) {
	let entry = Entry::new(inside.then_some(1.0), Measured::default());
	state.measure(&entry, inside, || now);
}

fn delayed(millis: u64) -> InViewOptions {
	InViewOptions::new().delay(Duration::from_millis(millis))
}

#[test]
fn a_changed_delay_counts_from_the_entry() {
	let mut state = State::default();
	measure(&mut state, true, 0.0);
	assert_eq!(state.wait(&delayed(500), || 100.0), Some(400.0));
	assert_eq!(state.visibility.state(), ViewState::Unknown);
	assert_eq!(state.wait(&delayed(100), || 100.0), None);
	assert!(state.visibility.in_view());
}

#[test]
fn a_new_element_rearms_once_and_keeps_the_state_until_measured() {
	let (mut state, once) = (State::default(), InViewOptions::new().once(true));
	state.enter();
	assert!(state.is_done(&once));
	state.replace(&once);
	assert!(!state.is_done(&once) && state.visibility.in_view());
}

proptest! {
	#![proptest_config(seeded(1))]

	#[test]
	fn it_is_in_view_exactly_when_it_has_stayed_for_the_delay(
		delay in 0..50_u64,
		steps in prop::collection::vec((prop::bool::weighted(0.7), 0..30_u64), 1..40),
	) {
		let (mut state, mut now, mut stayed) = (State::default(), 0, 0);
		for (inside, lasts) in steps {
			measure(&mut state, inside, now as f64);
			now += lasts;
			stayed = if inside { stayed + lasts } else { 0 };
			state.wait(&delayed(delay), || now as f64);
			prop_assert_eq!(state.visibility.in_view(), inside && stayed >= delay);
		}
	}
}
