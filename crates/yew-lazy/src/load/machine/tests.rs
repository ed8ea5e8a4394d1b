//! Random lives of several loads under one provider, with a controller that callbacks call too.

use std::cell::{Cell, RefCell, RefMut};
use std::mem::replace;

use seeded::*;

use self::Action::*;
use super::*;
use crate::load::stages::Stages;

const LOADS: usize = 4;
const SOURCES: usize = 3;
const RETRIES: u32 = 1;

#[derive(Clone, Copy, Debug)]
enum Action {
	Tell(Input),
	/// The attempt under way succeeds or fails.
	End(bool),
	/// An attempt that is over reports again.
	Echo(usize, bool),
	Pause(bool),
	Reload,
	Unmount,
	/// The load's next callback makes this controller call, on the load so many places on.
	InCallback(&'static Action, usize),
}

/// What the test knows of a load from the outside.
#[derive(Clone, Default)]
struct Seen {
	machine: Machine,
	gone: bool,
	requested: bool,
	overdue: bool,
	/// A `reload` has promised an attempt.
	promised: bool,
	queued: bool,
	running: Option<Token>,
	past: Vec<Token>,
	settled: bool,
	failures: [u32; SOURCES],
	hold: Option<HoldKind>,
	in_callback: Option<(Action, usize)>,
}

struct World {
	setups: Vec<(TriggerKind, u32)>,
	loads: [(Inbox<Input>, RefCell<Seen>); LOADS],
	stages: RefCell<Stages<usize>>,
	paused: Cell<bool>,
}

impl World {
	fn seen(&self, index: usize) -> RefMut<'_, Seen> {
		self.loads[index].1.borrow_mut()
	}

	fn send(&self, index: usize, input: Input) {
		(self.loads[index].0).deliver(input, |input| self.step(index, input));
	}

	fn conditions(&self, index: usize) -> Conditions {
		let (trigger, stage) = self.setups[index];
		Conditions {
			trigger,
			has_source: true,
			fallback_count: SOURCES - 1,
			cancellable: true,
			paused: self.paused.get(),
			behind_stage: !self.stages.borrow().is_open(stage),
			closed: self.seen(index).gone,
			..Conditions::default()
		}
	}

	/// Whether a load of a lower stage is under way, or due and free to start.
	fn is_behind(&self, index: usize) -> bool {
		let mut lower = (0..LOADS).filter(|&other| self.setups[other].1 < self.setups[index].1);
		lower.any(|other| {
			let (now, seen) = (self.conditions(other), self.seen(other));
			let free = !now.paused || seen.requested;
			seen.running.is_some() || (free && seen.machine.claim(&now).is_some())
		})
	}

	fn step(&self, index: usize, input: Input) {
		let (now, behind) = (self.conditions(index), self.is_behind(index));
		let mut seen = self.seen(index);
		match input {
			Input::Requested => seen.requested = !seen.settled,
			Input::DeadlinePassed => seen.overdue = !seen.settled,
			Input::Reset => (seen.requested, seen.overdue) = (false, false),
			_ => {}
		}
		let effects = seen.machine.step(input, &now);
		for &effect in &effects {
			seen.check(effect, now.paused, behind);
		}
		let machine = seen.machine;
		assert_eq!(seen.running.is_some(), machine.phase == Phase::Loading);
		let has_ticket = matches!(machine.phase, Phase::Queued | Phase::Loading);
		assert_eq!(seen.queued, has_ticket);
		assert!(!now.closed || machine.state() != LoadState::Loading);
		let urgent = seen.overdue && !seen.gone && (!now.paused || seen.requested);
		assert!(!urgent || machine.phase != Phase::Idle, "missed deadline");
		use Effect::{Begin, Cancelled, Failed, Loaded, Retrying};
		let calls_back = |it: &Effect| matches!(it, Begin | Cancelled | Retrying | Loaded { .. } | Failed);
		let call = seen.in_callback.take_if(|_| effects.iter().any(calls_back));
		drop(seen);
		if let Some((action, places)) = call {
			self.act((index + places) % LOADS, action);
		}

		let (now, stage) = (self.conditions(index), self.setups[index].1);
		let (mut stages, hold) = (self.stages.borrow_mut(), machine.stage_hold(&now));
		let old = replace(&mut self.seen(index).hold, hold);
		old.inspect(|&kind| stages.release(stage, kind));
		hold.inspect(|&kind| stages.hold(stage, kind));
		if machine.awaits_stage(&now) {
			stages.wait(stage, index);
		}
	}

	fn act(&self, index: usize, action: Action) {
		let seen = self.seen(index).clone();
		let retry = (seen.machine.failures < RETRIES).then_some(Duration::ZERO);
		let report = |token, good| match good {
			true => Input::Succeed(token),
			false => Input::Fail { token, retry },
		};
		match (action, seen.running) {
			(Tell(input), _) => self.send(index, input),
			(End(good), Some(token)) => {
				self.seen(index).failures[seen.machine.source] += u32::from(!good);
				self.send(index, report(token, good));
			}
			(Echo(pick, good), _) if !seen.past.is_empty() => {
				let echo = report(seen.past[pick % seen.past.len()], good);
				let step = |input| { seen.machine }.step(input, &self.conditions(index));
				assert_eq!(step(echo), step(Input::Recheck), "an old attempt was heard");
			}
			(Pause(paused), _) => {
				self.paused.set(paused);
				(0..LOADS).for_each(|index| self.send(index, Input::Recheck));
			}
			(Reload, _) => {
				self.seen(index).promised = true;
				self.send(index, Input::Reset);
				self.act(index, LOAD);
			}
			(Unmount, _) => {
				self.seen(index).gone = true;
				self.send(index, Input::Recheck);
			}
			(InCallback(call, places), _) => self.seen(index).in_callback = Some((*call, places)),
			_ => {}
		}
	}

