use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use web_sys::{Element, Node};

use super::context::Context;
use super::machine::{Conditions, Input, TriggerKind};
use super::message::Message;
use super::settings::Settings;
use crate::clock::{Moment, call_at};
use crate::error::warn;
use crate::observe::{Entry, Margin, Spec, watch};
use crate::schedule::{ZONE_PERCENT, reach_percent};

/// A ref notifies nobody when it is filled, so an empty `root` is looked at again.
const ROOT_POLL_INTERVAL: Duration = Duration::from_millis(100);
const MAX_ROOT_POLLS: u8 = 30;

/// How far ahead a placeholder is made, in percent of the screen. It takes one frame, in which few scrolls cover that.
const PREVIEW_MARGIN_PERCENT: f32 = 50.0;

#[derive(Clone, Copy)]
pub(super) enum Watch {
	RootRef,
	Near,
	Preview,
	/// Coming within the scheduler's reach, whatever moved the element.
	Reach,
	Screen,
	Delay,
	Deadline,
	NextTick,
	Idle,
	Stage,
}

const WATCHES: [Watch; 10] = {
	use Watch::*;
	[RootRef, Near, Preview, Reach, Screen, Delay, Deadline, NextTick, Idle, Stage]
};

#[derive(Default)]
pub(super) struct Watchers {
	/// What keeps each of `WATCHES` running.
	guards: RefCell<[Option<Box<dyn Any>>; WATCHES.len()]>,
	/// What the running observers were started with. Both come from refs, which may change at any time.
	root: RefCell<Option<Node>>,
	stand_in: RefCell<Option<Element>>,
	root_polls: Cell<u8>,
	pub unobservable: Cell<bool>,
	/// `None` until an observer has reported.
	pub on_screen: Cell<Option<bool>>,
}

impl Watchers {
	pub(super) fn sync(&self, load: &Context, now: &Conditions, preview: bool) {
		let (options, machine) = (load.options(), load.machine.get());
		let root = options.resolve_root();
		let awaits_root = root.is_none() && self.root_polls.get() < MAX_ROOT_POLLS;
		let (root, stand_in) = (root.flatten(), load.stand_in());
		if self.root.replace(root.clone()) != root {
			self.stop(&[Watch::Near]);
		}
		if self.stand_in.replace(stand_in.clone()) != stand_in {
			self.stop(&[Watch::Near, Watch::Reach, Watch::Screen]);
		}

		let follows = |kind| machine.follows(kind, now);
		let (by_nearness, adaptive) = (follows(TriggerKind::Near), !now.has_fixed_margin);
		let near = by_nearness && machine.trigger.near == Some(true);
		// Every watched element costs the browser time in each frame, so far ones are watched only once.
		let known_far = by_nearness && adaptive && !near;
		let scheduled = near && load.driver.traits().scheduled;
		if !scheduled {
			self.on_screen.set(None);
		}
		for watch in WATCHES {
			let needed = match watch {
				Watch::RootRef => by_nearness && awaits_root,
				Watch::Near => by_nearness && !awaits_root,
				Watch::Preview => preview && !known_far,
				Watch::Reach => scheduled && adaptive,
				Watch::Screen => scheduled,
				Watch::Delay => near,
				Watch::Deadline => machine.is_pending(now) && !machine.trigger.deadline_passed,
				Watch::NextTick => follows(TriggerKind::NextTick),
				Watch::Idle => follows(TriggerKind::Idle),
				Watch::Stage => machine.awaits_stage(now),
			};
			if needed != self.is_running(watch) {
				self.set(watch, needed.then(|| self.start(watch, load)).flatten());
			}
		}
	}

