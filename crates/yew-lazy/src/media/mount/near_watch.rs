use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::Element;

use super::content::{MountContent, MountMode};
use super::held_size::HeldSize;
use crate::clock::{Timer, microtask, window};
use crate::load::driver::Report;
use crate::load::{LoadState, Settings, is_printing};
use crate::observe::{Entry, Scope, Spec, Subscription, watch};
use crate::weak;

type WatchKey = (Spec, Scope);

pub(super) struct NearWatch {
	element: Element,
	load: Report,
	state: Cell<LoadState>,
	held_size: Rc<HeldSize>,
	content: RefCell<Rc<MountContent>>,
	watch: RefCell<Option<(WatchKey, Option<Subscription>)>>,
	near: Cell<bool>,
	/// It has left since it began to load. One that was loaded from afar, as for printing, has not, and stays.
	left: Cell<bool>,
	/// Held while focus or printing keeps it mounted.
	release_listeners: Cell<Option<[EventListener; 3]>>,
	timer: Cell<Option<Timer>>,
}

impl NearWatch {
	pub(super) fn new(
		element: &Element,
		load: &Report,
		held_size: &Rc<HeldSize>,
		content: Rc<MountContent>,
	) -> Rc<Self> {
		Rc::new(Self {
			element: element.clone(),
			load: load.clone(),
			state: Cell::default(),
			held_size: held_size.clone(),
			content: RefCell::new(content),
			watch: RefCell::default(),
			near: Cell::new(false),
			left: Cell::new(false),
			release_listeners: Cell::new(None),
			timer: Cell::new(None),
		})
	}

	pub(super) fn keep(self: &Rc<Self>, state: LoadState, content: Rc<MountContent>) {
		let wanted = content.mode == MountMode::WhileVisible || content.on_visibility.is_some();
		let key = watch_key(&content.settings, state).filter(|_| wanted);
		self.content.replace(content);
		self.state.set(state);
		if self.watch.borrow().as_ref().map(|(key, _)| key) != key.as_ref() {
			self.watch.replace(key.map(|(spec, scope)| {
				let on_entry =
					weak::listener(Rc::downgrade(self), |this, entry: &Entry| this.set_near(entry.is_intersecting()));
				let subscription = watch(&self.element, &spec, &scope, on_entry);
				((spec, scope), subscription.ok())
			}));
		}
		if state == LoadState::Idle {
			self.left.set(false);
		} else if self.left.get() {
			// Not at once: the load is in the middle of a step.
			microtask(weak::callback(Rc::downgrade(self), Self::review));
		}
	}

	fn set_near(self: &Rc<Self>, near: bool) {
		if self.near.replace(near) == near {
			return;
		}
		self.left.set(self.state.get() != LoadState::Idle && !near);
		let on_visibility = self.content.borrow().on_visibility.clone();
		if let Some(on_visibility) = on_visibility {
			on_visibility.emit(near);
		}
		self.review();
	}

	fn review(self: &Rc<Self>) {
		self.release_listeners.take();
		let content = self.content.borrow().clone();
		let settings = &content.settings;
		let unmounts = content.mode == MountMode::WhileVisible && !settings.crawler;
		let has_left = self.left.get() && self.state.get().is_settled();
		if !unmounts || !has_left || settings.hub.is_closed() {
			return;
		}
		if is_printing() || has_focus(&self.element) {
			return self.release_listeners.set(self.await_release());
		}
		self.left.set(false);
		self.held_size.hold(&self.element);
		content.has_left.set(true);
		self.load.reset();
	}

	fn await_release(self: &Rc<Self>) -> Option<[EventListener; 3]> {
		let window = window()?;
		// Focus that leaves a frame fires no `focusout` here.
		Some(["focusin", "focusout", "afterprint"].map(|name| {
			// Focus is nowhere during `focusout`, so look once it has arrived.
			let soon = weak::callback(Rc::downgrade(self), |this| {
				let review = weak::callback(Rc::downgrade(this), Self::review);
				this.timer.set(Some(Timer::after(Duration::ZERO, review)));
			});
			let capture = EventListenerOptions::run_in_capture_phase();
			EventListener::new_with_options(&window, name, capture, move |_| soon())
		}))
	}
}

/// What to watch against. The margin is no narrower than the one that mounts the section.
fn watch_key(settings: &Settings, state: LoadState) -> Option<WatchKey> {
	let root = settings.options.resolve_root();
	let spec = Spec {
		// A ref that is still empty once the load has begun has been given up on.
		root: root.or((state != LoadState::Idle).then_some(None))?,
		margin: settings.options.margin_or_default(),
		..Spec::default()
	};
	Some((spec, settings.scope.clone()))
}

fn has_focus(element: &Element) -> bool {
	// The first holds while the window is in the background, the second in a shadow tree.
	let active = element.owner_document().and_then(|it| it.active_element());
	element.contains(active.as_deref()) || element.matches(":focus-within").unwrap_or(false)
}
