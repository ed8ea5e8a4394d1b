use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use gloo_events::EventListener;
use wasm_bindgen::prelude::*;
use web_sys::HtmlImageElement;

use super::advice::undeclared_box;
use super::content::ImageContent;
use super::waiting::is_content;
use crate::clock::Timer;
use crate::dom::listen;
use crate::weak;

/// `decode()` can hang, so the picture shows after this long regardless.
const DECODE_TIMEOUT: Duration = Duration::from_secs(1);

#[wasm_bindgen]
extern "C" {
	/// The promise of `decode()`. It is kept with `undefined`, and broken with an exception.
	type Decoding;
	#[wasm_bindgen(method)]
	fn then(this: &Decoding, on_kept: &JsValue, on_broken: &JsValue);
}

#[derive(Clone, Copy)]
pub(super) enum Outcome {
	Arrived { from_cache: bool },
	Failed,
}

const ARRIVED: Outcome = Outcome::Arrived { from_cache: false };
const CACHED: Outcome = Outcome::Arrived { from_cache: true };

pub(super) struct Request {
	/// For advice, in a debug build.
	pub box_before: Option<[f64; 2]>,
	image: HtmlImageElement,
	on_end: Box<dyn Fn(&Outcome)>,
	decode_timer: Cell<Option<Timer>>,
	_load_and_error: [EventListener; 2],
}

pub(super) fn on_event(image: &HtmlImageElement, name: &'static str, call: Box<dyn Fn()>) -> EventListener {
	let target = image.clone();
	let call_if_latest = move || {
		// An event of an earlier request can come while the new one is pending.
		if target.complete() {
			call();
		}
	};
	listen(image, name, Box::new(call_if_latest))
}

impl Request {
	pub(super) fn listen(image: &HtmlImageElement, content: &ImageContent, on_end: Box<dyn Fn(&Outcome)>) -> Rc<Self> {
		let (blank, decode) = (content.blank_url(), content.decode);
		Rc::<Self>::new_cyclic(|this| {
			let on_load = weak::callback(this.clone(), move |this| match decode {
				_ if !is_content(&this.image, &blank) => {}
				true => this.decode_and_arrive(),
				false => (this.on_end)(&ARRIVED),
			});
			let on_error = weak::callback(this.clone(), |this| (this.on_end)(&Outcome::Failed));
			Self {
				box_before: cfg!(debug_assertions).then(|| undeclared_box(image)).flatten(),
				image: image.clone(),
				on_end,
				decode_timer: Cell::new(None),
				_load_and_error: [
					on_event(image, "load", Box::new(on_load)),
					on_event(image, "error", Box::new(on_error)),
				],
			}
		})
	}

	/// Ends a request that the server's HTML began, if its event has come and gone.
	pub(super) fn end_if_complete(self: &Rc<Self>) {
		if !self.image.complete() || self.image.current_src().is_empty() {
			return;
		}
		if self.image.natural_width() > 0 {
			return (self.on_end)(&CACHED);
		}
		// Broken, or an SVG with no size of its own. Only decoding tells them apart.
		self.end_after_decoding(|decoded| if decoded { CACHED } else { Outcome::Failed });
	}

	fn decode_and_arrive(self: &Rc<Self>) {
		// Chromium refuses to decode valid large images, so a refusal means nothing here. This can be `Failed` once
		// the tests of `decode` pass there with it.
		self.end_after_decoding(|_| ARRIVED);
		let give_up = weak::callback(Rc::downgrade(self), |this| (this.on_end)(&ARRIVED));
		(self.decode_timer).set(Some(Timer::after(DECODE_TIMEOUT, give_up)));
	}

	fn end_after_decoding(self: &Rc<Self>, outcome: fn(bool) -> Outcome) {
		let (this, source) = (Rc::downgrade(self), self.image.current_src());
		let end = Closure::once_into_js(move |result: JsValue| {
			let this = this.upgrade().filter(|this| this.image.complete());
			if let Some(this) = this.filter(|this| this.image.current_src() == source) {
				(this.on_end)(&outcome(result.is_undefined()));
			}
		});
		(self.image.decode().unchecked_into::<Decoding>()).then(&end, &end);
	}
}
