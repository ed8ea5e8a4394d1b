//! The observers and timers that fire an item's trigger.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use web_sys::Element;

use super::Item;
use super::keyed::Keyed;
use crate::clock::Timer;
use crate::error::warn;
use crate::load::event::LoadEventKind;
use crate::load::idle::when_idle;
use crate::load::scheduler::ZONE_PERCENT;
use crate::load::trigger::Trigger;
use crate::observe::{Margin, Scope, Spec, Subscription, is_in_viewport, watch};

/// How often, and how many times, to look whether a root's ref has been filled. A ref notifies nobody.
const ROOT_POLL: (Duration, u8) = (Duration::from_millis(100), 30);

#[derive(Default)]
pub(super) struct Watching {
    pub(super) trigger: RefCell<Trigger>,
    /// Asked for by hand, by a timer or by printing.
    pub(super) demanded: Cell<bool>,
    /// `None` until it has been measured.
    pub(super) near: Cell<Option<bool>>,
    pub(super) stayed: Cell<bool>,
    pub(super) on_screen: Cell<Option<bool>>,
    /// There is no observer to be had, so the content loads.
    pub(super) blind: Cell<bool>,
    root_polls: Cell<u8>,
    near_watch: Keyed<(Element, Spec, Scope)>,
    screen_watch: Keyed<(Element, Scope)>,
    root_timer: Keyed<u8>,
    delay: Keyed<Duration>,
    deadline: Keyed<Duration>,
    moment: Keyed<Trigger>,
}

impl Item {
    /// Forgets that the trigger has fired.
    pub(super) fn rearm(&self) {
        let watching = &self.watching;
        watching.demanded.set(false);
        watching.near.set(None);
        watching.stayed.set(false);
        watching.near_watch.clear();
        watching.delay.clear();
        watching.deadline.clear();
        watching.moment.clear();
    }

    pub(super) fn keep_watches(self: &Rc<Self>, live: bool) {
        let (watching, settings) = (&self.watching, self.settings());
        let needed = live && self.trigger() == Trigger::Near && !watching.demanded.get();
        let root = settings
            .options
            .root
            .as_ref()
            .map_or(Some(None), |root| root.resolve());
        let polls = watching.root_polls.get();
        let poll = (needed && root.is_none() && polls < ROOT_POLL.1).then_some(polls);
        watching
            .root_timer
            .keep(poll, |_| self.after(ROOT_POLL.0, Self::poll_root));

        let near_key = (needed && poll.is_none()).then(|| {
            let spec = Spec {
                root: root.flatten(),
                margin: self
                    .fixed_margin()
                    .unwrap_or_else(|| Margin::percent(ZONE_PERCENT)),
                ..Spec::default()
            };
            (self.target(), spec, settings.scope.clone())
        });
        watching.near_watch.keep(near_key, |(target, spec, scope)| {
            let subscription = self.watch(target, spec, scope, Self::set_near);
            watching.blind.set(subscription.is_none());
            Box::new(subscription)
        });

        // Every watched element costs the browser time in each frame, so far ones are watched only once.
        let near = needed && watching.near.get() == Some(true) && self.is_queued();
        if !near {
            watching.on_screen.set(None);
        }
        let screen_key = near.then(|| (self.target(), settings.scope.clone()));
        watching.screen_watch.keep(screen_key, |(target, scope)| {
            Box::new(
                self.watch(target, &Spec::default(), scope, |item, on_screen| {
                    item.watching.on_screen.set(Some(on_screen));
                    item.update_ticket();
                }),
            )
        });
    }

    pub(super) fn keep_timers(self: &Rc<Self>, live: bool) {
        let (watching, settings) = (&self.watching, self.settings());
        let waits = live && !watching.demanded.get();
        let delay = settings
            .options
            .delay
            .filter(|_| waits && watching.near.get() == Some(true));
        watching.delay.keep(delay, |delay| {
            self.after(*delay, |item| {
                item.watching.stayed.set(true);
                item.refresh();
            })
        });
        let deadline = settings.options.deadline.filter(|_| waits);
        watching
            .deadline
            .keep(deadline, |deadline| self.after(*deadline, Self::demand));
        let moment = Some(self.trigger())
            .filter(|trigger| waits && matches!(trigger, Trigger::Idle | Trigger::NextTick));
        watching.moment.keep(moment, |trigger| match trigger {
            Trigger::Idle => when_idle(self.later(Self::demand)),
            _ => self.after(Duration::ZERO, Self::demand),
        });
    }

    /// Joins the queue ahead of the observer's first report, if the element lies in the viewport and
    /// the scheduler is to decide. Returns `false` if it has no box yet, so that neither its place
    /// nor that of what follows can be trusted.
    pub(crate) fn glance(self: &Rc<Self>) -> bool {
        if !self.driver.has_box() {
            return false;
        }
        let unmeasured = self.watching.near_watch.is_kept() && self.watching.near.get().is_none();
        if unmeasured
            && self.fixed_margin().is_none()
            && is_in_viewport(&self.target(), &self.settings().scope)
        {
            self.set_near(true);
        }
        true
    }

    fn poll_root(self: &Rc<Self>) {
        let polls = self.watching.root_polls.get().saturating_add(1);
        self.watching.root_polls.set(polls);
        if polls == ROOT_POLL.1 {
            warn(
                "the `root` ref is still empty, so the viewport stands in for it; attach the ref to the scroller",
            );
        }
        self.refresh();
    }

    fn set_near(self: &Rc<Self>, near: bool) {
        let before = self.watching.near.replace(Some(near));
        // The first report of a far element changes nothing, unless a stage is waiting for it.
        if !near && before.is_none() && self.stage_hold.borrow().is_none() {
            return;
        }
        if !near {
            self.watching.stayed.set(false);
        }
        if near != before.unwrap_or(false) {
            self.emit(
                if near {
                    LoadEventKind::Enter
                } else {
                    LoadEventKind::Leave
                },
                None,
            );
        }
        self.refresh();
    }

    fn watch(
        self: &Rc<Self>,
        target: &Element,
        spec: &Spec,
        scope: &Scope,
        hear: fn(&Rc<Self>, bool),
    ) -> Option<Subscription> {
        let item = Rc::downgrade(self);
        let subscription = watch(target, spec, scope, move |entry| {
            if let Some(item) = item.upgrade() {
                hear(&item, entry.is_intersecting());
            }
        });
        subscription.inspect_err(|error| warn(error.message())).ok()
    }

    /// A call of `act` that does not keep the item alive.
    pub(super) fn later(self: &Rc<Self>, act: fn(&Rc<Self>)) -> impl Fn() + 'static {
        let item = Rc::downgrade(self);
        move || {
            if let Some(item) = item.upgrade() {
                act(&item);
            }
        }
    }

    pub(super) fn after(self: &Rc<Self>, delay: Duration, act: fn(&Rc<Self>)) -> Box<dyn Any> {
        Box::new(Timer::after(delay, self.later(act)))
    }
}
