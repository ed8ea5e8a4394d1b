//! Loading, pausing and listening by hand.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::task::{Context, Poll};

use futures::channel::oneshot;
use yew::{AttrValue, Callback, NodeRef};

use super::event::{LoadEvent, LoadEventKind};
use super::hub::{Hub, News};
use super::item::Item;
use super::state::LoadProgress;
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
        Some(Error::invalid(format!(
            "`{selector}` is not a CSS selector"
        )))
    }

    fn matches(&self, item: &Item) -> bool {
        let element = item.element();
        match self {
            Self::All => true,
            Self::Id(id) => !id.is_empty() && element.id() == id.as_str(),
            Self::Node(node) => node.get().is_some_and(|node| node == **element),
            Self::Group(group) => item.settings().options.group.as_ref() == Some(group),
            Self::Stage(stage) => item.settings().options.stage == Some(*stage),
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
#[derive(Clone)]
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

    /// Loads everything that is left, deferred sections and their pictures too. Await it before printing.
    pub fn load_all(&self) -> Settled {
        self.load(LoadTarget::All)
    }

    /// As [`load`](Self::load), but those that have loaded or failed begin again.
    pub fn reload(&self, target: LoadTarget) -> Settled {
        chosen(&self.0, &target).iter().for_each(Item::reset);
        self.load(target)
    }

    /// Starts no more loads until [`resume`](Self::resume). Those under way go on.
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
        self.0.progress()
    }

    /// Calls `callback` with every event, until the subscription is dropped.
    pub fn subscribe(&self, callback: impl Into<Callback<LoadEvent>>) -> Subscription {
        let callback = callback.into();
        self.0.listen(move |news| {
            if let News::Event(event) = news {
                callback.emit((*event).clone());
            }
        })
    }

    /// Calls `callback` with the next event of this kind, unless the subscription is dropped first.
    pub fn subscribe_once(
        &self,
        kind: LoadEventKind,
        callback: impl FnOnce(LoadEvent) + 'static,
    ) -> Subscription {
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
            self.0.items().iter().for_each(Item::refresh);
        }
    }

    fn follow(&self, target: LoadTarget, sender: oneshot::Sender<Result<LoadProgress, Error>>) {
        let hub = self.0.clone();
        let pending = RefCell::new(demand(&hub, &target));
        // The listener owns itself until it has answered, since nobody need keep the future.
        let alive = Rc::new(Cell::new(None));
        let own = alive.clone();
        let listener = self.0.listen(move |news| {
            let News::Changed(progress) = news else {
                return;
            };
            let mut left = pending.take();
            while left
                .last()
                .is_some_and(|item| !item.upgrade().is_some_and(|item| item.is_due()))
            {
                left.pop();
            }
            if left.is_empty() && target == LoadTarget::All {
                left = demand(&hub, &target);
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

fn chosen(hub: &Rc<Hub>, target: &LoadTarget) -> Vec<Rc<Item>> {
    let mut items = hub.items();
    items.retain(|item| target.matches(item));
    items
}

/// Sets the chosen loads off, and returns those that have yet to settle.
fn demand(hub: &Rc<Hub>, target: &LoadTarget) -> Vec<Weak<Item>> {
    let items = chosen(hub, target);
    items.iter().for_each(Item::demand);
    items
        .iter()
        .filter(|item| item.is_due())
        .map(Rc::downgrade)
        .collect()
}

impl PartialEq for LazyController {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for LazyController {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("LazyController")
            .field(&self.progress())
            .finish()
    }
}
