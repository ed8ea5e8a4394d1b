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
use crate::load::before_paint::{self, Candidate};
use crate::load::event::LoadEventKind;
use crate::load::idle::when_idle;
use crate::load::page;
use crate::load::trigger::Trigger;
use crate::observe::{Margin, Rect, Root, Scope, Spec, Subscription, is_in_view_now, watch};
use crate::schedule::{ZONE_PERCENT, reach_percent};

/// How often, and how many times, to look whether a root's ref has been filled. A ref notifies nobody.
const ROOT_POLL: (Duration, u8) = (Duration::from_millis(100), 30);

/// How far ahead a placeholder is made, in percent of the screen. It takes one frame, in which few scrolls cover that.
const PREVIEW_PERCENT: f32 = 50.0;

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
    reach_watch: Keyed<(Element, Scope)>,
    preview_watch: Keyed<Scope>,
    /// If it is found on screen before the next paint, it counts as near.
    loads_before_paint: Cell<bool>,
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
        let far = needed && self.fixed_margin().is_none() && watching.near.get() != Some(true);
        self.keep_preview_watch(far);

        // Every watched element costs the browser time in each frame, so far ones are watched only once.
        let near = needed && watching.near.get() == Some(true) && self.is_queued();
        if !near {
            watching.on_screen.set(None);
        }
        let screen_key = near.then(|| (self.target(), settings.scope.clone()));
        let adaptive = near && self.fixed_margin().is_none();
        self.keep_reach_watch(screen_key.clone().filter(|_| adaptive));
        watching.screen_watch.keep(screen_key, |(target, scope)| {
            Box::new(
                self.watch(target, &Spec::default(), scope, |item, on_screen| {
                    item.watching.on_screen.set(Some(on_screen));
                    item.update_ticket();
                    item.show_progress();
                }),
            )
        });
        self.show_progress();
    }

    /// Has the scheduler look again when the element comes within reach, whatever moved it.
    fn keep_reach_watch(self: &Rc<Self>, key: Option<(Element, Scope)>) {
        self.watching.reach_watch.keep(key, |(target, scope)| {
            let reach = Spec {
                margin: Margin::percent(reach_percent()),
                ..Spec::default()
            };
            Box::new(self.watch(target, &reach, scope, |item, within| {
                if within {
                    item.update_ticket();
                }
            }))
        });
    }

    /// Lets the content show as it arrives, unless an observer will tell when it comes on screen.
    pub(super) fn show_progress(&self) {
        if !self.watching.screen_watch.is_kept() || self.watching.on_screen.get() == Some(true) {
            self.driver.show_progress();
        }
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

    /// A placeholder is made half a screen ahead, whatever sets the load off. What is known to be `far` needs no second watch.
    fn keep_preview_watch(self: &Rc<Self>, far: bool) {
        if self.watching.blind.get() || page::is_printing() {
            self.show_preview();
        }
        let needed = !far && self.is_mounted() && self.awaits_preview();
        let key = needed.then(|| self.settings().scope.clone());
        self.watching.preview_watch.keep(key, |scope| {
            let zone = Spec {
                margin: Margin::percent(PREVIEW_PERCENT),
                ..Spec::default()
            };
            let subscription = self.watch(&self.element, &zone, scope, |item, near| {
                if near {
                    item.show_preview();
                    item.watching.preview_watch.clear();
                }
            });
            if subscription.is_none() {
                self.show_preview();
            }
            Box::new(subscription)
        });
    }

    /// If the element is on screen, has its placeholder there in the next paint. With `load`, it then also joins the
    /// queue ahead of the observer's first report.
    pub(crate) fn look_before_paint(self: &Rc<Self>, load: bool) {
        let load = load && self.is_unmeasured();
        if load {
            self.watching.loads_before_paint.set(true);
        }
        if load || self.awaits_preview() {
            before_paint::request(Rc::<Self>::downgrade(self));
        }
    }

    fn is_unmeasured(&self) -> bool {
        self.watching.near_watch.is_kept() && self.watching.near.get().is_none()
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
        if near {
            self.look_before_paint(false);
        }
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

impl Candidate for Item {
    fn is_on_screen(&self, viewport: &Rect) -> bool {
        let (target, settings, watching) = (self.target(), self.settings(), &self.watching);
        // Whatever clips it, which takes longer to find out.
        let bounds = Rect::of(&target);
        let on_screen = bounds != Rect::default() && bounds.overlap(viewport).is_some();
        let is_near = || {
            let root = settings.options.root.as_ref().and_then(Root::resolve);
            let spec = Spec {
                root: root.flatten(),
                margin: self.fixed_margin().unwrap_or_default(),
                ..Spec::default()
            };
            is_in_view_now(&target, &spec, &settings.scope)
        };
        if on_screen && self.awaits_preview() {
            // Now, while the styles are up to date.
            self.look.placement(&self.element);
        }
        let loads = watching.loads_before_paint.get() && on_screen && is_near();
        watching.loads_before_paint.set(loads);
        on_screen
    }

    fn found_on_screen(self: Rc<Self>) {
        self.show_preview();
        self.watching.preview_watch.clear();
        if self.watching.loads_before_paint.take() && self.is_unmeasured() {
            self.set_near(true);
        }
    }
}
