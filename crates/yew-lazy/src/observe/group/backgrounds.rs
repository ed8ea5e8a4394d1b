use std::cell::Cell;

use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::clock::window;
use crate::observe::bindings::{get, set};

pub(crate) const HELD_ATTRIBUTE: &str = "data-lazy-held";

const RULE: &str = "@media screen{\
    :is([data-lazy-held],[data-lazy-held] *),\
    :is([data-lazy-held],[data-lazy-held] *)::before,\
    :is([data-lazy-held],[data-lazy-held] *)::after{background-image:none!important}}";

#[wasm_bindgen]
extern "C" {
	#[wasm_bindgen(js_name = CSSStyleSheet)]
	type Sheet;

	#[wasm_bindgen(catch, constructor, js_class = CSSStyleSheet)]
	fn new() -> Result<Sheet, JsValue>;

	#[wasm_bindgen(method, js_name = replaceSync)]
	fn replace_sync(this: &Sheet, text: &str);
}

/// Adds the rule to the document, once. A server never sends it, so a page with no wasm keeps
/// its backgrounds. An adopted sheet, unlike a `<style>`, passes a strict content security policy.
pub(crate) fn hold_backgrounds() {
	thread_local! {
		static ADDED: Cell<bool> = const { Cell::new(false) };
	}
	if !ADDED.replace(true)
		&& let Some(document) = window().and_then(|window| window.document())
		&& let Ok(sheets) = get(&document, "adoptedStyleSheets").dyn_into::<Array>()
		&& let Ok(sheet) = Sheet::new()
	{
		sheet.replace_sync(RULE);
		let sheets = sheets.concat(&Array::of1(&sheet));
		// If this fails, the backgrounds load as they would have anyway.
		set(&document, "adoptedStyleSheets", &sheets);
	}
}
