use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Weak;
use std::time::Duration;

use gloo_events::EventListener;
use yew::AttrValue;

use super::context::Context;
use super::driver::{Attempt, screen};
use super::machine::{Conditions, Input, TriggerKind};
use super::message::{Arrival, Message};
use super::{FailedAttempt, LoadEvent, LoadEventKind};
use crate::clock::{self, Timer, microtask};
use crate::dom::listen;
use crate::error::{Error, ErrorKind};
use crate::opt_in::{LOADERS, URL_RULES};
use crate::schedule::{Client, Request, Ticket, enqueue};
use crate::source::{Env, redirect_frame, rewrite};

#[derive(Default)]
struct Record {
	number: u32,
	arrival: Arrival,
	error: Option<Error>,
	/// The URL that a retry function chose for the next attempt.
	redirect: Option<AttrValue>,
	/// A loader changed the URL, so the element's own is of no use to listeners.
	url_replaced: bool,
	/// When it was queued, began or ended, whichever was last.
	since_ms: f64,
	waited: Duration,
	took: Duration,
}

impl Record {
	fn split_time(&mut self) -> Duration {
		let before_ms = std::mem::replace(&mut self.since_ms, clock::now());
		Duration::from_micros(((self.since_ms - before_ms) * 1e3) as u64)
	}
}

#[derive(Default)]
pub(super) struct Attempts {
	ticket: RefCell<Option<Ticket>>,
	/// The box, from when the scheduler gives the ticket its turn until the start.
	pub measured: Cell<Option<Env>>,
	record: RefCell<Record>,
	timer: Cell<Option<Timer>>,
	loader: Cell<Option<Box<dyn Any>>>,
	/// The attempt for which the loader is fetching.
	fetching: Cell<Option<Attempt>>,
	pub online: Cell<Option<EventListener>>,
}

impl Attempts {
	/// With no `request`, the load passes the scheduler.
	pub(super) fn enqueue(&self, load: &Context, request: Option<Request>, to: Weak<dyn Client>) {
		self.record.borrow_mut().split_time();
		if let Some(request) = request {
			self.ticket.replace(Some(enqueue(request, to)));
		} else {
			// Not at once: lower stages that become due in this same task must come first.
			let address = load.address.clone();
			microtask(move || address.send(Input::Start));
		}
	}

	pub(super) fn update_ticket(&self, request: impl FnOnce() -> Request) {
		if let Some(ticket) = &*self.ticket.borrow() {
			ticket.update(request());
		}
	}

	pub(super) fn dequeue(&self) {
		self.measured.take();
		self.ticket.take();
	}

	pub(super) fn begin(&self, load: &Context, now: &Conditions) {
		let (options, machine) = (load.options(), load.machine.get());
		let env = self.measured.take().unwrap_or_else(|| measure(load));
		let mut old = self.record.take();
		let fallback = options.fallbacks.get(machine.source.wrapping_sub(1));
		let fallback = || {
			fallback.map(|url| match URL_RULES.is_on() {
				true => redirect(load, url, rewrite(options.rules(), url)),
				false => url.clone(),
			})
		};
		let attempt = Attempt {
			url: old.redirect.clone().or_else(fallback),
			env,
			native: machine.trigger.is_native(now),
			priority: now.trigger == TriggerKind::Priority,
		};
		let url = attempt.url.clone().or_else(|| load.driver.url(&env));
		let number = machine.all_failures.saturating_add(1);
		self.record.replace(Record {
			number,
			waited: old.split_time(),
			since_ms: old.since_ms,
			redirect: old.redirect,
			..Record::default()
		});
		self.record.borrow_mut().arrival.url = url.clone();

		let timeout = options.timeout.filter(|_| !attempt.native);
		let timer = timeout.map(|timeout| load.address.send_after(timeout, Message::TimedOut));
		self.timer.set(timer);
		let report = load.report();
		let (Some(loader), Some(url)) = (options.active_loader(), url) else {
			return load.driver.start(attempt, report);
		};
		self.fetching.set(Some(attempt));
		let done = Box::new(move |answer| report.fetched(answer));
		let is_document = load.driver.traits().is_document;
		self.loader.set(Some(loader.run(url, number, is_document, done)));
	}

