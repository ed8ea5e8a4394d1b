//! An element in a group, which is watched only while it could be in view.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use web_sys::Element;

use super::gate::Gate;
use crate::observe::entry::Details;
use crate::observe::watch::{Listener, ungrouped};
use crate::observe::{Entry, Rect, Spec, Subscription};

pub(super) struct Member {
    pub gate: Rc<Gate>,
    element: Element,
    spec: Spec,
    listener: Listener,
    /// Whether the last entry intersected; `None` before the first.
    inside: Cell<Option<bool>>,
    watch: RefCell<Option<Subscription>>,
}

impl Member {
    pub fn new(gate: Rc<Gate>, element: &Element, spec: &Spec, listener: Listener) -> Rc<Self> {
        Rc::new(Self {
            gate,
            element: element.clone(),
            spec: spec.clone(),
            listener,
            inside: Cell::new(None),
            watch: RefCell::default(),
        })
    }

    /// The group is near.
    pub fn wake(self: &Rc<Self>) {
        if self.watch.borrow().is_some() {
            return;
        }
        let member = Rc::downgrade(self);
        let listener = Rc::new(move |entry: &Entry| {
            if let Some(member) = member.upgrade() {
                member.receive(entry);
            }
        });
        // The gate's own watch has shown that this detector works.
        let watch = ungrouped(&self.element, &self.spec, &self.gate.scope, listener);
        self.watch.replace(watch.ok());
    }

    /// The group is far, as `group` found. A member that is still inside reports its own exit.
    pub fn rest(&self, group: &Entry) {
        match self.inside.get() {
            Some(true) => {}
            Some(false) => drop(self.watch.take()),
            None => {
                let far = Far {
                    element: self.element.clone(),
                    group: group.clone(),
                    bounds: OnceCell::new(),
                };
                self.receive(&Entry::new(None, far));
            }
        }
    }

    fn receive(&self, entry: &Entry) {
        let inside = entry.is_intersecting();
        if !inside && self.gate.is_open() != Some(true) {
            self.watch.take();
        }
        // Waking starts a new watch, whose first "out" would not have come without the group.
        if self.inside.replace(Some(inside)) != Some(false) || inside {
            (self.listener)(entry);
        }
    }
}

/// The first entry of a member of a far group. It is measured only if somebody asks.
struct Far {
    element: Element,
    group: Entry,
    bounds: OnceCell<Rect>,
}

impl Details for Far {
    fn target(&self) -> Option<Element> {
        Some(self.element.clone())
    }

    /// Where the member was when the group was measured, however far both have scrolled since.
    fn bounds(&self) -> Rect {
        *self.bounds.get_or_init(|| {
            let (mut bounds, then) = (Rect::of(&self.element), self.group.bounds());
            if let Some(group) = self.group.element().filter(|_| bounds != Rect::default()) {
                let now = Rect::of(&group);
                bounds.x += then.x - now.x;
                bounds.y += then.y - now.y;
            }
            bounds
        })
    }

    fn intersection(&self) -> Rect {
        Rect::default()
    }

    fn root_bounds(&self) -> Option<Rect> {
        self.group.root_bounds()
    }

    fn time(&self) -> f64 {
        self.group.time()
    }
}
