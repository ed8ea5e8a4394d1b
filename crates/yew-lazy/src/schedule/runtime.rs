use std::cell::{RefCell, RefMut};
use std::rc::{Rc, Weak};
use std::time::Duration;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Element, EventTarget, Node};

use super::dom::{self, MeasuredElement, Measurer, Scrollers};
use super::limit::ConcurrencyLimit;
use super::policy::Claim;
use super::queue::{Action, Constraints, Queue};
use crate::clock::{self, Timer};

/// The owner of a ticket. `start` and `abort` may drop or make tickets.
pub(crate) trait Client {
	/// It is about to start: read the layout, and change nothing.
	fn prepare(&self);
	/// Begin loading, unless the ticket was dropped since `prepare`.
	/// It counts as running until the ticket is finished or dropped.
	fn start(self: Rc<Self>);
	/// Stop loading. The ticket waits again.
	fn abort(self: Rc<Self>);
}

pub(crate) struct Request {
	pub element: Element,
	pub claim: Claim,
	pub cancellable: bool,
	/// `None` until an observer has reported; geometry decides meanwhile.
	pub on_screen: Option<bool>,
	pub limit: ConcurrencyLimit,
}

struct TicketHolder {
	target: MeasuredElement,
	client: Weak<dyn Client>,
}

#[derive(Default)]
struct Runtime {
	queue: Queue<TicketHolder>,
	scrollers: Scrollers,
	listener: Option<EventListener>,
	shadow_listeners: Vec<(Node, EventListener)>,
	timer: Option<Timer>,
	timer_due_ms: f64,
	round: u32,
	pending: bool,
}

/// The page's runtime, which lives as long as the page. No client is called while it is borrowed.
fn runtime() -> RefMut<'static, Runtime> {
	thread_local! {
		static RUNTIME: &'static RefCell<Runtime> = Box::leak(Box::default());
	}
	RUNTIME.with(|runtime| *runtime).borrow_mut()
}

/// Has a decision follow in a microtask, unless there is nothing to decide or to release.
fn request_decision() {
	let mut runtime = runtime();
	let in_use = runtime.queue.len() > 0 || runtime.listener.is_some();
	if in_use && !runtime.pending && clock::window().is_some() {
		runtime.pending = true;
		wasm_bindgen_futures::spawn_local(async { decide() });
	}
}

fn split(request: Request) -> (MeasuredElement, Constraints) {
	let constraints = Constraints { claim: request.claim, cancellable: request.cancellable, limit: request.limit };
	let target = MeasuredElement::new(request.element, request.on_screen);
	(target, constraints)
}

/// A load's place in the queue, and then its use of the network. Dropping it gives up either.
#[must_use]
pub(crate) struct Ticket {
	id: usize,
}

/// Joins the queue. The client is called from a later microtask, never before this returns.
pub(crate) fn enqueue(request: Request, client: Weak<dyn Client>) -> Ticket {
	let (target, constraints) = split(request);
	let holder = TicketHolder { target, client };
	let id = runtime().queue.insert(holder, constraints, clock::now());
	request_decision();
	Ticket { id }
}

impl Ticket {
	/// Replaces the request. A load that has started carries on.
	pub(crate) fn update(&self, request: Request) {
		let (target, constraints) = split(request);
		// Each start brings an update. Measuring for it would lay the page out once for every picture that has arrived.
		let is_same =
			|old: &TicketHolder| old.target.element == target.element && old.target.on_screen == target.on_screen;
		let running = (runtime().queue.running_on(self.id, &constraints)).map(is_same);
		if running == Some(true) {
			return;
		}
		match runtime().queue.update(self.id, constraints) {
			Some(old) if old.target.element != target.element => old.target = target,
			Some(old) => old.target.on_screen = target.on_screen,
			None => {}
		}
		request_decision();
	}

	/// The load succeeded, so the time that it took is a sample of the network's speed.
	pub(crate) fn finish(self) {
		runtime().queue.stop(self.id, clock::now(), true);
	}
}

impl Drop for Ticket {
	fn drop(&mut self) {
		runtime().queue.remove(self.id, clock::now());
		request_decision();
	}
}

impl ConcurrencyLimit {
	/// A limit of 0 counts as 1, so that content still loads. Lowering it aborts nothing.
	pub(crate) fn set_limit(&self, max: Option<usize>) {
		if self.replace_max(max.map(|max| max.max(1))) && clock::window().is_some() {
			runtime().queue.request_full_measurement();
			request_decision();
		}
	}
}

fn decide() {
	runtime().plan();
	while carry_out_actions() {}
	runtime().wait();
	runtime().pending = false;
	if runtime().queue.needs_plan() {
		request_decision();
	}
}

/// Returns whether there was anything to do. All measure before any starts, which can change the layout.
fn carry_out_actions() -> bool {
	let (now_ms, mut actions) = (clock::now(), Vec::new());
	while let Some((action, holder)) = runtime().queue.next(now_ms) {
		actions.push((action, holder.client.clone()));
	}
	for (action, client) in &actions {
		if let (Action::Start, Some(client)) = (action, client.upgrade()) {
			client.prepare();
		}
	}
	for (action, client) in &actions {
		match (action, client.upgrade()) {
			(Action::Start, Some(client)) => client.start(),
			(Action::Abort, Some(client)) => client.abort(),
			(_, None) => {}
		}
	}
	!actions.is_empty()
}

impl Runtime {
	fn plan(&mut self) {
		let now_ms = clock::now();
		if self.scrollers.settle(now_ms) {
			self.queue.request_full_measurement();
		}
		self.round = self.round.wrapping_add(1);
		let mut measurer = Measurer::new(&mut self.scrollers, self.round);
		self.queue.plan(now_ms, dom::save_data(), |holder, look_ahead| measurer.locate(&mut holder.target, look_ahead));
		while let Some(root) = measurer.shadow_roots.pop() {
			self.shadow_listeners.retain(|(known, _)| known.is_connected() && *known != root);
			self.shadow_listeners.push((root.clone(), listen(&root)));
		}
	}

	/// Keeps the listener and the timer for just as long as they can change a decision.
	fn wait(&mut self) {
		if self.queue.len() == 0 {
			(self.listener, self.scrollers) = Default::default();
			self.shadow_listeners.clear();
		} else if self.listener.is_none() {
			self.listener = clock::window().map(|window| listen(&window));
		}
		let wake_at_ms = self.queue.wake_at_ms().unwrap_or(f64::INFINITY);
		let due_ms = self.scrollers.next_rest_ms().min(wake_at_ms);
		if due_ms == f64::INFINITY {
			self.timer = None;
		} else if self.timer.is_none() || self.timer_due_ms != due_ms {
			let delay = Duration::from_millis((due_ms - clock::now()) as u64 + 1);
			self.timer_due_ms = due_ms;
			self.timer = Some(Timer::after(delay, || {
				runtime().timer = None;
				request_decision();
			}));
		}
	}
}

/// Scroll events do not bubble, but the root of a tree can capture those of every scroller in it.
fn listen(root: &EventTarget) -> EventListener {
	let options = EventListenerOptions::run_in_capture_phase();
	EventListener::new_with_options(root, "scroll", options, |event| {
		runtime().scrollers.record(event, clock::now());
		runtime().queue.scrolled();
		request_decision();
	})
}
