use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{IntersectionObserverEntry, IntersectionObserverInit};

use crate::error::warn;
use crate::observe::bindings::{get, set, style};
use crate::observe::{Entry, Rect, Spec};

/// The least time between reports that Chromium accepts while it tracks occlusion.
const OCCLUSION_DELAY_MS: f64 = 100.0;

pub(super) fn options(spec: &Spec) -> IntersectionObserverInit {
	let options = IntersectionObserverInit::new();
	if let Some(root) = &spec.root {
		set(&options, "root", root);
	}
	let thresholds = Array::of1(&0.0.into());
	for &threshold in spec.thresholds.iter() {
		thresholds.push(&threshold.into());
	}
	set(&options, "threshold", &thresholds);
	spec.margin.write_options(spec.root.as_ref(), &options);
	if spec.occlusion {
		set(&options, "trackVisibility", &JsValue::TRUE);
		set(&options, "delay", &OCCLUSION_DELAY_MS.into());
	}
	options
}

pub(super) fn entry(raw: IntersectionObserverEntry, occlusion: bool) -> Entry {
	let occluded = occlusion && get(&raw, "isVisible") == JsValue::FALSE;
	let entry = Entry::observed(raw, occluded);
	let is_contents = |element| style(&element, "display") == "contents";
	if cfg!(debug_assertions)
		&& !entry.is_intersecting()
		&& entry.bounds() == Rect::default()
		&& entry.element().is_some_and(is_contents)
	{
		warn("a watched element has no box (display: contents), so it will never be in view");
	}
	entry
}
