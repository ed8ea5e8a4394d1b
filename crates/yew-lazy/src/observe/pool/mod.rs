mod animations;
mod native;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use slab::Slab;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry};

use self::animations::AnimationPoll;
use super::bindings::{JsCallback, KeyMap, items, js_callback};
use super::spec::{Listener, WatchResult};
use super::{Entry, Spec, Subscription};
use crate::error::{Error, ErrorKind};
use crate::on_drop::OnDrop;

const MISSING: &str = "IntersectionObserver is missing, so nothing is deferred; use ScrollDetector::new()";

thread_local! {
	static POOL: RefCell<Vec<Weak<Observer>>> = const { RefCell::new(Vec::new()) };
}

/// The listeners of one element. Their subscriptions own them.
type Listeners = Vec<Weak<dyn Fn(&Entry)>>;

struct Observer {
	spec: Spec,
	native: IntersectionObserver,
	keys: KeyMap,
	targets: RefCell<Slab<Listeners>>,
	joined: Cell<bool>,
	animations: Rc<AnimationPoll>,
	_callback: JsCallback,
}

impl Observer {
	fn find(wanted: &dyn Fn(&Self) -> bool) -> Option<Rc<Self>> {
		POOL.with_borrow(|pool| {
			let mut alive = pool.iter().filter_map(Weak::upgrade);
			alive.find(|observer| wanted(observer))
		})
	}

	/// Adds an observer to the pool. `None` where the browser has no such class.
	fn create(spec: &Spec) -> Option<Rc<Self>> {
		let own_spec = spec.clone();
		let callback = js_callback(Box::new(move |entries| {
			if let Some(observer) = Self::find(&|it| it.spec == own_spec) {
				observer.deliver(entries);
			}
		}));
		let (function, options) = (callback.as_ref().unchecked_ref(), native::options(spec));
		let observer = Rc::new(Self {
			native: IntersectionObserver::new_with_options(function, &options).ok()?,
			spec: spec.clone(),
			keys: KeyMap::new(),
			targets: RefCell::default(),
			joined: Cell::new(false),
			animations: Self::find(&|_| true).map_or_else(Rc::default, |it| it.animations.clone()),
			_callback: callback,
		});
		POOL.with_borrow_mut(|pool| {
			pool.retain(|observer| observer.strong_count() > 0);
			pool.push(Rc::downgrade(&observer));
		});
		Some(observer)
	}

	fn remove(&self, element: &Element, key: usize, listener: &Listener) {
		let mut targets = self.targets.borrow_mut();
		let Some(listeners) = targets.get_mut(key) else {
			return;
		};
		let ours = Rc::downgrade(listener);
		if let Some(index) = listeners.iter().position(|it| it.ptr_eq(&ours)) {
			listeners.remove(index);
		}
		if listeners.is_empty() {
			targets.try_remove(key);
			self.keys.delete(element);
			self.native.unobserve(element);
		}
	}

	fn deliver(&self, entries: &JsValue) {
		let entries = || items(entries).map(IntersectionObserverEntry::unchecked_from_js);
		if self.joined.take() | self.animations.has_newly_attached() {
			self.animations.search_around(entries().map(|raw| raw.target()));
		}
		for raw in entries() {
			// An entry can arrive after its element was unobserved.
			let key = self.keys.get(&raw.target());
			let listeners = key.and_then(|key| self.targets.borrow().get(key).cloned());
			let entry = native::entry(raw, self.spec.occlusion);
			for listener in listeners.unwrap_or_default() {
				if let Some(listener) = listener.upgrade() {
					listener(&entry);
				}
			}
		}
	}
}

fn is_watched(element: &Element) -> bool {
	Observer::find(&|observer| observer.keys.get(element).is_some()).is_some()
}

impl Drop for Observer {
	fn drop(&mut self) {
		// By the standard, entries queued before `disconnect` would still reach the freed callback.
		self.native.take_records();
		self.native.disconnect();
	}
}

pub(super) fn watch(element: &Element, spec: &Spec, listener: Listener) -> WatchResult {
	let observer = Observer::find(&|it| it.spec == *spec).or_else(|| Observer::create(spec));
	let observer = observer.ok_or_else(|| Error::new(ErrorKind::Unsupported, MISSING))?;
	let mut targets = observer.targets.borrow_mut();
	let key = if let Some(key) = observer.keys.get(element) {
		// A second `observe` sends nothing. Starting afresh gets the newcomer a current entry.
		observer.native.unobserve(element);
		key
	} else {
		let key = targets.insert(Vec::with_capacity(1));
		observer.keys.set(element, key);
		key
	};
	if let Some(listeners) = targets.get_mut(key) {
		listeners.push(Rc::downgrade(&listener));
	}
	drop(targets);
	observer.joined.set(true);
	observer.native.observe(element);
	let element = element.clone();
	let leave = OnDrop(move || observer.remove(&element, key, &listener));
	Ok(Subscription::new(leave))
}
