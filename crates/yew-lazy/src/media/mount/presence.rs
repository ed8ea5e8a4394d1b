//! Follows a deferred section in and out of view, and unmounts it if its mode says so.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::Element;
use yew::platform::spawn_local;

use super::MountContent;
use super::footprint::Footprint;
use crate::clock::{Timer, window};
use crate::load::item::Item;
use crate::load::{LoadOptions, LoadState, Trigger, page};
use crate::observe::{Scope, Spec, Subscription, watch};

/// How long a [`LazyMount`](crate::LazyMount) keeps its children.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MountMode {
    /// For good.
    #[default]
    Once,
    /// Until it leaves its margin, and again when it returns, whatever the first trigger was.
    /// The children lose their state, and the element keeps its size. They stay while they have
    /// focus, during printing, and for crawlers.
    WhileVisible,
}

impl MountMode {
    /// Changes `options` for a section that has left once: only its return may mount it again.
    pub(crate) fn await_return(self, options: &mut LoadOptions) {
        if self == Self::WhileVisible && options.trigger != Some(Trigger::Never) {
            (options.trigger, options.deadline) = (Some(Trigger::Near), None);
        }
    }
}

type WatchKey = (Spec, Scope);

pub(super) struct Presence {
    item: Weak<Item>,
    footprint: Rc<Footprint>,
    content: RefCell<Rc<MountContent>>,
    watch: RefCell<Option<(WatchKey, Option<Subscription>)>>,
    near: Cell<bool>,
    /// It has left since it began to load. One that was loaded from afar, as for printing, has
    /// not, and stays.
    left: Cell<bool>,
    /// Held while focus or printing keeps it mounted.
    reprieve: Cell<Option<[EventListener; 3]>>,
    timer: Cell<Option<Timer>>,
}

impl Presence {
    pub(super) fn new(
        item: Weak<Item>,
        footprint: Rc<Footprint>,
        content: Rc<MountContent>,
    ) -> Rc<Self> {
        Rc::new(Self {
            item,
            footprint,
            content: RefCell::new(content),
            watch: RefCell::default(),
            near: Cell::new(false),
            left: Cell::new(false),
            reprieve: Cell::new(None),
            timer: Cell::new(None),
        })
    }

    /// Brings the watch in line with a new state or render.
    pub(super) fn keep(self: &Rc<Self>, state: LoadState, content: Rc<MountContent>) {
        let wanted = content.mode == MountMode::WhileVisible || content.on_visibility.is_some();
        self.content.replace(content);
        let Some(item) = self.item.upgrade() else {
            return;
        };
        let key = wanted.then(|| watch_key(&item, state)).flatten();
        if self.watch.borrow().as_ref().map(|(key, _)| key) != key.as_ref() {
            self.watch.replace(key.map(|(spec, scope)| {
                let this = Rc::downgrade(self);
                let subscription = watch(item.element(), &spec, &scope, move |entry| {
                    if let Some(this) = this.upgrade() {
                        this.set_near(entry.is_intersecting());
                    }
                });
                ((spec, scope), subscription.ok())
            }));
        }
        if state == LoadState::Idle {
            self.left.set(false);
        } else if self.left.get() {
            // Not at once: the item is in the middle of a step.
            let review = self.later(Self::review);
            spawn_local(async move { review() });
        }
    }

    fn set_near(self: &Rc<Self>, near: bool) {
        if self.near.replace(near) == near {
            return;
        }
        let begun = self
            .item
            .upgrade()
            .is_some_and(|item| item.state() != LoadState::Idle);
        self.left.set(begun && !near);
        let on_visibility = self.content.borrow().on_visibility.clone();
        if let Some(on_visibility) = on_visibility {
            on_visibility.emit(near);
        }
        self.review();
    }

    /// Unmounts the children if they have left and nothing keeps them.
    fn review(self: &Rc<Self>) {
        self.reprieve.take();
        let Some(item) = self.item.upgrade() else {
            return;
        };
        let (content, settings) = (self.content.borrow().clone(), item.settings());
        let unmounts = content.mode == MountMode::WhileVisible && !settings.crawler;
        let closed = settings.hub.chain().any(|hub| hub.closed.get());
        if !unmounts || closed || !self.left.get() || !item.state().is_settled() {
            return;
        }
        if page::is_printing() || has_focus(item.element()) {
            return self.reprieve.set(self.await_release());
        }
        self.left.set(false);
        self.footprint.hold(item.element());
        content.has_left.set(true);
        let mut settings = Rc::unwrap_or_clone(settings);
        content.mode.await_return(&mut settings.options);
        item.update(settings, false);
        item.reset();
    }

    fn await_release(self: &Rc<Self>) -> Option<[EventListener; 3]> {
        let window = window()?;
        // Focus that leaves a frame fires no `focusout` here.
        Some(["focusin", "focusout", "afterprint"].map(|name| {
            // Focus is nowhere during `focusout`, so look once it has arrived.
            let soon = self.later(|this| {
                let timer = Timer::after(Duration::ZERO, this.later(Self::review));
                this.timer.set(Some(timer));
            });
            let capture = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&window, name, capture, move |_| soon())
        }))
    }

    fn later(self: &Rc<Self>, act: fn(&Rc<Self>)) -> impl Fn() + 'static {
        let this = Rc::downgrade(self);
        move || {
            if let Some(this) = this.upgrade() {
                act(&this);
            }
        }
    }
}

/// What to watch against. The margin is no narrower than the one that mounts the section.
fn watch_key(item: &Item, state: LoadState) -> Option<WatchKey> {
    let settings = item.settings();
    let options = &settings.options;
    let root = options
        .root
        .as_ref()
        .map_or(Some(None), |root| root.resolve());
    let spec = Spec {
        // A ref that is still empty once the load has begun has been given up on.
        root: root.or((state != LoadState::Idle).then_some(None))?,
        margin: options.fixed_margin(),
        ..Spec::default()
    };
    Some((spec, settings.scope.clone()))
}

fn has_focus(element: &Element) -> bool {
    // The first holds while the window is in the background, the second in a shadow tree.
    let active = element
        .owner_document()
        .and_then(|document| document.active_element());
    element.contains(active.as_deref()) || element.matches(":focus-within").unwrap_or(false)
}
