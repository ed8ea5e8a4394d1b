use std::cell::RefCell;

use js_sys::{Array, Object, Reflect, WeakMap};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::findings::by;
use crate::clock::window;

const KIND: &str = "largest-contentful-paint";

#[wasm_bindgen]
extern "C" {
	type PerformanceObserver;
	#[wasm_bindgen(constructor)]
	fn new(callback: &JsValue) -> PerformanceObserver;
	#[wasm_bindgen(method)]
	fn observe(this: &PerformanceObserver, options: &Object);

	type Entries;
	#[wasm_bindgen(method, js_name = getEntries)]
	fn all(this: &Entries) -> Array;
}

thread_local! {
	/// From each lazy picture that has loaded to its URL. The observer starts with it.
	static LAZY: WeakMap = {
		observe();
		WeakMap::new()
	};
	static LATEST: RefCell<JsValue> = const { RefCell::new(JsValue::UNDEFINED) };
}

/// `lazy_url` is `None` for a picture that was not lazy.
pub(super) fn note(image: &Element, lazy_url: Option<&String>) {
	LAZY.with(|lazy| lazy.set(image, &lazy_url.cloned().into()));
	if LATEST.with_borrow(|entry| get(entry, "element") == JsValue::from(image)) {
		review();
	}
}

fn get(owner: &JsValue, name: &str) -> JsValue {
	Reflect::get(owner, &name.into()).unwrap_or_default()
}

fn observe() -> Option<()> {
	let kinds = get(&get(&js_sys::global(), "PerformanceObserver"), "supportedEntryTypes");
	kinds.dyn_ref::<Array>().filter(|kinds| kinds.includes(&KIND.into(), 0))?;
	let on_entries = Closure::<dyn Fn(Entries)>::new(|entries: Entries| {
		LATEST.set(entries.all().pop());
		review();
	});
	let options = Object::new();
	Reflect::set(&options, &"type".into(), &KIND.into()).ok()?;
	Reflect::set(&options, &"buffered".into(), &JsValue::TRUE).ok()?;
	PerformanceObserver::new(&on_entries.into_js_value()).observe(&options);
	Some(())
}

fn review() -> Option<()> {
	let entry = LATEST.with_borrow(Clone::clone);
	let image: Element = get(&entry, "element").dyn_into().ok()?;
	let url = LAZY.with(|lazy| lazy.get(&image)).as_string()?;
	let size = size_on_screen(&image)?;
	// A larger picture that has yet to be painted will take its place.
	let others = image.owner_document()?.get_elements_by_tag_name("img");
	let mut sizes = (0..others.length()).filter_map(|index| size_on_screen(&others.item(index)?));
	if !sizes.any(|other| other[0] * other[1] > size[0] * size[1] * 1.01) {
		let (size, time) = (by(size), get(&entry, "startTime").as_f64()?);
		let fix = "Give it trigger={Trigger::Priority}, and preload it if the browser renders the page.";
		super::say(&url, ("lazy", format!("is the largest paint ({size}, at {time:.0} ms), but is lazy. {fix}")));
	}
	Some(())
}

fn size_on_screen(element: &Element) -> Option<[f64; 2]> {
	let (window, rect) = (window()?, element.get_bounding_client_rect());
	let width = rect.right().min(window.inner_width().ok()?.as_f64()?) - rect.left().max(0.0);
	let height = rect.bottom().min(window.inner_height().ok()?.as_f64()?) - rect.top().max(0.0);
	(width > 0.0 && height > 0.0).then_some([width, height])
}
