use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, Node};

use crate::clock::window;

#[wasm_bindgen]
extern "C" {
	/// A `Map` from elements to numbers, which cross into Rust with no handle to free.
	#[wasm_bindgen(js_name = Map)]
	pub(super) type KeyMap;

	#[wasm_bindgen(constructor, js_class = Map)]
	pub(super) fn new() -> KeyMap;

	#[wasm_bindgen(method)]
	pub(super) fn get(this: &KeyMap, node: &Node) -> Option<usize>;

	#[wasm_bindgen(method)]
	pub(super) fn set(this: &KeyMap, node: &Node, key: usize);

	#[wasm_bindgen(method)]
	pub(super) fn delete(this: &KeyMap, node: &Node);

	pub(crate) type Displayed;

	/// Fails in browsers that lack it.
	#[wasm_bindgen(method, catch, js_name = checkVisibility)]
	pub(crate) fn is_rendered(this: &Displayed, options: &JsValue) -> Result<bool, JsValue>;

	#[wasm_bindgen(js_name = getComputedStyle)]
	fn computed_style(element: &Element) -> JsValue;

	/// Formats a number without linking Rust's float formatting.
	#[wasm_bindgen(js_name = String)]
	pub(super) fn number_text(number: f64) -> String;
}

/// A function for the browser to call, whatever its argument. Yew's listeners have this signature,
/// and each further one would add its own glue to the app.
pub(super) type JsCallback = Closure<dyn Fn(&Event)>;

pub(super) fn js_callback(call: Box<dyn Fn(&Event)>) -> JsCallback {
	Closure::wrap(call)
}

pub(super) fn items(list: &JsValue) -> impl Iterator<Item = JsValue> + use<> {
	let array = Array::from(list);
	(0..array.length()).map(move |index| array.get(index))
}

pub(crate) fn set(object: &JsValue, name: &str, value: &JsValue) {
	let _ = Reflect::set(object, &name.into(), value);
}

/// The property `name` of `object`; undefined if either is missing.
pub(crate) fn get(object: &JsValue, name: &str) -> JsValue {
	Reflect::get(object, &name.into()).unwrap_or(JsValue::UNDEFINED)
}

/// The computed value of a CSS property; empty for a detached element.
pub(crate) fn style(element: &Element, property: &str) -> String {
	let value = get(&computed_style(element), property);
	value.as_string().unwrap_or_default()
}

pub(super) fn supports(option: &str) -> bool {
	window().is_some_and(|window| {
		let prototype = get(&get(&window, "IntersectionObserver"), "prototype");
		Reflect::has(&prototype, &option.into()).unwrap_or(false)
	})
}

/// Whether this browser can tell that an element is covered by another. False on a server.
///
/// Where it cannot, asking for occlusion changes nothing and covered elements are in view.
pub fn supports_occlusion() -> bool {
	supports("trackVisibility")
}
