use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use gloo_events::{EventListener, EventListenerOptions};
use slab::Slab;
use web_sys::{Element, EventTarget, Node};
use yew::{AttrValue, Callback};

use super::measure::measure;
use super::{Pace, ScrollDetector};
use crate::clock::{Timer, window};
use crate::observe::entry::Measured;
use crate::observe::scope::Detect;
use crate::observe::spec::Listener;
use crate::observe::tree::{PerRoot, shadow_roots};
use crate::observe::{Entry, Spec, Subscription};
use crate::on_drop::OnDrop;
use crate::weak;

const ATTACHMENT_POLL_INTERVAL: Duration = Duration::from_millis(100);

thread_local! {
	static ENGINES: RefCell<Vec<Weak<Engine>>> = const { RefCell::new(Vec::new()) };
	/// Set by the first engine, so that calling [`recheck`] does not link one.
	static RECHECK: Cell<Option<fn()>> = const { Cell::new(None) };
}

type Listeners = Vec<EventListener>;

struct Engine {
	settings: ScrollDetector,
	targets: RefCell<Slab<Weak<WatchedElement>>>,
	paced: RefCell<Option<Timer>>,
	immediate: RefCell<Option<Timer>>,
	attachment_poll: RefCell<Option<Timer>>,
	shadow_listeners: PerRoot<Listeners>,
	sources: RefCell<Vec<Box<dyn Any>>>,
}

struct WatchedElement {
	element: Element,
	spec: Spec,
	listener: Listener,
	/// How many thresholds the last entry reached.
	reached: Cell<Option<usize>>,
	/// Its root node at the last measurement, and the listeners on the shadow roots around it.
	tree: RefCell<Option<(Node, Vec<Rc<Listeners>>)>>,
}

impl Engine {
	fn running() -> Vec<Rc<Self>> {
		ENGINES.with_borrow_mut(|engines| {
			engines.retain(|engine| engine.strong_count() > 0);
			engines.iter().filter_map(Weak::upgrade).collect()
		})
	}

	fn start(settings: &ScrollDetector) -> Rc<Self> {
		let engine = Rc::new(Self {
			settings: settings.clone(),
			targets: RefCell::default(),
			paced: RefCell::default(),
			immediate: RefCell::default(),
			attachment_poll: RefCell::default(),
			shadow_listeners: PerRoot::new(),
			sources: RefCell::default(),
		});
		ENGINES.with_borrow_mut(|engines| engines.push(Rc::downgrade(&engine)));
		RECHECK.set(Some(|| Self::running().iter().for_each(Self::measure_soon)));
		let pace = weak::callback(Rc::downgrade(&engine), Self::pace);
		let on_event = Callback::from(move |()| pace());
		let mut sources: Vec<Box<dyn Any>> = Vec::new();
		sources.push(Box::new(window().map(|window| engine.listen(&window))));
		sources.extend(settings.event_source.as_ref().map(|it| it.emit(on_event)));
		engine.sources.replace(sources);
		engine
	}

	fn listen(self: &Rc<Self>, target: &EventTarget) -> Listeners {
		let listen = |name: &AttrValue| {
			let pace = weak::callback(Rc::downgrade(self), Self::pace);
			// Scroll events do not bubble, but those of every scroller can be captured.
			let capture = EventListenerOptions::run_in_capture_phase();
			EventListener::new_with_options(target, name.to_string(), capture, move |_| pace())
		};
		self.settings.events.iter().map(listen).collect()
	}

	fn listen_around(self: &Rc<Self>, target: &WatchedElement) {
		let (mut tree, root) = (target.tree.borrow_mut(), target.element.get_root_node());
		if tree.as_ref().is_none_or(|(known, _)| *known != root) {
			let share = |root| self.shadow_listeners.share(root, |root| self.listen(root));
			*tree = Some((root, shadow_roots(&target.element).map(share).collect()));
		}
	}

