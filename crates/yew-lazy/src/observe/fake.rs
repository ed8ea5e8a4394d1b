use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use web_sys::Element;

use super::entry::Measured;
use super::spec::Listener;
use super::{Entry, Rect, Scope, Spec, Subscription};
use crate::clock::now;

thread_local! {
	static INSTALLED: RefCell<Weak<Viewport>> = const { RefCell::new(Weak::new()) };
}

/// Takes every watch that starts while it lives.
#[derive(Default)]
pub(crate) struct Viewport {
	ratios: RefCell<Vec<(Element, f64)>>,
	rest: Cell<f64>,
	watches: RefCell<Vec<Weak<Watch>>>,
}

struct Watch {
	element: Element,
	spec: Spec,
	scope: Scope,
	listener: Listener,
	told: Cell<bool>,
	/// Takes over when the fake viewport goes.
	real: Cell<Option<Subscription>>,
}

impl Viewport {
	pub(crate) fn install() -> Rc<Self> {
		Self::installed().unwrap_or_else(|| {
			let viewport = Rc::default();
			INSTALLED.set(Rc::downgrade(&viewport));
			viewport
		})
	}

	pub(super) fn installed() -> Option<Rc<Self>> {
		INSTALLED.with_borrow(Weak::upgrade)
	}

	pub(super) fn watch(
		self: &Rc<Self>,
		element: &Element,
		spec: Spec,
		scope: &Scope,
		listener: Listener,
	) -> Subscription {
		let watch = Rc::new(Watch {
			element: element.clone(),
			spec,
			scope: scope.clone(),
			listener,
			told: Cell::new(false),
			real: Cell::new(None),
		});
		let (viewport, weak) = (Rc::downgrade(self), Rc::downgrade(&watch));
		self.watches.borrow_mut().push(weak.clone());
		wasm_bindgen_futures::spawn_local(async move {
			if let (Some(viewport), Some(watch)) = (viewport.upgrade(), weak.upgrade())
				&& !watch.told.get()
			{
				viewport.tell(&watch);
			}
		});
		Subscription::new(watch)
	}

	pub(crate) fn set(&self, element: Option<&Element>, ratio: f64) {
		let chosen = |other: &Element| element.is_none_or(|element| element == other);
		self.ratios.borrow_mut().retain(|(it, _)| !chosen(it));
		match element {
			Some(element) => self.ratios.borrow_mut().push((element.clone(), ratio)),
			None => self.rest.set(ratio),
		}
		let watches = self.watches.borrow().clone();
		for watch in watches.iter().filter_map(Weak::upgrade) {
			if chosen(&watch.element) {
				self.tell(&watch);
			}
		}
	}

	pub(crate) fn is_watched(&self, element: &Element) -> bool {
		let watches = self.watches.borrow();
		let mut alive = watches.iter().filter_map(Weak::upgrade);
		alive.any(|watch| watch.element == *element)
	}

	fn tell(&self, watch: &Watch) {
		let own =
			(self.ratios.borrow().iter()).find_map(|(element, ratio)| (*element == watch.element).then_some(*ratio));
		let ratio = Some(own.unwrap_or(self.rest.get())).filter(|&ratio| ratio > 0.0).map(|ratio| ratio.min(1.0));
		let bounds = Rect::of(&watch.element);
		let shown = |ratio| Rect { height: bounds.height * ratio, ..bounds };
		let details = Measured {
			target: Some(watch.element.clone()),
			bounds,
			intersection: ratio.map(shown).unwrap_or_default(),
			root_bounds: None,
			time: now(),
		};
		watch.told.set(true);
		(watch.listener)(&Entry::new(ratio, details));
	}
}

impl Drop for Viewport {
	fn drop(&mut self) {
		for watch in self.watches.take().iter().filter_map(Weak::upgrade) {
			let listener = watch.listener.clone();
			let real = watch.scope.watch(&watch.element, &watch.spec, listener);
			watch.real.set(real.ok());
		}
	}
}
