use std::any::Any;
use std::time::Duration;

use js_sys::{Function, JSON};
use wasm_bindgen::prelude::*;

use super::Timer;
use crate::on_drop::OnDrop;

/// WebKit lacks `requestIdleCallback`. This can go once the oldest Safari that we support has it.
const FALLBACK_DELAY: Duration = Duration::from_millis(200);

#[wasm_bindgen]
extern "C" {
	#[wasm_bindgen(catch, js_name = requestIdleCallback)]
	fn request_idle_callback(call: &Function, options: &JsValue) -> Result<u32, JsValue>;

	/// A page's polyfill may bring only the other.
	#[wasm_bindgen(catch, js_name = cancelIdleCallback)]
	fn cancel_idle_callback(id: u32) -> Result<(), JsValue>;
}

/// Calls `call` when the browser is idle, or after two seconds on a busy page. Dropping the result cancels it.
pub(super) fn when_idle(call: impl Fn() + Clone + 'static) -> Box<dyn Any> {
	let closure = Closure::<dyn Fn()>::new(call.clone());
	let options = JSON::parse(r#"{"timeout":2000}"#).unwrap_or_default();
	match request_idle_callback(closure.as_ref().unchecked_ref(), &options) {
		Ok(id) => Box::new((OnDrop(move || drop(cancel_idle_callback(id))), closure)),
		Err(_) => Box::new(Timer::after(FALLBACK_DELAY, call)),
	}
}