	/// No event says that an element has joined the page, as it does when a `Suspense` ends.
	fn await_attachment(self: &Rc<Self>, mut detached: Vec<Weak<WatchedElement>>) {
		detached.retain(|target| target.strong_count() > 0);
		let (engine, is_needed) = (Rc::downgrade(self), !detached.is_empty());
		let look = move || {
			let mut targets = detached.iter().filter_map(Weak::upgrade);
			match (engine.upgrade(), targets.any(|it| it.element.is_connected())) {
				(Some(engine), true) => engine.measure_all(),
				(Some(engine), false) => engine.await_attachment(detached),
				(None, _) => {}
			}
		};
		self.attachment_poll.replace(is_needed.then(|| Timer::after(ATTACHMENT_POLL_INTERVAL, look)));
	}

	fn pace(self: &Rc<Self>) {
		match self.settings.pace {
			Pace::Throttle(_) if self.paced.borrow().is_some() => {}
			Pace::Throttle(wait) | Pace::Debounce(wait) => self.measure_after(|engine| &engine.paced, wait),
		}
	}

	fn measure_soon(self: &Rc<Self>) {
		if self.immediate.borrow().is_none() {
			self.measure_after(|engine| &engine.immediate, Duration::ZERO);
		}
	}

	fn measure_after(self: &Rc<Self>, slot: fn(&Self) -> &RefCell<Option<Timer>>, wait: Duration) {
		let measure = weak::callback(Rc::downgrade(self), move |engine| {
			slot(engine).take();
			engine.measure_all();
		});
		slot(self).replace(Some(Timer::after(wait, measure)));
	}

	fn measure_all(self: &Rc<Self>) {
		let targets = self.targets.borrow().clone();
		// Every read comes before any listener can write, so that there is one layout.
		let (mut changed, mut detached) = (Vec::new(), Vec::new());
		for target in targets.iter().filter_map(|(_, target)| target.upgrade()) {
			match target.element.is_connected() {
				true => self.listen_around(&target),
				false => detached.push(Rc::downgrade(&target)),
			}
			let entry = self.apply_test(measure(&target.element, &target.spec), &target.spec);
			let thresholds = [0.0].iter().chain(&*target.spec.thresholds);
			let reached = Some(thresholds.filter(|&&ratio| entry.reaches(ratio)).count());
			if target.reached.replace(reached) != reached {
				changed.push((Rc::downgrade(&target), entry));
			}
		}
		self.await_attachment(detached);
		for (target, entry) in changed {
			if let Some(target) = target.upgrade() {
				(target.listener)(&entry);
			}
		}
	}

	/// Lets the user's test overrule the geometry.
	fn apply_test(&self, entry: Entry, spec: &Spec) -> Entry {
		let verdict = self.settings.test.as_ref().map(|it| it.emit(entry.clone()));
		let verdict = verdict.filter(|&inside| !(inside && spec.must_intersect));
		let Some(inside) = verdict.filter(|&inside| inside != entry.is_intersecting()) else {
			return entry;
		};
		let intersection = inside.then(|| entry.bounds());
		let details = Measured {
			target: entry.element(),
			bounds: entry.bounds(),
			intersection: intersection.unwrap_or_default(),
			root_bounds: entry.root_bounds(),
			time: entry.time(),
		};
		Entry::new(inside.then_some(1.0), details)
	}
}

impl Detect for ScrollDetector {
	fn watch(&self, element: &Element, spec: &Spec, listener: Listener) -> Subscription {
		let engine = (Engine::running().into_iter())
			.find(|engine| engine.settings == *self)
			.unwrap_or_else(|| Engine::start(self));
		let target = Rc::new(WatchedElement {
			element: element.clone(),
			spec: spec.clone(),
			listener,
			reached: Cell::new(None),
			tree: RefCell::default(),
		});
		let key = engine.targets.borrow_mut().insert(Rc::downgrade(&target));
		engine.measure_soon();
		let leave = OnDrop(move || drop(engine.targets.borrow_mut().try_remove(key)));
		Subscription::new((leave, target))
	}

	fn equals(&self, other: &dyn Any) -> bool {
		other.downcast_ref() == Some(self)
	}

	fn is_geometric(&self) -> bool {
		self.test.is_none()
	}
}

/// Makes every scroll detector measure again, in a task of its own. An observer never needs to.
pub(crate) fn recheck() {
	if let Some(recheck) = RECHECK.get() {
		recheck();
	}
}