	/// `None` if the options do not ask for it.
	fn start(&self, watch: Watch, load: &Context) -> Option<Box<dyn Any>> {
		let (options, address) = (load.options(), &load.address);
		let at = |moment: Moment, input: Input| {
			let address = address.clone();
			Some(call_at(moment, Rc::new(move || address.send(input))))
		};
		let within = |percent: f32, element: &Element, message: fn(bool) -> Message| {
			observe(load, element, None, Margin::percent(percent), message)
		};
		let after = |delay: Duration, input: Input| at(Moment::After(delay), input);
		let guard: Option<Box<dyn Any>> = match watch {
			Watch::RootRef => Some(Box::new(address.send_after(ROOT_POLL_INTERVAL, Message::PollRoot))),
			Watch::Near => {
				let margin = load.fixed_margin(&options);
				let margin = margin.unwrap_or_else(|| Margin::percent(ZONE_PERCENT));
				let (element, root) = (load.shown_element(), self.root.borrow().clone());
				let guard = observe(load, &element, root, margin, |it| Input::Near(it).into());
				if self.unobservable.replace(guard.is_none()) != guard.is_none() {
					address.send(Input::Recheck);
				}
				guard
			}
			Watch::Preview => {
				let guard = within(PREVIEW_MARGIN_PERCENT, &load.element, Message::PreviewNear);
				// With no observer, it is made at once.
				address.send(Message::PreviewNear(guard.is_none()));
				guard
			}
			Watch::Reach => within(reach_percent(), &load.shown_element(), Message::InReach),
			Watch::Screen => within(0.0, &load.shown_element(), Message::OnScreen),
			Watch::Delay => after(options.delay?, Input::Stayed),
			Watch::Deadline if load.driver.traits().loads_only_near => return None,
			Watch::Deadline => after(options.deadline?, Input::DeadlinePassed),
			Watch::NextTick => after(Duration::ZERO, Input::Triggered),
			Watch::Idle => at(Moment::Idle, Input::Triggered),
			Watch::Stage => {
				let hub = &load.settings().hub;
				hub.stages.borrow_mut().wait(options.stage?, address.clone());
				None
			}
		};
		// One with nothing to release counts as running all the same, so that it is not started at each step.
		Some(guard.unwrap_or_else(|| Box::new(())))
	}

	/// Stops the watches that a render has outdated. The next [`sync`](Self::sync) starts them anew.
	pub(super) fn stop_outdated(&self, load: &Context, old: &Settings, new: &Settings) {
		let (before, after) = (&*old.options, &*new.options);
		if old.scope != new.scope {
			self.stop(&[Watch::Near, Watch::Preview, Watch::Reach, Watch::Screen]);
		}
		let new_margin = load.fixed_margin(before) != load.fixed_margin(after);
		let changes = [
			(Watch::Near, new_margin),
			(Watch::Delay, before.delay != after.delay),
			(Watch::Deadline, before.deadline != after.deadline),
			(Watch::Stage, before.stage != after.stage),
		];
		for (watch, changed) in changes {
			if changed {
				self.set(watch, None);
			}
		}
	}

	pub(super) fn stop_trigger(&self) {
		use Watch::{Deadline, Delay, Idle, Near, NextTick};
		self.stop(&[Near, Delay, Deadline, NextTick, Idle]);
	}

	pub(super) fn count_root_poll(&self) {
		self.set(Watch::RootRef, None);
		self.root_polls.update(|polls| polls.saturating_add(1));
		if self.root_polls.get() == MAX_ROOT_POLLS {
			warn("the `root` ref is still empty, so the viewport stands in for it; attach the ref to the scroller");
		}
	}

	pub(super) fn is_running(&self, watch: Watch) -> bool {
		self.guards.borrow()[watch as usize].is_some()
	}

	pub(super) fn stop(&self, watches: &[Watch]) {
		watches.iter().for_each(|&watch| self.set(watch, None));
	}

	fn set(&self, watch: Watch, guard: Option<Box<dyn Any>>) {
		let _old = std::mem::replace(&mut self.guards.borrow_mut()[watch as usize], guard);
	}
}

/// `None` if there is no observer to be had.
fn observe(
	load: &Context,
	element: &Element,
	root: Option<Node>,
	margin: Margin,
	message: fn(bool) -> Message,
) -> Option<Box<dyn Any>> {
	let spec = Spec { root, margin, ..Spec::default() };
	let address = load.address.clone();
	let send = move |entry: &Entry| address.send(message(entry.is_intersecting()));
	let subscription = watch(element, &spec, &load.settings().scope, send);
	Some(Box::new(subscription.ok()?))
}