	/// As a hub does, it then wakes only the loads that have said that they wait for a stage.
	fn play(&self, index: usize, action: Action) {
		self.act(index, action);
		let released = self.stages.borrow_mut().take_released();
		for (_, index) in released {
			self.send(index, Input::Recheck);
		}
		for index in 0..LOADS {
			let (now, machine) = (self.conditions(index), self.seen(index).machine);
			assert!(machine.phase != Phase::Idle || !machine.may_start(&now));
		}
	}

	/// Grants every turn and answers every request, until there can be none left.
	fn drain(&self, good: [bool; LOADS]) {
		let rounds = LOADS * SOURCES * (RETRIES as usize + 1);
		for index in (0..LOADS).cycle().take(rounds * LOADS) {
			self.seen(index).in_callback = None;
			self.play(index, Tell(Input::BackoffOver));
			self.play(index, Tell(Input::Start));
			self.play(index, End(good[index]));
		}
	}
}

impl Seen {
	fn check(&mut self, effect: Effect, paused: bool, behind: bool) {
		match effect {
			Effect::Enqueue => assert!(!replace(&mut self.queued, true), "queued twice"),
			Effect::Dequeue => self.queued = false,
			Effect::Begin => {
				assert!(self.queued && !self.settled && !self.gone);
				assert!(!paused || self.requested, "started during a pause");
				assert!(!behind || self.overdue, "started out of turn");
				let other = self.running.replace(self.machine.token);
				assert_eq!(other, None, "two attempts at once");
				self.promised = false;
			}
			Effect::Stop { .. } => self.past.extend(self.running.take()),
			Effect::Loaded { .. } | Effect::Failed => {
				assert!(effect != Effect::Failed || self.failures == [RETRIES + 1; SOURCES]);
				assert!(!replace(&mut self.settled, true), "reported twice");
				self.past.extend(self.running.take());
				(self.queued, self.requested, self.overdue) = (false, false, false);
			}
			Effect::Forget => (self.settled, self.failures) = (false, [0; SOURCES]),
			_ => {}
		}
	}
}

const LOAD: Action = Tell(Input::Requested);
const CALLS: &[Action] = &[LOAD, Reload, Pause(true), Pause(false)];

fn action() -> impl Strategy<Value = Action> {
	use prop::sample::select;
	let demands = [Input::Triggered, Input::DeadlinePassed];
	let new_source = Input::NewSource { may_keep: false };
	let rare = [Input::Near(false), Input::Abort, new_source];
	prop_oneof![
		16 => select(&[Input::Near(true), Input::Start, Input::Start, Input::BackoffOver]).prop_map(Tell),
		5 => select([&rare[..], &demands].concat()).prop_map(Tell),
		9 => prop::bool::weighted(0.15).prop_map(End),
		3 => any::<(usize, bool)>().prop_map(|(pick, good)| Echo(pick, good)),
		2 => prop_oneof![9 => select(CALLS), 1 => Just(Unmount)],
		3 => (0..CALLS.len(), select(&[0, 0, 1, 2])).prop_map(|(call, places)| InCallback(&CALLS[call], places)),
	]
}

proptest! {
	#![proptest_config(seeded(7))]

	#[test]
	fn pauses_stages_and_deadlines_hold_and_what_is_asked_for_settles(
		setups in prop::collection::vec((
			prop::sample::select(&[TriggerKind::Near, TriggerKind::Eager, TriggerKind::Idle, TriggerKind::Manual]),
			prop::sample::select(&[0, 1, 10]),
		), LOADS),
		actions in prop::collection::vec((0..LOADS, action()), 0..250),
		good in any::<[bool; LOADS]>(),
	) {
		let loads = [(); LOADS].map(|()| (Inbox::new(), RefCell::default()));
		let world = World { setups, loads, stages: RefCell::default(), paused: Cell::new(false) };
		// Mounting, and the first report of each observer.
		(0..LOADS).for_each(|index| world.send(index, Input::Near(false)));
		actions.into_iter().for_each(|(index, action)| world.play(index, action));
		// Observers report again on loads that were reset. A pause may still hold.
		(0..LOADS).for_each(|index| world.seen(index).in_callback = None);
		(0..LOADS).for_each(|index| world.play(index, Tell(Input::Near(true))));
		world.drain(good);
		for seen in (0..LOADS).map(|index| world.seen(index)) {
			prop_assert!(seen.gone || !(seen.requested || seen.promised), "a call was not kept");
		}
		world.play(0, Pause(false));
		(0..LOADS).for_each(|index| world.play(index, Tell(Input::Triggered)));
		world.drain(good);
		for seen in (0..LOADS).map(|index| world.seen(index)) {
			prop_assert!(seen.settled || seen.gone);
			prop_assert!(!seen.queued && seen.hold.is_none());
		}
	}
}

#[test]
fn a_stage_is_done_only_after_those_below_it_even_if_they_are_paused() {
	let mut stages = Stages::<()>::default();
	stages.hold(1, HoldKind::Paused);
	stages.note_settled(5);
	assert!(stages.is_open(5) && stages.take_done().is_none());
	stages.note_settled(1);
	stages.release(1, HoldKind::Paused);
	let done = [(); 3].map(|()| stages.take_done());
	assert_eq!(done, [Some(1), Some(5), None]);
}
