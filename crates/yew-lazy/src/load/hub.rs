//! What the loads of one subtree share: counts, stages, listeners, a pause and a limit.

use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::rc::{Rc, Weak};

use yew::platform::spawn_local;

use super::event::{LoadEvent, LoadEventKind};
use super::item::Item;
use super::page;
use super::stages::Stages;
use super::state::{LoadProgress, LoadState};
use crate::observe::Subscription;
use crate::schedule::ConcurrencyLimit;

/// What a hub tells its listeners.
pub(crate) enum News<'a> {
    Event(&'a LoadEvent),
    /// Counts or loads have changed. Many changes in one task come as one.
    Changed(LoadProgress),
}

type Hear = dyn Fn(&News<'_>);

/// One for each provider, under one for the page. Counts and events go up; pausing and closing hold for all below.
#[derive(Default)]
pub(crate) struct Hub {
    parent: Option<Rc<Hub>>,
    lane: ConcurrencyLimit,
    limited: Cell<bool>,
    pub(crate) paused: Cell<bool>,
    pub(crate) closed: Cell<bool>,
    progress: Cell<LoadProgress>,
    stages: RefCell<Stages>,
    /// Whether the current stage has changed since the items last heard of it.
    stage_moved: Cell<bool>,
    settled_any: Cell<bool>,
    scheduled: Cell<bool>,
    listeners: RefCell<Vec<Weak<Hear>>>,
}

impl Hub {
    pub(crate) fn under(parent: Rc<Hub>) -> Rc<Self> {
        Rc::new(Self {
            parent: Some(parent),
            ..Self::default()
        })
    }

    /// This hub, then each one above it.
    pub(crate) fn chain(self: &Rc<Self>) -> impl Iterator<Item = &Rc<Hub>> {
        successors(Some(self), |hub| hub.parent.as_ref())
    }

    /// The items under this hub, those of nested providers included.
    pub(crate) fn items(self: &Rc<Self>) -> Vec<Rc<Item>> {
        let mut items = page::items();
        items.retain(|item| item.hub().chain().any(|hub| Rc::ptr_eq(hub, self)));
        items
    }

    pub(crate) fn set_limit(&self, limit: Option<usize>) {
        self.limited.set(limit.is_some());
        self.lane.set_limit(limit);
    }

    /// The lane of the nearest hub that has a limit.
    pub(crate) fn lane(self: &Rc<Self>) -> ConcurrencyLimit {
        let limited = self.chain().find(|hub| hub.limited.get());
        limited.unwrap_or(self).lane.clone()
    }

    pub(crate) fn progress(&self) -> LoadProgress {
        self.progress.get()
    }

    pub(crate) fn listen(&self, hear: impl Fn(&News<'_>) + 'static) -> Subscription {
        let hear: Rc<Hear> = Rc::new(hear);
        let mut listeners = self.listeners.borrow_mut();
        listeners.retain(|listener| listener.strong_count() > 0);
        listeners.push(Rc::downgrade(&hear));
        Subscription::new(hear)
    }

    /// Moves one load between two states. `None` stands for not mounted.
    pub(crate) fn count(self: &Rc<Self>, from: Option<LoadState>, to: Option<LoadState>) {
        for hub in self.chain() {
            let mut progress = hub.progress.get();
            progress.shift(from, to);
            hub.progress.set(progress);
            if to.is_some_and(LoadState::is_settled) {
                hub.settled_any.set(true);
            }
        }
        self.changed();
    }

    pub(crate) fn emit(self: &Rc<Self>, event: &LoadEvent) {
        match (event.kind, event.stage) {
            (LoadEventKind::Loaded | LoadEventKind::Error, Some(stage)) => {
                self.stages.borrow_mut().note_settled(stage);
            }
            (LoadEventKind::Cancel, _) => self.count_cancellation(),
            _ => {}
        }
        for hub in self.chain() {
            hub.tell(&News::Event(event));
        }
    }

    fn count_cancellation(self: &Rc<Self>) {
        for hub in self.chain() {
            let mut progress = hub.progress.get();
            progress.cancelled = progress.cancelled.saturating_add(1);
            hub.progress.set(progress);
        }
        self.changed();
    }

    /// Keeps higher stages waiting until the guard is dropped.
    pub(crate) fn hold(self: &Rc<Self>, stage: u32) -> StageHold {
        self.restage(|stages| stages.hold(stage));
        let hub = self.clone();
        StageHold { hub, stage }
    }

    fn restage(self: &Rc<Self>, change: impl FnOnce(&mut Stages)) {
        let mut stages = self.stages.borrow_mut();
        let before = stages.current();
        change(&mut stages);
        if stages.current() != before {
            self.stage_moved.set(true);
            self.changed();
        }
    }

    pub(crate) fn is_open(&self, stage: u32) -> bool {
        self.stages.borrow().is_open(stage)
    }

    /// Has this hub and those above it catch up, once the code that is running has finished.
    pub(crate) fn changed(self: &Rc<Self>) {
        for hub in self.chain() {
            if !hub.scheduled.replace(true) {
                let hub = hub.clone();
                spawn_local(async move { hub.catch_up() });
            }
        }
    }

    fn catch_up(self: &Rc<Self>) {
        self.scheduled.set(false);
        let done = self.stages.borrow_mut().take_done();
        for stage in done {
            let mut event = LoadEvent::new(LoadEventKind::StageDone);
            event.stage = Some(stage);
            self.emit(&event);
        }
        if self.stage_moved.take() {
            self.items().iter().for_each(Item::refresh);
        }
        let progress = self.progress.get();
        if progress.settled() == progress.total() && self.settled_any.take() && progress.total() > 0
        {
            self.tell(&News::Event(&LoadEvent::new(LoadEventKind::AllDone)));
        }
        self.tell(&News::Changed(progress));
    }

    fn tell(&self, news: &News<'_>) {
        let listeners = self.listeners.borrow().clone();
        for hear in listeners.iter().filter_map(Weak::upgrade) {
            hear(news);
        }
    }
}

#[must_use]
pub(crate) struct StageHold {
    hub: Rc<Hub>,
    pub(crate) stage: u32,
}

impl Drop for StageHold {
    fn drop(&mut self) {
        self.hub.restage(|stages| stages.release(self.stage));
    }
}
