//! Notices that an element's box has changed size.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

use crate::clock::Timer;

#[must_use]
pub(crate) struct SizeWatch {
    observer: ResizeObserver,
    _call: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub(crate) fn new(element: &Element, call: impl Fn() + 'static) -> Option<Self> {
        let (call, pending) = (Rc::new(call), Cell::new(None));
        // A new file can resize the box. Inside the observer's callback, that is an error on the window.
        let call = Closure::<dyn Fn()>::new(move || {
            let call = call.clone();
            pending.set(Some(Timer::after(Duration::ZERO, move || call())));
        });
        let observer = ResizeObserver::new(call.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self {
            observer,
            _call: call,
        })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
