//! Whether an item is wanted: its trigger, its observers and timers, its stage and the pause.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use web_sys::Element;

use super::Item;
use crate::clock::Timer;
use crate::error::warn;
use crate::load::event::LoadEventKind;
use crate::load::idle::when_idle;
use crate::load::machine::Input;
use crate::load::page;
use crate::load::scheduler::{Claim, ZONE_PERCENT};
use crate::load::trigger::Trigger;
use crate::observe::{Margin, Scope, Spec, Subscription, watch};

/// How often, and how many times, to look whether a root's ref has been filled. A ref notifies nobody.
const ROOT_POLL: (Duration, u8) = (Duration::from_millis(100), 30);

/// A resource that is made again only when what it was made for changes.
struct Keyed<K>(RefCell<Option<(K, Box<dyn Any>)>>);

impl<K> Default for Keyed<K> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<K: PartialEq> Keyed<K> {
    fn keep(&self, key: Option<K>, make: impl FnOnce(&K) -> Box<dyn Any>) {
        if self.0.borrow().as_ref().map(|(old, _)| old) != key.as_ref() {
            let made = key.map(|key| {
                let resource = make(&key);
                (key, resource)
            });
            self.0.replace(made);
        }
    }

    fn clear(&self) {
        self.0.take();
    }
}

#[derive(Default)]
pub(super) struct Watching {
    trigger: RefCell<Trigger>,
    /// Asked for by hand, by a timer or by printing.
    pub(super) demanded: Cell<bool>,
    /// `None` until it has been measured.
    near: Cell<Option<bool>>,
    stayed: Cell<bool>,
    pub(super) on_screen: Cell<Option<bool>>,
    /// There is no observer to be had, so the content loads.
    blind: Cell<bool>,
    root_polls: Cell<u8>,
    near_watch: Keyed<(Element, Spec, Scope)>,
    screen_watch: Keyed<(Element, Scope)>,
    root_timer: Keyed<u8>,
    delay: Keyed<Duration>,
    deadline: Keyed<Duration>,
    moment: Keyed<Trigger>,
}

impl Item {
    pub(super) fn choose_trigger(&self) {
        let settings = self.settings();
        let chosen = settings
            .options
            .trigger
            .as_ref()
            .map(|trigger| trigger.settle(&self.element));
        let trigger = match chosen.unwrap_or_default() {
            Trigger::Near | Trigger::Idle | Trigger::Native if settings.crawler => Trigger::Eager,
            Trigger::Native
                if !self.driver.traits().native || settings.options.loader.is_some() =>
            {
                Trigger::Near
            }
            trigger => trigger,
        };
        self.watching.trigger.replace(trigger);
    }

    pub(super) fn trigger(&self) -> Trigger {
        self.watching.trigger.borrow().clone()
    }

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

    /// Whether anything is left to load.
    fn is_live(&self) -> bool {
        !self.state().is_settled()
            && !self.is_closed()
            && self.trigger() != Trigger::Never
            && self.has_content()
    }

    /// Whether the trigger has fired, and the load has yet to settle.
    pub(crate) fn is_due(&self) -> bool {
        self.claim().is_some()
    }

    /// The load's standing in the queue, if it is due.
    pub(super) fn claim(&self) -> Option<Claim> {
        let watching = &self.watching;
        let waited = watching.stayed.get() || self.settings().options.delay.is_none();
        match self.trigger() {
            _ if !self.is_live() => None,
            Trigger::Priority => Some(Claim::Priority),
            _ if watching.demanded.get() => Some(Claim::Demanded),
            Trigger::Eager | Trigger::Native => Some(Claim::Demanded),
            Trigger::Near if watching.blind.get() => Some(Claim::Demanded),
            Trigger::Near if watching.near.get() == Some(true) && waited => {
                match self.fixed_margin() {
                    Some(_) => Some(Claim::Near),
                    None => Some(Claim::Adaptive),
                }
            }
            _ => None,
        }
    }

    /// The margin within which everything loads. Without one, the scheduler decides.
    fn fixed_margin(&self) -> Option<Margin> {
        let settings = self.settings();
        let options = &settings.options;
        let own = options
            .margin
            .clone()
            .filter(|margin| margin.problem().is_none());
        // A stage must not wait for a load that the scheduler may never start.
        let needs_one =
            options.stage.is_some() || options.root.is_some() || !self.driver.traits().queued;
        own.or_else(|| options.delay.map(|_| Margin::default()))
            .or_else(|| needs_one.then(|| Margin::percent(50.0)))
    }

    pub(super) fn is_held_back(&self) -> bool {
        let settings = self.settings();
        let paused =
            !self.watching.demanded.get() && settings.hub.chain().any(|hub| hub.paused.get());
        let early = settings
            .options
            .stage
            .is_some_and(|stage| !settings.hub.is_open(stage));
        (paused || early) && !page::is_printing()
    }

    /// Brings observers, timers, the stage and the machine in line with how things stand.
    pub(crate) fn refresh(self: &Rc<Self>) {
        let live = self.is_live();
        if self.state().is_settled() {
            self.rearm();
        }
        self.keep_watches(live);
        self.keep_timers(live);
        let due = self.is_due();
        self.keep_stage(live, due);
        if due && !self.is_held_back() {
            self.feed(Input::Want);
        } else {
            let abort = !live || (!due && self.is_cancellable());
            self.feed(Input::Unwant { abort });
        }
        self.update_ticket();
        if self.is_closed() {
            self.run.end_waits();
            self.hub().changed();
        }
    }

    fn keep_stage(&self, live: bool, due: bool) {
        let settings = self.settings();
        let holds = match self.trigger() {
            // The browser may never start it.
            Trigger::Native => due && self.watching.demanded.get(),
            Trigger::Near => due || (live && self.watching.near.get() != Some(false)),
            Trigger::NextTick => live,
            _ => due,
        };
        let stage = settings.options.stage.filter(|_| holds);
        if self.stage_hold.borrow().as_ref().map(|hold| hold.stage) != stage {
            self.stage_hold
                .replace(stage.map(|stage| settings.hub.hold(stage)));
        }
    }

    fn keep_watches(self: &Rc<Self>, live: bool) {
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
        let near = needed && watching.near.get() == Some(true) && self.driver.traits().queued;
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

    fn keep_timers(self: &Rc<Self>, live: bool) {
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
        if !near {
            self.watching.stayed.set(false);
        }
        if near != before.unwrap_or(false) {
            self.emit(
                if near {
                    LoadEventKind::Enter
                } else {
                    LoadEventKind::Exit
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
