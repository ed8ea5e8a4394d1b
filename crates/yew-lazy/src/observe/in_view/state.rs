//! Decides between in and out. It has no timers or elements: time and entries are passed in.

use super::{InViewOptions, ViewState, Visibility};
use crate::clock::millis;
use crate::observe::Entry;

#[derive(Default)]
pub(super) struct State {
    pub visibility: Visibility,
    /// Whether this element has entered and not left. The visibility of the one that it replaced
    /// stands until it is measured, so that markup which depends on it does not flash.
    entered: bool,
    /// When the element came inside, while it waits out its delay.
    waiting_since: Option<f64>,
}

impl State {
    pub fn has_entered(&self) -> bool {
        self.entered
    }

    /// Whether `once` has been met.
    pub fn is_done(&self, options: &InViewOptions) -> bool {
        options.once && self.entered
    }

    pub fn record(&mut self, entry: &Entry) {
        self.visibility.previous = self.visibility.entry.replace(entry.clone());
    }

    /// Takes in a measurement, which is `inside` if it meets the options.
    pub fn measure(&mut self, entry: &Entry, inside: bool, now: impl Fn() -> f64) {
        self.record(entry);
        if !inside {
            self.leave();
        } else if !self.entered {
            self.waiting_since.get_or_insert_with(now);
        }
    }

    /// Enters if the delay is over; otherwise gives the milliseconds that are left of it.
    pub fn wait(&mut self, options: &InViewOptions, now: impl Fn() -> f64) -> Option<f64> {
        let left = self.waiting_since? + f64::from(millis(options.delay)) - now();
        if left > 0.0 && !options.delay.is_zero() {
            return Some(left);
        }
        self.enter();
        None
    }

    /// The timer for what was left of the delay has run.
    pub fn end_wait(&mut self) {
        if self.waiting_since.is_some() {
            self.enter();
        }
    }

    pub fn enter(&mut self) {
        self.visibility.state = ViewState::In;
        self.entered = true;
        self.waiting_since = None;
    }

    /// The element has gone from the page.
    pub fn lose(&mut self) {
        self.leave();
        self.visibility.entry = None;
    }

    fn leave(&mut self) {
        self.visibility.state = ViewState::Out;
        self.entered = false;
        self.waiting_since = None;
    }

    /// Nothing is being watched, so time inside no longer counts.
    pub fn interrupt(&mut self) {
        self.waiting_since = None;
    }

    /// Another element has come under the ref.
    pub fn replace(&mut self, options: &InViewOptions) {
        self.entered &= !options.once;
        self.waiting_since = None;
    }

    pub fn reset(&mut self) {
        let initial = self.visibility.initial;
        *self = Self::default();
        self.visibility.initial = initial;
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::time::Duration;

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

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
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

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
}
