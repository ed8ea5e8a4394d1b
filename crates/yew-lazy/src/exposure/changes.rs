//! Tells on-screen trackers of the changes that IntersectionObserver does not report: the tab
//! hiding, printing, and an element being hidden, shown, resized or played in place.
//!
//! Listeners and observers are shared, and exist only while a tracker holds them.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::thread::LocalKey;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, EventTarget, MediaQueryList, MutationObserver, MutationObserverInit, ResizeObserver,
};

use super::ExposureTracker;
use super::dwell::Sight;
use crate::clock::window;

/// Events after which style may differ although no node or attribute changed.
const RESTYLE_EVENTS: [&str; 9] = [
    "animationend",
    "animationstart",
    "change",
    "focusin",
    "load",
    "pointerover",
    "resize",
    "transitionend",
    "transitionstart",
];
const PLAYBACK_EVENTS: [&str; 7] = [
    "emptied", "ended", "pause", "playing", "seeked", "seeking", "waiting",
];

thread_local! {
    static TAB: RefCell<Weak<Tab>> = const { RefCell::new(Weak::new()) };
    static LAYOUT: RefCell<Weak<LayoutWatch>> = const { RefCell::new(Weak::new()) };
    static ON_SCREEN: RefCell<Vec<(Weak<ExposureTracker>, Element)>> = const { RefCell::new(Vec::new()) };
}

fn shared<T>(slot: &'static LocalKey<RefCell<Weak<T>>>, make: fn() -> Option<T>) -> Option<Rc<T>> {
    slot.with_borrow(Weak::upgrade).or_else(|| {
        let made = Rc::new(make()?);
        slot.set(Rc::downgrade(&made));
        Some(made)
    })
}

fn capture(target: &EventTarget, name: &'static str, call: fn()) -> EventListener {
    let options = EventListenerOptions::run_in_capture_phase();
    EventListener::new_with_options(target, name, options, move |_| call())
}

fn refresh() {
    for (tracker, _) in ON_SCREEN.with_borrow(Vec::clone) {
        if let Some(tracker) = tracker.upgrade() {
            tracker.refresh();
        }
    }
}

/// Refreshes before the next paint, when layout is due anyway.
pub(super) fn refresh_soon() {
    let layout = LAYOUT.with_borrow(Weak::upgrade);
    if let (Some(layout), Some(window)) = (layout, window())
        && layout.frame.get().is_none()
    {
        let frame = window.request_animation_frame(layout.on_frame.as_ref().unchecked_ref());
        layout.frame.set(frame.ok());
    }
}

/// Knows whether anybody can be looking at the page.
pub(super) struct Tab {
    /// What the last event of printing or of leaving the page allows.
    allows: Cell<Sight>,
    print: Option<MediaQueryList>,
    _listeners: Vec<EventListener>,
}

impl Tab {
    pub(super) fn shared() -> Option<Rc<Self>> {
        shared(&TAB, || {
            let window = window()?;
            let print = window.match_media("print").ok().flatten();
            let mut listeners = vec![
                capture(&window, "pagehide", || Self::allow(Sight::Gone)),
                capture(&window, "pageshow", || Self::allow(Sight::Seen)),
                capture(&window, "beforeprint", || Self::allow(Sight::Present)),
                capture(&window, "afterprint", || Self::allow(Sight::Seen)),
                capture(&window, "visibilitychange", refresh),
            ];
            listeners.extend(print.iter().map(|print| capture(print, "change", refresh)));
            Some(Self {
                allows: Cell::new(Sight::Seen),
                print,
                _listeners: listeners,
            })
        })
    }

    fn allow(sight: Sight) {
        if let Some(tab) = TAB.with_borrow(Weak::upgrade) {
            tab.allows.set(sight);
            refresh();
        }
    }

    /// The best that any element can stand now.
    pub(super) fn sight(&self) -> Sight {
        let document = window().and_then(|window| window.document());
        let unattended = document.is_none_or(|document| document.hidden())
            || self.print.as_ref().is_some_and(MediaQueryList::matches);
        let most = if unattended {
            Sight::Present
        } else {
            Sight::Seen
        };
        self.allows.get().min(most)
    }
}

struct LayoutWatch {
    mutations: MutationObserver,
    /// Missing before Safari 13.1. It need not be optional once those versions are unsupported.
    sizes: Option<ResizeObserver>,
    frame: Cell<Option<i32>>,
    on_frame: Closure<dyn Fn()>,
    _on_change: Closure<dyn Fn()>,
    _listeners: [EventListener; RESTYLE_EVENTS.len()],
}

impl LayoutWatch {
    fn new() -> Option<Self> {
        let window = window()?;
        let document = window.document()?;
        let on_change = Closure::<dyn Fn()>::new(refresh_soon);
        let mutations = MutationObserver::new(on_change.as_ref().unchecked_ref()).ok()?;
        let everything = MutationObserverInit::new();
        everything.set_attributes(true);
        everything.set_child_list(true);
        everything.set_subtree(true);
        let _ = mutations.observe_with_options(&document, &everything);
        Some(Self {
            mutations,
            sizes: ResizeObserver::new(on_change.as_ref().unchecked_ref()).ok(),
            frame: Cell::new(None),
            on_frame: Closure::new(|| {
                if let Some(layout) = LAYOUT.with_borrow(Weak::upgrade) {
                    layout.frame.set(None);
                }
                refresh();
            }),
            _on_change: on_change,
            // A style sheet's `load` goes no further out than the document.
            _listeners: RESTYLE_EVENTS.map(|name| match name {
                "load" => capture(&document, name, refresh_soon),
                _ => capture(&window, name, refresh_soon),
            }),
        })
    }
}

impl Drop for LayoutWatch {
    fn drop(&mut self) {
        self.mutations.disconnect();
        if let Some(sizes) = &self.sizes {
            sizes.disconnect();
        }
        if let (Some(frame), Some(window)) = (self.frame.get(), window()) {
            let _ = window.cancel_animation_frame(frame);
        }
    }
}

/// Keeps one tracker refreshed until it is dropped.
pub(super) struct ChangeWatch {
    tracker: Weak<ExposureTracker>,
    element: Element,
    layout: Option<Rc<LayoutWatch>>,
    _playback: Option<[EventListener; PLAYBACK_EVENTS.len()]>,
}

impl ChangeWatch {
    pub(super) fn new(tracker: Weak<ExposureTracker>, element: &Element, playback: bool) -> Self {
        ON_SCREEN.with_borrow_mut(|all| all.push((tracker.clone(), element.clone())));
        let watch = Self {
            tracker,
            element: element.clone(),
            layout: shared(&LAYOUT, LayoutWatch::new),
            _playback: playback
                .then(|| PLAYBACK_EVENTS.map(|name| capture(element, name, refresh))),
        };
        if let Some(sizes) = watch.sizes() {
            sizes.observe(element);
        }
        watch
    }

    fn sizes(&self) -> Option<&ResizeObserver> {
        self.layout.as_ref()?.sizes.as_ref()
    }
}

impl Drop for ChangeWatch {
    fn drop(&mut self) {
        let last = ON_SCREEN.with_borrow_mut(|all| {
            all.retain(|(tracker, _)| !tracker.ptr_eq(&self.tracker));
            all.iter().all(|(_, element)| *element != self.element)
        });
        if let Some(sizes) = self.sizes().filter(|_| last) {
            sizes.unobserve(&self.element);
        }
    }
}
