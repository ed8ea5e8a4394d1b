use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

use crate::clock::Timer;

/// It also calls once after an element is added.
#[must_use]
pub(crate) struct SizeWatch {
	observer: ResizeObserver,
	_call: Closure<dyn Fn()>,
}

impl SizeWatch {
	pub(crate) fn new(call: impl Fn() + 'static) -> Option<Self> {
		let (call, pending) = (Rc::new(call), Cell::new(None));
		// A new file can resize the box. Inside the observer's callback, that is an error on the window.
		let call = Closure::<dyn Fn()>::new(move || {
			let call = call.clone();
			pending.set(Some(Timer::after(Duration::ZERO, move || call())));
		});
		Some(Self { observer: ResizeObserver::new(call.as_ref().unchecked_ref()).ok()?, _call: call })
	}

	pub(crate) fn of(element: &Element, call: impl Fn() + 'static) -> Option<Self> {
		Self::new(call).inspect(|watch| watch.add(element))
	}

	pub(crate) fn add(&self, element: &Element) {
		self.observer.observe(element);
	}
}

impl Drop for SizeWatch {
	fn drop(&mut self) {
		self.observer.disconnect();
	}
}
