//! Carries out the machine's effects: queueing, attempts, retries and the reveal.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use gloo_events::EventListener;
use yew::AttrValue;
use yew::platform::spawn_local;

use super::Item;
use crate::clock::{now, window};
use crate::error::{Error, ErrorKind};
use crate::load::driver::{Arrival, Attempt, measure};
use crate::load::event::{LoadEvent, LoadEventKind};
use crate::load::machine::{Effect, Input, Phase, Token};
use crate::load::page;
use crate::load::retry::Failure;
use crate::load::scheduler::{Claim, Client, Request, Ticket, enqueue};
use crate::load::state::LoadState;
use crate::load::trigger::Trigger;
use crate::source::{Env, Paint, rewrite};

type Guard = RefCell<Option<Box<dyn Any>>>;

/// What is known of the latest attempt.
#[derive(Default)]
struct Record {
    number: u32,
    arrival: Arrival,
    error: Option<Error>,
    /// The URL that a retry function chose for the next attempt.
    redirect: Option<AttrValue>,
    /// A loader changed the URL, so the element's own is of no use to listeners.
    replaced: bool,
    since: f64,
    waited: Duration,
    took: Duration,
}

#[derive(Default)]
pub(super) struct Run {
    ticket: RefCell<Option<Ticket>>,
    record: RefCell<Record>,
    /// The time-out, the back-off or the reveal: never two at once.
    timer: Guard,
    loader: Guard,
    online: RefCell<Option<EventListener>>,
    revealing: Cell<bool>,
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
    fn lap(&mut self) -> Duration {
        let (before, after) = (self.since, now());
        self.since = after;
        Duration::from_micros(((after - before) * 1e3) as u64)
    }
}

impl Item {
    pub(super) fn has_content(&self) -> bool {
        self.driver.has_source() || !self.settings().options.fallbacks.is_empty()
    }

    pub(super) fn is_cancellable(&self) -> bool {
        self.settings().options.cancel != Some(false) && self.driver.cancellable()
    }

    /// Begins again at the source with this index. A missing source gives its turn to the first fallback.
    pub(super) fn restart(self: &Rc<Self>, source: usize) {
        self.run.online.take();
        let source = source.max(usize::from(!self.driver.has_source()));
        self.feed(Input::Reset { source });
    }

    /// Lifts the browser's own laziness, and the queue too if the page is being printed.
    pub(super) fn hurry(self: &Rc<Self>) {
        match self.machine.get().phase() {
            Phase::Loading => self.driver.hurry(),
            Phase::Queued if page::is_printing() => {
                self.run.ticket.take();
                self.feed(Input::Start);
            }
            _ => {}
        }
    }

