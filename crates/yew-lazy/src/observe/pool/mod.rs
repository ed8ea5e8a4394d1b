//! One `IntersectionObserver` for all the elements that are watched in the same way.

mod animations;
mod native;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use js_sys::Array;
use slab::Slab;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry};

use super::bindings::{KeyMap, NativeObserver};
use super::watch::Listener;
use super::{Entry, Spec, Subscription};
use crate::clock::Timer;
use crate::error::{Error, ErrorKind};

/// How often the layout is read while an animation moves a watched element.
const NUDGE: Duration = Duration::from_millis(150);

thread_local! {
    static POOL: RefCell<Vec<Weak<Observer>>> = const { RefCell::new(Vec::new()) };
}

/// The listeners of one element. Their subscriptions own them.
type Listeners = Vec<Weak<dyn Fn(&Entry)>>;

/// Lives as long as a subscription to it does.
struct Observer {
    spec: Spec,
    native: NativeObserver,
    /// From an element to its key in `targets`.
    keys: KeyMap,
    targets: RefCell<Slab<Listeners>>,
    /// Whether an element has joined since the last entries.
    joined: Cell<bool>,
    nudge: RefCell<Option<Timer>>,
    _callback: Closure<dyn Fn(Array)>,
}

impl Observer {
    fn shared(spec: &Spec) -> Option<Rc<Self>> {
        POOL.with_borrow_mut(|pool| {
            let mut alive = pool.iter().filter_map(Weak::upgrade);
            alive.find(|observer| observer.spec == *spec).or_else(|| {
                let observer = Self::new(spec)?;
                pool.retain(|observer| observer.strong_count() > 0);
                pool.push(Rc::downgrade(&observer));
                Some(observer)
            })
        })
    }

    fn new(spec: &Spec) -> Option<Rc<Self>> {
        let link = Rc::new(RefCell::new(Weak::<Self>::new()));
        let callback = Closure::<dyn Fn(Array)>::new({
            let link = link.clone();
            move |entries| {
                let observer = link.borrow().upgrade();
                if let Some(observer) = observer {
                    observer.deliver(&entries);
                }
            }
        });
        let observer = Rc::new(Self {
            spec: spec.clone(),
            native: NativeObserver::new(callback.as_ref(), &native::options(spec))?,
            keys: KeyMap::new(),
            targets: RefCell::default(),
            joined: Cell::new(false),
            nudge: RefCell::default(),
            _callback: callback,
        });
        link.replace(Rc::downgrade(&observer));
        Some(observer)
    }

    /// Keeps entries coming for as long as an animation moves a watched element.
    fn nudge(self: &Rc<Self>) {
        let timer = animations::moving(&self.keys).map(|element| {
            element.get_bounding_client_rect();
            let observer = Rc::downgrade(self);
            Timer::after(NUDGE, move || {
                observer.upgrade().iter().for_each(Self::nudge)
            })
        });
        self.nudge.replace(timer);
    }

    fn deliver(self: &Rc<Self>, entries: &Array) {
        if self.joined.take() && self.nudge.borrow().is_none() {
            self.nudge();
        }
        for raw in entries.iter() {
            let raw: IntersectionObserverEntry = raw.unchecked_into();
            // An entry can arrive after its element was unobserved.
            let key = self.keys.get(&raw.target());
            let listeners = key.and_then(|key| self.targets.borrow().get(key).cloned());
            let entry = native::entry(raw, self.spec.occlusion);
            for listener in listeners.unwrap_or_default() {
                if let Some(listener) = listener.upgrade() {
                    listener(&entry);
                }
            }
        }
    }
}

impl Drop for Observer {
    fn drop(&mut self) {
        // By the standard, entries queued before `disconnect` would still reach the freed callback.
        self.native
            .unchecked_ref::<IntersectionObserver>()
            .take_records();
        self.native.disconnect();
    }
}

struct Guard {
    observer: Rc<Observer>,
    element: Element,
    key: usize,
    listener: Listener,
}

impl Drop for Guard {
    fn drop(&mut self) {
        let mut targets = self.observer.targets.borrow_mut();
        let Some(listeners) = targets.get_mut(self.key) else {
            return;
        };
        let ours = Rc::downgrade(&self.listener);
        listeners.retain(|listener| !listener.ptr_eq(&ours));
        if listeners.is_empty() {
            targets.try_remove(self.key);
            self.observer.keys.delete(&self.element);
            self.observer.native.unobserve(&self.element);
        }
    }
}

pub(super) fn watch(
    element: &Element,
    spec: &Spec,
    listener: Listener,
) -> Result<Subscription, Error> {
    let observer = Observer::shared(spec).ok_or_else(|| {
        Error::new(
            ErrorKind::Unsupported,
            "IntersectionObserver is missing, so nothing is deferred; use ScrollDetector::new()",
        )
    })?;
    let mut targets = observer.targets.borrow_mut();
    let key = if let Some(key) = observer.keys.get(element) {
        // A second `observe` sends nothing. Starting afresh gets the newcomer a current entry.
        observer.native.unobserve(element);
        key
    } else {
        let key = targets.insert(Vec::with_capacity(1));
        observer.keys.set(element, key);
        key
    };
    if let Some(listeners) = targets.get_mut(key) {
        listeners.push(Rc::downgrade(&listener));
    }
    drop(targets);
    observer.joined.set(true);
    observer.native.observe(element);
    Ok(Subscription::new(Guard {
        observer,
        element: element.clone(),
        key,
        listener,
    }))
}