	pub(super) fn begin_fetched(&self, load: &Context, url: AttrValue) {
		let Some(mut attempt) = LOADERS.guard(self.fetching.take()) else {
			return;
		};
		if self.record.borrow().arrival.url.as_ref() != Some(&url) {
			self.record.borrow_mut().url_replaced = true;
			attempt.url = Some(url);
		}
		load.driver.start(attempt, load.report());
	}

	pub(super) fn record_arrival(&self, mut arrival: Arrival) {
		self.record_end();
		let mut record = self.record.borrow_mut();
		if record.url_replaced || arrival.url.is_none() {
			arrival.url = record.arrival.url.take();
		}
		record.arrival = arrival;
	}

	/// Returns the back-off, if the same source is to be tried again.
	pub(super) fn record_failure(&self, load: &Context, error: Error) -> Option<Duration> {
		self.record_end();
		// A failure while offline says nothing about the source, so the load begins again when the network is back.
		if let Some(window) = clock::window().filter(|window| !window.navigator().on_line()) {
			let address = load.address.clone();
			let online = move || address.send(Input::Online);
			(self.online).set(Some(listen(&window, "online", Box::new(online))));
		}
		let url = self.record.borrow().arrival.url.clone();
		let url = url.or_else(|| load.driver.url(&Env::default()));
		let plan = load.options().active_retry().and_then(|retry| {
			let from = url.clone().unwrap_or_default();
			let (backoff, to) = retry.plan(FailedAttempt {
				url: from.clone(),
				count: load.machine.get().failures.saturating_add(1),
				error: error.clone(),
			})?;
			Some((backoff, to.map(|to| redirect(load, &from, to))))
		});
		let (backoff, redirect) = plan.unzip();
		let mut record = self.record.borrow_mut();
		record.redirect = redirect.and_then(|url| url.or(record.redirect.take()));
		(record.error, record.arrival.url) = (Some(error), url);
		backoff
	}

	pub(super) fn record_end(&self) {
		let mut record = self.record.borrow_mut();
		if record.number > 0 {
			record.took = record.split_time();
		}
		// A load that the server's HTML began has had no start.
		record.number = record.number.max(1);
	}

	pub(super) fn timeout_error(&self) -> Error {
		let record = self.record.borrow();
		let url = record.arrival.url.as_deref().unwrap_or_default();
		let message = ["timed out while loading ", url].concat();
		Error::new(ErrorKind::Timeout, message)
	}

	pub(super) fn back_off(&self, load: &Context, backoff: Duration) {
		let over = Message::Input(Input::BackoffOver);
		self.timer.set(Some(load.address.send_after(backoff, over)));
	}

	/// Frees the place on the network after a success, and returns whether the content came from a cache.
	pub(super) fn finish(&self, load: &Context) -> bool {
		let from_cache = self.record.borrow().arrival.from_cache;
		if let Some(ticket) = self.ticket.take().filter(|_| !from_cache) {
			ticket.finish();
		}
		self.timer.take();
		// A fallback gives way to the real source once the network is back.
		if load.machine.get().source == 0 {
			self.online.take();
		}
		from_cache
	}

	pub(super) fn stop(&self) {
		self.timer.take();
		self.loader.take();
	}

	pub(super) fn forget(&self) {
		self.online.take();
		self.record.take();
	}

	pub(super) fn event(&self, load: &Context, kind: LoadEventKind, problem: Option<Error>) -> LoadEvent {
		let record = self.record.borrow();
		let has_failed = matches!(kind, LoadEventKind::Retry | LoadEventKind::Error);
		LoadEvent {
			kind,
			element: Some(load.element.clone()),
			url: record.arrival.url.clone(),
			natural_size: record.arrival.natural_size,
			attempt: record.number,
			from_cache: record.arrival.from_cache,
			error: record.error.clone().filter(|_| has_failed).or(problem),
			stage: load.options().stage,
			waited: record.waited,
			took: record.took,
		}
	}
}

fn redirect(load: &Context, from: &AttrValue, to: AttrValue) -> AttrValue {
	match load.driver.traits().is_document {
		true => redirect_frame(from, to),
		false => to,
	}
}

/// What the choice of a file needs to know. Measuring the box can force a layout.
pub(super) fn measure(load: &Context) -> Env {
	// A loader is given one URL, and the box helps to choose it.
	let for_loader = || load.options().active_loader().is_some() && load.driver.traits().scheduled;
	match load.driver.needs_box() || for_loader() {
		true => load.driver.measure(&load.shown_element()),
		false => screen(),
	}
}
