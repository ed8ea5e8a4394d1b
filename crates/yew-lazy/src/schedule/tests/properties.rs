//! Random sequences of everything that can happen to a queue.

use std::collections::BTreeMap;

use seeded::*;

use super::super::motion::ScrollHistory;
use super::super::policy::MAX_ABORTS;
use super::*;

const LIMITS: [Option<usize>; 3] = [None, Some(1), Some(3)];

#[derive(Clone, Copy, Debug)]
struct Picture {
	top: f64,
	claim: Claim,
	cancellable: bool,
	limit: usize,
}

#[derive(Clone, Debug)]
enum Step {
	Add(Picture, usize),
	/// Layout moves it, and its claim changes.
	Change(usize, Picture),
	Finish(usize),
	Remove(usize),
	Scroll(f64),
	Wait(f64),
}

fn step() -> impl Strategy<Value = Step> {
	let claims = [Claim::Priority, Claim::Demanded, Claim::Near, Claim::Adaptive];
	let picture = (-2000.0..3000.0, 0..6_usize, any::<bool>(), 0..LIMITS.len()).prop_map(
		move |(top, claim, cancellable, limit)| Picture { top, claim: claims[claim.min(3)], cancellable, limit },
	);
	prop_oneof![
		10 => picture.clone().prop_map(|picture| Step::Add(picture, 1)),
		1 => (picture.clone(), 1..150_usize).prop_map(|(picture, n)| Step::Add(picture, n)),
		5 => (any::<usize>(), picture).prop_map(|(n, picture)| Step::Change(n, picture)),
		5 => any::<usize>().prop_map(Step::Finish),
		3 => any::<usize>().prop_map(Step::Remove),
		12 => (-1500.0..1500.0).prop_map(Step::Scroll),
		3 => (0.0..1500.0).prop_map(Step::Wait),
	]
}

struct Held {
	id: usize,
	picture: Picture,
	running: bool,
	aborts: u8,
}

#[derive(Default)]
struct Model {
	queue: Queue<usize>,
	limits: [ConcurrencyLimit; 3],
	held: BTreeMap<usize, Held>,
	made: usize,
	history: ScrollHistory,
	moving: bool,
	y: f64,
	now: f64,
}

impl Model {
	fn after(steps: Vec<Step>) -> Self {
		let mut model = Self { limits: LIMITS.map(limit), ..Self::default() };
		for step in steps.into_iter().chain([Step::Wait(250.0)]) {
			model.now += 16.0;
			model.apply(step);
			model.decide();
		}
		model
	}

	fn constraints(&self, picture: Picture) -> Constraints {
		Constraints { cancellable: picture.cancellable, ..constraints(picture.claim, &self.limits[picture.limit]) }
	}

	fn apply(&mut self, step: Step) {
		let pick = |n: usize| self.held.keys().nth(n % self.held.len().max(1)).copied();
		match step {
			Step::Add(picture, copies) => {
				for key in self.made..self.made + copies {
					let held = Held {
						id: self.queue.insert(key, self.constraints(picture), self.now),
						picture,
						running: false,
						aborts: 0,
					};
					self.held.insert(key, held);
				}
				self.made += copies;
			}
			Step::Change(n, mut picture) => {
				let Some(key) = pick(n) else { return };
				if self.held[&key].running {
					picture.limit = self.held[&key].picture.limit;
				}
				self.queue.update(self.held[&key].id, self.constraints(picture));
				self.held.get_mut(&key).unwrap().picture = picture;
			}
			Step::Finish(n) | Step::Remove(n) => {
				let Some(key) = pick(n) else { return };
				self.end(key, matches!(step, Step::Finish(_)));
			}
			Step::Scroll(by) => {
				(self.y, self.moving) = (self.y + by, true);
				self.history.record(self.now, self.y);
				self.queue.scrolled();
			}
			Step::Wait(time) => {
				self.now += time;
				if std::mem::take(&mut self.moving) {
					self.queue.request_full_measurement();
				}
			}
		}
	}

	fn end(&mut self, key: usize, finished: bool) {
		let id = self.held.remove(&key).unwrap().id;
		self.queue.stop(id, self.now, finished);
		self.queue.remove(id, self.now);
	}

	/// Checks the rules that hold at every moment.
	fn decide(&mut self) {
		let mut screen = still(SCREEN);
		screen.motion[1] = self.history.motion(!self.moving);
		self.queue
			.plan(self.now, false, |key, look_ahead| place(self.held[key].picture.top - self.y, screen, look_ahead));
		while let Some((action, key)) = self.queue.next(self.now) {
			let held = self.held.get_mut(key).unwrap();
			let starts = matches!(action, Action::Start);
			assert_ne!(held.running, starts, "starts and aborts alternate");
			held.running = starts;
			if !starts {
				held.aborts += 1;
				assert!(held.picture.cancellable && held.aborts <= MAX_ABORTS);
				assert!(matches!(held.picture.claim, Claim::Near | Claim::Adaptive));
				assert!(!(-240.0..800.0).contains(&(held.picture.top - self.y)));
			}
			let limit = held.picture.limit;
			let shares = |held: &&Held| held.running && held.picture.limit == limit;
			let running = self.held.values().filter(shares);
			assert!(running.count() <= LIMITS[limit].unwrap_or(usize::MAX));
		}
		assert_eq!(self.queue.len(), self.held.len());
		if self.queue.needs_plan() {
			self.decide();
		}
	}

	/// The waiting pictures that are on screen or were asked for.
	fn must_start(&self) -> impl Iterator<Item = Picture> {
		let waiting = self.held.values().filter(|held| !held.running);
		waiting
			.map(|held| held.picture)
			.filter(|picture| picture.claim != Claim::Adaptive || (-239.0..799.0).contains(&(picture.top - self.y)))
	}
}

proptest! {
	#![proptest_config(seeded_cases(5, 64))]

	#[test]
	fn all_that_must_start_loads_within_the_limits(steps in prop::collection::vec(step(), 1..120)) {
		let mut model = Model::after(steps);
		while let Some((&key, _)) = model.held.iter().find(|(_, held)| held.running) {
			model.end(key, true);
			model.decide();
		}
		prop_assert_eq!(model.must_start().count(), 0);
		prop_assert_eq!(model.queue.wake_at_ms(), None);
	}

	#[test]
	fn hung_responses_starve_only_loads_with_a_limit(steps in prop::collection::vec(step(), 1..120)) {
		let mut model = Model::after(steps);
		while let Some(at) = model.queue.wake_at_ms() {
			prop_assert!(at > model.now && at < 1e6);
			model.now = at;
			model.decide();
		}
		prop_assert!(model.must_start().all(|picture| LIMITS[picture.limit].is_some()));
	}

	#[test]
	fn no_scroll_is_foreseen_to_go_further_than_it_has_come(
		samples in prop::collection::vec((-5.0..100.0, -300.0..900.0), 1..80),
	) {
		let (mut history, mut time, mut position) = (ScrollHistory::default(), 0.0, 0.0);
		for (pause, by) in samples {
			time += f64::round(pause / 8.0) * 8.0;
			position += f64::round(by / 100.0) * 100.0;
			prop_assert!((1.0..=250.0).contains(&history.record(time, position)));
			let motion = history.motion(false);
			prop_assert!(motion.shift_px(1000.0).abs() <= motion.covered_px);
		}
	}
}