    pub(super) fn carry_out(self: &Rc<Self>, effect: Effect) {
        match effect {
            Effect::Enqueue => self.enqueue(),
            Effect::Dequeue => drop(self.run.ticket.take()),
            Effect::Begin(token) => self.begin(token),
            Effect::Stop => {
                self.driver.stop();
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

    fn is_native(&self) -> bool {
        self.trigger() == Trigger::Native && !self.watching.demanded.get()
    }

    fn request(&self) -> Request {
        Request {
            element: self.target(),
            claim: self.claim().unwrap_or(Claim::Near),
            cancellable: self.is_cancellable(),
            on_screen: self.watching.on_screen.get(),
            lane: self.hub().lane(),
        }
    }

    fn enqueue(self: &Rc<Self>) {
        self.run.record.borrow_mut().lap();
        if page::is_printing() {
            self.feed(Input::Start);
        } else if self.driver.traits().queued && !self.is_native() {
            let client: Weak<dyn Client> = Rc::<Self>::downgrade(self);
            self.run
                .ticket
                .replace(Some(enqueue(self.request(), client)));
        } else {
            // Not at once: lower stages that become due in this same task must come first.
            let start = self.later(|item| item.clone().start());
            spawn_local(async move { start() });
        }
    }

    pub(super) fn update_ticket(&self) {
        if let Some(ticket) = &*self.run.ticket.borrow() {
            ticket.update(self.request());
        }
    }

    /// The URL of the fallback whose turn it is.
    fn fallback(&self) -> Option<AttrValue> {
        let settings = self.settings();
        let index = self.machine.get().source().checked_sub(1)?;
        let url = settings.options.fallbacks.get(index)?;
        Some(rewrite(settings.options.url_rules(), url))
    }

    fn begin(self: &Rc<Self>, token: Token) {
        let (settings, machine) = (self.settings(), self.machine.get());
        let env = measure(&self.target());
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
    }

    fn time_out(self: &Rc<Self>) {
        let url = self
            .run
            .record
            .borrow()
            .arrival
            .url
            .clone()
            .unwrap_or_default();
        let error = Error::new(ErrorKind::Timeout, format!("timed out while loading {url}"));
        self.fail(self.machine.get().token(), error);
    }

    fn end_attempt(&self) {
        let mut record = self.run.record.borrow_mut();
        if record.number > 0 {
            record.took = record.lap();
        }
        // A load that the server's HTML began has had no start.
        record.number = record.number.max(1);
    }

    pub(crate) fn succeed(self: &Rc<Self>, token: Token, mut arrival: Arrival) {
        if token != self.machine.get().token() {
            return;
        }
        self.end_attempt();
        {
            let mut record = self.run.record.borrow_mut();
            if record.replaced || arrival.url.is_none() {
                arrival.url = record.arrival.url.take();
            }
            record.arrival = arrival;
        }
        self.feed(Input::Succeed(token));
    }

    pub(crate) fn fail(self: &Rc<Self>, token: Token, error: Error) {
        let (settings, machine) = (self.settings(), self.machine.get());
        if token != machine.token() {
            return;
        }
        self.end_attempt();
        self.await_network();
        let url = self.run.record.borrow().arrival.url.clone();
        let url = url.or_else(|| self.driver.url(&Env::default()));
        let plan = settings.options.retry.as_ref().and_then(|retry| {
            retry.plan(Failure {
                url: url.clone().unwrap_or_default(),
                count: machine.failures().saturating_add(1),
                error: error.clone(),
            })
        });
        let retry = plan.as_ref().map(|(pause, _)| *pause);
        {
            let mut record = self.run.record.borrow_mut();
            record.redirect = plan.and_then(|(_, url)| url.or(record.redirect.take()));
            (record.error, record.arrival.url) = (Some(error), url);
        }
        let sources = 1 + settings.options.fallbacks.len();
        self.feed(Input::Fail {
            token,
            retry,
            sources,
        });
    }

    /// A failure while offline says nothing about the source, so the load begins again when the network is back.
    fn await_network(self: &Rc<Self>) {
        if let Some(window) = window().filter(|window| !window.navigator().on_line()) {
            let demanded = self.watching.demanded.get();
            let again = self.later(if demanded { Self::reload } else { Self::reset });
            self.run
                .online
                .replace(Some(EventListener::once(&window, "online", move |_| {
                    again()
                })));
        }
    }

    fn reveal(self: &Rc<Self>) {
        let from_cache = self.run.record.borrow().arrival.from_cache;
        if let Some(ticket) = self.run.ticket.take().filter(|_| !from_cache) {
            ticket.finish();
        }
        if self.machine.get().source() == 0 {
            self.run.online.take();
        }
        let reveal = self.settings().options.reveal;
        let reveal =
            reveal.filter(|_| !from_cache && self.driver.traits().animated && !page::is_printing());
        let over_placeholder = || self.paint(LoadState::Loading) != Paint::default();
        let length = reveal.and_then(|reveal| reveal.play(&self.element, over_placeholder()));
        self.run.revealing.set(length.is_some());
        self.run.timer.replace(length.map(|length| {
            self.after(length, |item| {
                item.run.revealing.set(false);
                item.show();
                item.emit(LoadEventKind::Shown, None);
            })
        }));
        self.emit(LoadEventKind::Loaded, None);
        if length.is_none() {
            self.emit(LoadEventKind::Shown, None);
        }
    }
}

impl Client for Item {
    fn start(self: Rc<Self>) {
        if self.is_held_back() {
            self.refresh();
        } else {
            self.feed(Input::Start);
        }
    }

    fn abort(self: Rc<Self>) {
        self.feed(Input::Abort);
    }
}
