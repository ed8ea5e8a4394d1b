//! Waiting for the browser to be idle.

use std::any::Any;
use std::time::Duration;

use js_sys::{Function, JSON};
use wasm_bindgen::prelude::*;

use crate::clock::Timer;

/// Stands in for `requestIdleCallback`, which WebKit lacks.
const FALLBACK: Duration = Duration::from_millis(200);

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_name = requestIdleCallback)]
    fn request_idle_callback(call: &Function, options: &JsValue) -> Result<u32, JsValue>;

    #[wasm_bindgen(catch, js_name = cancelIdleCallback)]
    fn cancel_idle_callback(id: u32) -> Result<(), JsValue>;
}

struct Request {
    id: u32,
    _call: Closure<dyn Fn()>,
}

impl Drop for Request {
    fn drop(&mut self) {
        let _ = cancel_idle_callback(self.id);
    }
}

/// Calls `call` when the browser is idle, or after two seconds on a busy page. Dropping the result cancels it.
pub(crate) fn when_idle(call: impl Fn() + 'static) -> Box<dyn Any> {
    let call = Closure::<dyn Fn()>::new(call);
    let function: Function = call.as_ref().clone().unchecked_into();
    let options = JSON::parse(r#"{"timeout":2000}"#).unwrap_or_default();
    match request_idle_callback(&function, &options) {
        Ok(id) => Box::new(Request { id, _call: call }),
        Err(_) => Box::new(Timer::after(FALLBACK, move || {
            let _ = function.call0(&JsValue::NULL);
            drop(call);
        })),
    }
}
