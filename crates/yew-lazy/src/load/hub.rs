use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::rc::Rc;

use super::message::{Address, Message, Recipient};
use super::stages::{HoldKind, Stages};
use super::weak_list::WeakList;
use super::{LoadEvent, LoadEventKind, LoadProgress, LoadState};
use crate::clock::microtask;
use crate::observe::Subscription;
use crate::schedule::ConcurrencyLimit;

pub(crate) enum Notice<'a> {
	Event(&'a LoadEvent),
	/// Counts or loads have changed. Many changes in one task come as one, when no load is in the middle of a step.
	Changed(LoadProgress),
}

type Listener = dyn Fn(&Notice<'_>);

/// One for each provider, under one for the page. Counts and events go up; pausing and closing hold for all below.
#[derive(Default)]
pub(crate) struct Hub {
	parent: Option<Rc<Hub>>,
	/// Those of nested providers included.
	loads: WeakList<dyn Recipient>,
	listeners: WeakList<Listener>,
	pub limit: ConcurrencyLimit,

	pub(super) paused: Cell<bool>,
	pub(super) closed: Cell<bool>,
	pub(super) progress: Cell<LoadProgress>,
	/// A load that waits here is sent `StageOpened`.
	pub(super) stages: RefCell<Stages<Address>>,
	settled_any: Cell<bool>,
	catch_up_pending: Cell<bool>,
}

impl Hub {
	pub(crate) fn page() -> Rc<Self> {
		thread_local! {
			static PAGE: Rc<Hub> = Rc::default();
		}
		PAGE.with(Rc::clone)
	}

	pub(crate) fn under(parent: Rc<Hub>) -> Rc<Self> {
		Rc::new(Self { parent: Some(parent), ..Self::default() })
	}

	fn chain(self: &Rc<Self>) -> impl Iterator<Item = &Rc<Hub>> {
		successors(Some(self), |hub| hub.parent.as_ref())
	}

	/// In the order in which they mounted.
	pub(super) fn loads(&self) -> impl Iterator<Item = Rc<dyn Recipient>> + use<> {
		self.loads.alive()
	}

	pub(super) fn is_paused(self: &Rc<Self>) -> bool {
		self.chain().any(|hub| hub.paused.get())
	}

	pub(crate) fn is_closed(self: &Rc<Self>) -> bool {
		self.chain().any(|hub| hub.closed.get())
	}

	pub(super) fn nearest_limit(self: &Rc<Self>) -> ConcurrencyLimit {
		let limited = self.chain().find(|hub| hub.limit.is_limited());
		limited.unwrap_or(self).limit.clone()
	}

	pub(crate) fn listen(&self, listener: impl Fn(&Notice<'_>) + 'static) -> Subscription {
		let listener: Rc<Listener> = Rc::new(listener);
		self.listeners.push(Rc::downgrade(&listener));
		Subscription::new(listener)
	}

	pub(super) fn emit(self: &Rc<Self>, event: &LoadEvent) {
		match (event.kind, event.stage) {
			(LoadEventKind::Loaded | LoadEventKind::Error, Some(stage)) => {
				self.stages.borrow_mut().note_settled(stage);
			}
			(LoadEventKind::Cancel, _) => self.count(&|_, progress| {
				progress.cancelled = progress.cancelled.saturating_add(1);
			}),
			_ => {}
		}
		for hub in self.chain() {
			hub.notify(&Notice::Event(event));
		}
	}

	fn count(self: &Rc<Self>, change: &dyn Fn(&Hub, &mut LoadProgress)) {
		for hub in self.chain() {
			let mut progress = hub.progress.get();
			change(hub, &mut progress);
			hub.progress.set(progress);
		}
		self.changed();
	}

	pub(crate) fn hold_stage(self: &Rc<Self>, stage: u32, kind: HoldKind) -> StageHold {
		self.stages.borrow_mut().hold(stage, kind);
		let hub = self.clone();
		StageHold { hub, stage, kind }
	}

	/// Has this hub and those above it catch up, once the code that is running has finished.
	pub(super) fn changed(self: &Rc<Self>) {
		for hub in self.chain() {
			if !hub.catch_up_pending.replace(true) {
				let hub = hub.clone();
				microtask(move || hub.catch_up());
			}
		}
	}

	fn catch_up(self: &Rc<Self>) {
		self.catch_up_pending.set(false);
		let next_done = || self.stages.borrow_mut().take_done();
		while let Some(stage) = next_done() {
			self.emit(&LoadEvent::of_hub(LoadEventKind::StageDone, Some(stage)));
		}
		let released = self.stages.borrow_mut().take_released();
		for (_, load) in released {
			load.send(Message::StageOpened);
		}
		let progress = self.progress.get();
		if progress.settled() == progress.total() && self.settled_any.take() && progress.total() > 0 {
			let event = LoadEvent::of_hub(LoadEventKind::AllDone, None);
			self.notify(&Notice::Event(&event));
		}
		self.notify(&Notice::Changed(self.progress.get()));
	}

	fn notify(&self, notice: &Notice<'_>) {
		self.listeners.alive().for_each(|listener| listener(notice));
	}
}

impl PartialEq for Hub {
	fn eq(&self, other: &Self) -> bool {
		std::ptr::eq(self, other)
	}
}

#[must_use]
pub(crate) struct StageHold {
	hub: Rc<Hub>,
	stage: u32,
	kind: HoldKind,
}

impl Drop for StageHold {
	fn drop(&mut self) {
		self.hub.stages.borrow_mut().release(self.stage, self.kind);
		self.hub.changed();
	}
}

/// What a hub knows of one load. A component never changes its provider, so a load never changes its hub.
pub(super) struct Membership {
	pub hub: Rc<Hub>,
	pub counted: Cell<Option<LoadState>>,
	stage: Cell<Option<StageHold>>,
}

impl Membership {
	pub(super) fn join(hub: Rc<Hub>, load: Address) -> Self {
		hub.chain().for_each(|hub| hub.loads.push(load.0.clone()));
		Self { hub, counted: Cell::new(None), stage: Cell::new(None) }
	}

	/// `None` stands for not mounted.
	pub(super) fn count_as(&self, state: Option<LoadState>) {
		let before = self.counted.replace(state);
		if before != state {
			self.hub.count(&|hub, progress| {
				progress.shift(before, state);
				let settles = state.is_some_and(LoadState::is_settled);
				hub.settled_any.update(|before| before || settles);
			});
		}
	}

	pub(super) fn hold_stage(&self, wanted: Option<(u32, HoldKind)>) {
		let held = self.stage.take();
		let same = held.as_ref().map(|hold| (hold.stage, hold.kind)) == wanted;
		let hold = |(stage, kind)| self.hub.hold_stage(stage, kind);
		self.stage.set(if same { held } else { wanted.map(hold) });
	}
}
