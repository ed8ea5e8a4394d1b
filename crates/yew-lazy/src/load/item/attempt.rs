//! Carries out the machine's effects: begins and stops attempts, and keeps their record.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use gloo_events::EventListener;
use yew::AttrValue;

use super::Item;
use crate::clock::now;
use crate::error::Error;
use crate::load::driver::{Arrival, Attempt, screen};
use crate::load::event::{LoadEvent, LoadEventKind};
use crate::load::machine::{Effect, Input, Token};
use crate::load::trigger::Trigger;
use crate::schedule::Ticket;
use crate::source::{Env, rewrite};

type Guard = RefCell<Option<Box<dyn Any>>>;

/// What is known of the latest attempt.
#[derive(Default)]
pub(super) struct Record {
    pub(super) number: u32,
    pub(super) arrival: Arrival,
    pub(super) error: Option<Error>,
    /// The URL that a retry function chose for the next attempt.
    pub(super) redirect: Option<AttrValue>,
    /// A loader changed the URL, so the element's own is of no use to listeners.
    pub(super) replaced: bool,
    pub(super) since: f64,
    pub(super) waited: Duration,
    pub(super) took: Duration,
}

/// What becomes of the picture of the source before this one.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Previous {
    #[default]
    Gone,
    /// The next stop leaves it in place.
    ToKeep,
    Kept,
}

#[derive(Default)]
pub(super) struct Run {
    pub(super) ticket: RefCell<Option<Ticket>>,
    /// The box, from when the scheduler gives the ticket its turn until the start.
    pub(super) prepared: Cell<Option<Env>>,
    pub(super) record: RefCell<Record>,
    /// The time-out, the back-off or the reveal: never two at once.
    pub(super) timer: Guard,
    pub(super) loader: Guard,
    pub(super) online: RefCell<Option<EventListener>>,
    pub(super) revealing: Cell<bool>,
    pub(super) previous: Cell<Previous>,
}

impl Run {
    pub(super) fn is_revealing(&self) -> bool {
        self.revealing.get()
    }

    pub(super) fn event(&self, kind: LoadEventKind) -> LoadEvent {
        let record = self.record.borrow();
        LoadEvent {
            url: record.arrival.url.clone(),
            natural_size: record.arrival.natural_size,
            from_cache: record.arrival.from_cache,
            attempt: record.number,
            waited: record.waited,
            took: record.took,
            ..LoadEvent::new(kind)
        }
    }

    /// Stops waiting for a retry or for the network.
    pub(super) fn end_waits(&self) {
        self.online.take();
        if !self.is_revealing() {
            self.timer.take();
        }
    }

    pub(super) fn release(&self) {
        self.revealing.set(false);
        self.timer.take();
        self.loader.take();
    }
}

impl Record {
    /// The time since the last lap.
    pub(super) fn lap(&mut self) -> Duration {
        let (before, after) = (self.since, now());
        self.since = after;
        Duration::from_micros(((after - before) * 1e3) as u64)
    }
}

impl Item {
    pub(super) fn has_content(&self) -> bool {
        self.driver.has_source() || !self.settings().options.fallbacks.is_empty()
    }

    /// Begins again at the source with this index. A missing source gives its turn to the first fallback.
    pub(super) fn restart(self: &Rc<Self>, source: usize) {
        self.run.online.take();
        let source = source.max(self.first_source());
        self.feed(Input::Reset { source });
    }

    /// Content that has no source of its own starts at its first fallback.
    pub(super) fn first_source(&self) -> usize {
        usize::from(!self.driver.has_source())
    }

    pub(super) fn carry_out(self: &Rc<Self>, effect: Effect) {
        match effect {
            Effect::Enqueue => self.enqueue(),
            Effect::Dequeue => {
                self.run.prepared.take();
                self.run.ticket.take();
            }
            Effect::Begin(token) => self.begin(token),
            Effect::Stop => {
                if self.run.previous.take() == Previous::ToKeep && self.driver.stop_and_keep() {
                    self.run.previous.set(Previous::Kept);
                } else {
                    self.driver.stop();
                }
                self.run.release();
            }
            Effect::Rest(pause) => drop(
                self.run
                    .timer
                    .replace(Some(self.after(pause, |item| item.feed(Input::Rested)))),
            ),
            Effect::Cancelled => {
                self.end_attempt();
                self.emit(LoadEventKind::Cancel, None);
            }
            Effect::Retrying | Effect::Failed => {
                let kind = if effect == Effect::Failed {
                    LoadEventKind::Error
                } else {
                    LoadEventKind::Retry
                };
                let error = self.run.record.borrow_mut().error.take();
                self.emit(kind, error);
            }
            Effect::Loaded => self.reveal(),
            Effect::Forget => drop(self.run.record.take()),
        }
    }

    /// The URL of the fallback whose turn it is.
    fn fallback(&self) -> Option<AttrValue> {
        let settings = self.settings();
        let index = self.machine.get().source().checked_sub(1)?;
        let url = settings.options.fallbacks.get(index)?;
        Some(rewrite(settings.options.rules(), url))
    }

    /// What the choice of a file needs to know.
    pub(super) fn measure(&self) -> Env {
        // A loader is given one URL, and the box helps to choose it.
        if self.driver.needs_box() || self.settings().options.loader.is_some() {
            self.driver.measure(&self.target())
        } else {
            screen()
        }
    }

    fn begin(self: &Rc<Self>, token: Token) {
        let (settings, machine) = (self.settings(), self.machine.get());
        let env = self.run.prepared.take().unwrap_or_else(|| self.measure());
        let redirect = self.run.record.borrow().redirect.clone();
        let replacement = redirect.clone().or_else(|| self.fallback());
        let url = replacement.clone().or_else(|| self.driver.url(&env));
        let mut record = Record {
            number: machine.attempt(),
            since: self.run.record.borrow().since,
            redirect,
            ..Record::default()
        };
        record.waited = record.lap();
        record.arrival.url.clone_from(&url);
        self.run.record.replace(record);
        let timeout = settings.options.timeout.filter(|_| !self.is_native());
        self.run
            .timer
            .replace(timeout.map(|timeout| self.after(timeout, Self::time_out)));

        match (&settings.options.loader, url) {
            (Some(loader), Some(url)) => {
                let (report, asked) = (self.report(), url.clone());
                let done =
                    move |answer: Result<AttrValue, Error>| match (answer, report.item.upgrade()) {
                        (Err(error), _) => report.failed(error),
                        (Ok(url), Some(item)) if item.machine.get().token() == token => {
                            item.run.record.borrow_mut().replaced = url != asked;
                            item.drive(if url == asked { replacement } else { Some(url) }, env);
                        }
                        _ => {}
                    };
                let guard = loader.run(url, machine.attempt(), Box::new(done));
                self.run.loader.replace(Some(guard));
            }
            _ => self.drive(replacement, env),
        }
        self.emit(LoadEventKind::Start, None);
    }

    fn drive(self: &Rc<Self>, url: Option<AttrValue>, env: Env) {
        let attempt = Attempt {
            url,
            env,
            native: self.is_native(),
            priority: self.trigger() == Trigger::Priority,
        };
        self.driver.start(attempt, self.report());
        self.show_progress();
    }
}
