//! Follows one element, and tells the user what it finds.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use web_sys::Element;
use yew::Callback;

use super::flicker::on_disturbance;
use super::target::Target;
use super::{Facet, InViewOptions, ViewState, Visibility};
use crate::clock::now;
use crate::error::warn;
use crate::observe::{Entry, Scope};

pub(crate) struct Tracker {
    target: RefCell<Target>,
    /// The facets that have been read, as bits. A change in any other causes no render.
    read: Cell<u8>,
    revision: Cell<u32>,
    render: Box<dyn Fn()>,
}

/// Stops its tracker when dropped, whoever still holds that.
pub(crate) struct Owner(pub Rc<Tracker>);

impl Drop for Owner {
    fn drop(&mut self) {
        let mut target = self.0.target.take();
        std::mem::swap(&mut target.state, &mut self.0.target.borrow_mut().state);
    }
}

impl Tracker {
    /// Follows `element`, or else the ref in the options. Calls `render` when what was read changes.
    pub fn start(element: Option<Element>, render: impl Fn() + 'static) -> Owner {
        Owner(Rc::new(Self {
            target: RefCell::new(Target::new(element)),
            read: Cell::new(0),
            revision: Cell::new(0),
            render: Box::new(render),
        }))
    }

    pub fn read(&self, facet: Facet) -> Visibility {
        self.read.set(self.read.get() | facet as u8);
        self.target.borrow().state.visibility.clone()
    }

    /// Changes whenever a facet that has been read does.
    pub fn revision(&self) -> u32 {
        self.revision.get()
    }

    /// Whether the element is in view only because it cannot be watched.
    pub fn has_failed_open(&self) -> bool {
        self.target.borrow().problem.is_some()
    }

    pub fn set_initial(&self, initial: bool) {
        self.target.borrow_mut().state.visibility.initial = initial;
    }

    pub fn configure(self: &Rc<Self>, options: InViewOptions, scope: Scope) {
        self.set_initial(options.initial);
        let mut target = self.target.borrow_mut();
        // The old callbacks may own anything, so they are dropped with nothing borrowed.
        let old = std::mem::replace(&mut target.options, options);
        target.scope = scope;
        drop(target);
        drop(old);
        self.change(&|_| {});
    }

    pub fn set_paused(self: &Rc<Self>, paused: bool) {
        self.change(&|target| target.paused = paused);
    }

    pub fn reset(self: &Rc<Self>) {
        self.change(&|target| {
            target.state.reset();
            target.unwatch();
            target.problem = None;
        });
    }

    pub(super) fn receive(self: &Rc<Self>, entry: &Entry) {
        self.change(&|target| {
            // The ref may just have been found on another element, which the entry is not about.
            if target.watching.is_none() {
                return;
            }
            let inside = entry.reaches(target.options.least()) && !entry.is_occluded();
            let flips = inside != target.state.has_entered();
            let hold = flips && target.flicker.is_loop(entry) && !inside;
            target.held = hold.then(|| {
                warn("an element's reveal moves it out of view; animate a child of it instead");
                let tracker = Rc::downgrade(self);
                on_disturbance(Rc::new(move || with(&tracker, &Target::unwatch)))
            });
            target.state.measure(entry, inside || hold, now);
        });
    }

    /// Makes a change, brings the watch and timer into line with it, then tells the user.
    fn change(self: &Rc<Self>, change: &dyn Fn(&mut Target)) {
        let mut target = self.target.borrow_mut();
        let before = target.state.visibility.clone();
        let problem_before = target.problem.clone();
        target.follow_ref();
        let had_entered = target.state.has_entered();
        change(&mut target);
        target.align(&Rc::downgrade(self));
        let after = target.state.visibility.clone();
        let entered = target.state.has_entered() && !had_entered;
        let problem = (target.problem.clone()).filter(|_| target.problem != problem_before);
        drop(target);

        if before.changes(&after) & self.read.get() != 0 {
            self.revision.set(self.revision.get().wrapping_add(1));
            (self.render)();
        }
        if let Some(problem) = problem {
            self.emit(|options| &options.on_error, problem);
        }
        if entered {
            self.emit(|options| &options.on_enter, after.clone());
        } else if (before.state, after.state) == (ViewState::In, ViewState::Out) {
            self.emit(|options| &options.on_leave, after.clone());
        }
        if after != before && after.entry.is_some() {
            self.emit(|options| &options.on_report, after);
        }
    }

    fn emit<T>(&self, pick: fn(&InViewOptions) -> &Option<Callback<T>>, value: T) {
        let callback = pick(&self.target.borrow().options).clone();
        if let Some(callback) = callback {
            callback.emit(value);
        }
    }
}

pub(super) fn with(tracker: &Weak<Tracker>, change: &dyn Fn(&mut Target)) {
    if let Some(tracker) = tracker.upgrade() {
        tracker.change(change);
    }
}
