use wasm_bindgen::prelude::*;
use web_sys::{Element, Node};

use super::Side;
use crate::observe::bindings::{get, number_text, set, style, supports};

pub(super) fn write(sides: &[Side; 4], root: Option<&Node>, options: &JsValue) {
	// `scrollMargin` widens nested scrollers and a scrolling root alike, and adds to `rootMargin`,
	// so each side goes to just one of them. A negative side must narrow the root alone.
	let nested = supports("scrollMargin") && root.is_none_or(scrolls);
	// Firefox leaves a root that is named out of `scrollMargin`, so there such a side goes to both.
	// This can go when `a_root_is_widened_once_whether_or_not_it_scrolls` passes there without it.
	let root_left_out = root.is_some() && is_firefox();
	for (name, to_scrollers) in [("rootMargin", false), ("scrollMargin", true)] {
		let mut text = String::new();
		for side in sides {
			let here = (nested && side.value > 0.0) == to_scrollers || (root_left_out && !to_scrollers);
			text += &number_text(if here { side.value.into() } else { 0.0 });
			text += if side.percent { "% " } else { "px " };
		}
		text.pop();
		set(options, name, &text.into());
	}
}

/// How an observer treats a margin shows only a frame later, too late to ask it.
fn is_firefox() -> bool {
	!get(&js_sys::global(), "mozInnerScreenX").is_undefined()
}

fn scrolls(root: &Node) -> bool {
	root.dyn_ref::<Element>().is_none_or(|root| matches!(&*style(root, "overflow-y"), "auto" | "scroll" | "hidden"))
}
