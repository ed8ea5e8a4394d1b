//! Keeps the right watch and timer running for a tracker's element.

use std::any::Any;
use std::rc::Weak;
use std::time::Duration;

use web_sys::Element;

use super::InViewOptions;
use super::flicker::Flicker;
use super::state::State;
use super::tracker::{Tracker, with};
use crate::clock::{Timer, now};
use crate::error::{Error, warn};
use crate::observe::entry::Measured;
use crate::observe::{Entry, Scope, Spec, Subscription, watch};

/// How often an unfilled root is looked for, at doubling intervals: about 8 s in all.
const ROOT_TRIES: u8 = 9;

#[derive(Default)]
pub(super) struct Target {
    pub options: InViewOptions,
    pub scope: Scope,
    pub state: State,
    element: Option<Element>,
    /// Whether `element` was given outright, with no ref to follow.
    fixed: bool,
    pub paused: bool,
    pub watching: Option<(Spec, Scope, Subscription)>,
    pub problem: Option<Error>,
    pub flicker: Flicker,
    root_tries: u8,
    /// The timer of a delay or of an unfilled root.
    timer: Option<Timer>,
    /// Listens for the end of a loop, while a leave is held back.
    pub held: Option<Box<dyn Any>>,
}

impl Target {
    pub fn new(element: Option<Element>) -> Self {
        Self {
            fixed: element.is_some(),
            element,
            ..Self::default()
        }
    }

    pub fn unwatch(&mut self) {
        self.watching = None;
        self.held = None;
        self.flicker = Flicker::default();
    }

    /// A ref tells nobody when it changes, so it is read at every opportunity.
    pub fn follow_ref(&mut self) {
        let element = self.options.node_ref.as_ref().and_then(|it| it.cast());
        if self.fixed || element == self.element {
            return;
        }
        self.unwatch();
        if element.is_some() {
            self.state.replace(&self.options);
        } else if !self.state.is_done(&self.options) {
            self.state.lose();
        }
        self.element = element;
    }

    /// Starts or stops the watch and the timer, to suit the options and the state.
    pub fn align(&mut self, tracker: &Weak<Tracker>) {
        let mut wake = None;
        let wanted = !(self.paused || self.options.inactive || self.state.is_done(&self.options));
        match (wanted && self.element.is_some()).then(|| self.options.root.resolve()) {
            Some(Some(root)) => {
                self.root_tries = 0;
                let watched = (self.options.spec(root)).and_then(|it| self.watch(it, tracker));
                self.problem = watched.err();
                self.fail_open();
                wake = self.state.wait(&self.options, now);
                if self.state.is_done(&self.options) {
                    self.unwatch();
                }
            }
            root => {
                self.unwatch();
                self.state.interrupt();
                if root.is_some() && self.root_tries < ROOT_TRIES {
                    // The render that fills the root's ref may not reach this component.
                    wake = Some(f64::from(16 << self.root_tries));
                } else if root.is_some() {
                    warn("the root's NodeRef is on no element, so nothing is reported");
                }
            }
        }
        self.timer = wake.map(|millis| {
            let tracker = tracker.clone();
            let delay = Duration::from_millis(millis.ceil() as u64);
            Timer::after(delay, move || with(&tracker, &Self::wake))
        });
    }

    fn wake(&mut self) {
        self.root_tries += 1;
        self.state.end_wait();
    }

    fn watch(&mut self, spec: Spec, tracker: &Weak<Tracker>) -> Result<(), Error> {
        let scope = self.options.scope(&self.scope);
        let current = self.watching.as_ref();
        if current.is_some_and(|current| current.0 == spec && current.1 == scope) {
            return Ok(());
        }
        self.unwatch();
        if let Some(element) = &self.element {
            let tracker = tracker.clone();
            let subscription = watch(element, &spec, &scope, move |entry| {
                if let Some(tracker) = tracker.upgrade() {
                    tracker.receive(entry);
                }
            })?;
            self.watching = Some((spec, scope, subscription));
        }
        Ok(())
    }

    fn fail_open(&mut self) {
        let Some(problem) = &self.problem else {
            return;
        };
        warn(problem.message());
        self.unwatch();
        if !self.state.has_entered() {
            let details = Measured {
                target: self.element.clone(),
                ..Measured::default()
            };
            let entry = Entry::new(Some(1.0), details);
            self.state.measure(&entry, true, now);
            self.state.enter();
        }
    }
}
