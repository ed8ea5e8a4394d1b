use std::cell::{Cell, RefCell};
use std::fmt;
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::task::{Context, Poll};

use futures::channel::oneshot;
use yew::{AttrValue, Callback, NodeRef};

use super::hub::{Hub, Notice};
use super::machine::Input;
use super::message::{Message, Recipient};
use super::{LoadEvent, LoadEventKind, LoadProgress};
use crate::clock::window;
use crate::error::{Error, warn};
use crate::observe::Subscription;

/// Which loads a [`LazyController`] acts on.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum LoadTarget {
	/// Every load, and those that mount before the rest have settled.
	All,
	/// The element with this `id`.
	Id(AttrValue),
	/// The element behind this ref.
	Node(NodeRef),
	/// The loads with this `group`.
	Group(AttrValue),
	/// The loads with this `stage`.
	Stage(u32),
	/// The elements that match this CSS selector.
	Selector(AttrValue),
}

impl LoadTarget {
	fn problem(&self) -> Option<Error> {
		let Self::Selector(selector) = self else {
			return None;
		};
		let root = window()?.document()?.document_element()?;
		root.matches(selector).err()?;
		let message = format!("`{selector}` is not a CSS selector");
		Some(Error::invalid(message))
	}

	fn matches(&self, load: &dyn Recipient) -> bool {
		let element = load.element();
		match self {
			Self::All => true,
			Self::Id(id) => !id.is_empty() && element.id() == id.as_str(),
			Self::Node(node) => node.get().is_some_and(|node| node == **element),
			Self::Group(group) => load.options().group.as_ref() == Some(group),
			Self::Stage(stage) => load.options().stage == Some(*stage),
			Self::Selector(selector) => element.matches(selector).unwrap_or(false),
		}
	}
}

/// Ends when the chosen loads have settled, failures included. They load whether or not it is awaited.
///
/// It gives the controller's counts at that moment, or an error for a malformed selector.
#[derive(Debug)]
pub struct Settled(oneshot::Receiver<Result<LoadProgress, Error>>);

impl Future for Settled {
	type Output = Result<LoadProgress, Error>;

	fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
		let answer = Pin::new(&mut self.0).poll(context);
		answer.map(|answer| answer.unwrap_or(Ok(LoadProgress::default())))
	}
}

/// Controls the loads under one provider, or on the whole page. [`use_lazy`](crate::use_lazy) gives one.
///
/// Every method may be called from any callback of a load.
#[derive(Clone, PartialEq)]
pub struct LazyController(pub(crate) Rc<Hub>);

impl LazyController {
	/// Loads the chosen elements wherever they are, in stage order, even while paused. They are never cancelled.
	pub fn load(&self, target: LoadTarget) -> Settled {
		let (sender, receiver) = oneshot::channel();
		if let Some(problem) = target.problem() {
			warn(problem.message());
			let _ = sender.send(Err(problem));
		} else if window().is_some() {
			self.follow(target, sender);
		}
		Settled(receiver)
	}

	/// Loads everything that is left, deferred sections and their images too. Await it before printing.
	pub fn load_all(&self) -> Settled {
		self.load(LoadTarget::All)
	}

	/// As [`load`](Self::load), but each begins again, whether it has loaded, has failed or is under way.
	pub fn reload(&self, target: LoadTarget) -> Settled {
		send(&self.0, &target, Input::Reset);
		self.load(target)
	}

	/// Starts no more loads until [`resume`](Self::resume), whatever their trigger or `deadline`. Those under way go on.
	pub fn pause(&self) {
		self.set(&self.0.paused, true);
	}

	/// Undoes [`pause`](Self::pause).
	pub fn resume(&self) {
		self.set(&self.0.paused, false);
	}

	/// Whether this controller is paused.
	pub fn is_paused(&self) -> bool {
		self.0.paused.get()
	}

	/// Has scroll detectors measure again, after a change that they cannot notice.
	pub fn recheck(&self) {
		crate::observe::recheck();
	}

	/// Aborts every load and releases every observer and timer, for good. What has loaded stays.
	pub fn shut_down(&self) {
		self.set(&self.0.closed, true);
	}

	/// The counts now. [`use_lazy_progress`](crate::use_lazy_progress) re-renders as they change.
	pub fn progress(&self) -> LoadProgress {
		self.0.progress.get()
	}

	/// Calls `callback` with every event, until the subscription is dropped.
	pub fn subscribe(&self, callback: impl Into<Callback<LoadEvent>>) -> Subscription {
		let callback = callback.into();
		self.0.listen(move |notice| {
			if let Notice::Event(event) = notice {
				callback.emit((*event).clone());
			}
		})
	}

	/// Calls `callback` with the next event of this kind, unless the subscription is dropped first.
	pub fn subscribe_once(&self, kind: LoadEventKind, callback: impl FnOnce(LoadEvent) + 'static) -> Subscription {
		let callback = Cell::new(Some(callback));
		self.subscribe(move |event: LoadEvent| {
			if event.kind == kind
				&& let Some(callback) = callback.take()
			{
				callback(event);
			}
		})
	}

	fn set(&self, switch: &Cell<bool>, value: bool) {
		if switch.replace(value) != value {
			send(&self.0, &LoadTarget::All, Input::Recheck);
		}
	}

	fn follow(&self, target: LoadTarget, sender: oneshot::Sender<Result<LoadProgress, Error>>) {
		let hub = self.0.clone();
		// A load whose own callback has called us has yet to hear the demand, so none is asked now whether it is due.
		let pending = RefCell::new(send(&hub, &target, Input::Requested));
		// The listener owns itself until it has answered, since nobody need keep the future.
		let alive = Rc::new(Cell::new(None));
		let own = alive.clone();
		let listener = self.0.listen(move |notice| {
			let Notice::Changed(progress) = notice else {
				return;
			};
			let mut left = pending.take();
			drop_settled(&mut left);
			if left.is_empty() && target == LoadTarget::All {
				left = send(&hub, &target, Input::Requested);
				drop_settled(&mut left);
			}
			if !left.is_empty() {
				pending.replace(left);
			} else if let Some((_listener, sender)) = own.take() {
				let _ = oneshot::Sender::send(sender, Ok(*progress));
			}
		});
		alive.set(Some((listener, sender)));
		self.0.changed();
	}
}

fn send(hub: &Hub, target: &LoadTarget, input: Input) -> Vec<Weak<dyn Recipient>> {
	let loads: Vec<_> = hub.loads().filter(|load| target.matches(&**load)).collect();
	for load in &loads {
		load.send(Message::Input(input));
	}
	loads.iter().map(Rc::downgrade).collect()
}

/// Only from the end, so that waiting for a list asks each of its loads about once.
fn drop_settled(loads: &mut Vec<Weak<dyn Recipient>>) {
	let is_due = |load: &Weak<dyn Recipient>| load.upgrade().is_some_and(|load| load.is_due());
	loads.truncate(loads.iter().rposition(is_due).map_or(0, |last| last + 1));
}

impl fmt::Debug for LazyController {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_tuple("LazyController").field(&self.progress()).finish()
	}
}
