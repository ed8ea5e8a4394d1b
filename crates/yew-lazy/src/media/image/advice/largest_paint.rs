use std::cell::RefCell;

use js_sys::{Array, Object, WeakMap};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::findings::by;
use crate::observe::{Rect, get, set};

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

fn observe() -> Option<()> {
	let kinds = get(&get(&js_sys::global(), "PerformanceObserver"), "supportedEntryTypes");
	kinds.dyn_ref::<Array>().filter(|kinds| kinds.includes(&KIND.into(), 0))?;
	let on_entries = Closure::<dyn Fn(Entries)>::new(|entries: Entries| {
		LATEST.set(entries.all().pop());
		review();
	});
	let options = Object::new();
	set(&options, "type", &KIND.into());
	set(&options, "buffered", &JsValue::TRUE);
	PerformanceObserver::new(&on_entries.into_js_value()).observe(&options);
	Some(())
}

fn review() -> Option<()> {
	let entry = LATEST.with_borrow(Clone::clone);
	let image: Element = get(&entry, "element").dyn_into().ok()?;
	let url = LAZY.with(|lazy| lazy.get(&image)).as_string()?;
	let viewport = Rect::viewport();
	let shown = on_screen(&image, &viewport)?;
	// A larger picture that has yet to be painted will take its place.
	let others = image.owner_document()?.get_elements_by_tag_name("img");
	let mut parts = (0..others.length()).filter_map(|index| on_screen(&others.item(index)?, &viewport));
	if !parts.any(|other| other.area() > shown.area() * 1.01) {
		let (size, time) = (by([shown.width, shown.height]), get(&entry, "startTime").as_f64()?);
		let fix = "Give it trigger={Trigger::Priority}, and preload it if the browser renders the page.";
		super::say(&url, ("lazy", format!("is the largest paint ({size}, at {time:.0} ms), but is lazy. {fix}")));
	}
	Some(())
}

fn on_screen(element: &Element, viewport: &Rect) -> Option<Rect> {
	Rect::of(element).overlap(viewport).filter(|part| part.area() > 0.0)
}
