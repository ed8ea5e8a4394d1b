use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlMediaElement};

use super::Rules;
use super::dwell::Sight;
use crate::observe::{Displayed, Entry, Rect, Spec, WHOLE_RATIO, lineage, port_size, set, style, thresholds};

/// The least share that is "any of it". Touching the edge is not, and without a threshold here
/// no entry would follow as the element moves in.
const LEAST_RATIO: f64 = 1e-5;

pub(super) fn spec(rules: &Rules) -> Spec {
	Spec {
		margin: rules.margin.clone().unwrap_or_default(),
		thresholds: thresholds(&[LEAST_RATIO, rules.threshold()]),
		must_intersect: true,
		..Spec::default()
	}
}

#[derive(Clone, Copy)]
pub(super) struct Place {
	pub sight: Sight,
	/// It cannot reach its threshold, and is seen while it fills the viewport instead.
	pub is_too_large: bool,
}

impl Place {
	pub(super) fn of(entry: &Entry, threshold: f64) -> Self {
		let (sight, is_too_large) = match entry.element() {
			_ if entry.ratio() <= 0.0 => (Sight::Gone, false),
			_ if entry.reaches(threshold) => (Sight::Seen, false),
			element => match element.and_then(|it| fills_port(&it, entry, threshold)) {
				Some(true) => (Sight::Seen, true),
				fills => (Sight::Present, fills.is_some()),
			},
		};
		Self { sight, is_too_large }
	}
}

/// Whether it fills the viewport or its scroller one way, and fills it or meets `threshold` the other way.
/// `None` if it is small enough to meet `threshold`.
fn fills_port(element: &Element, entry: &Entry, threshold: f64) -> Option<bool> {
	let [width, height] = port_size(element, &entry.root_bounds().unwrap_or_else(Rect::viewport));
	let (own, shown) = (entry.bounds(), entry.intersection());
	let axes = [(own.width, shown.width, width), (own.height, shown.height, height)];
	let best_ratio: f64 = axes.iter().map(|(own, _, port)| (port / own).min(1.0)).product();
	let fills = |(own, shown, port): &(f64, f64, f64)| own > port && shown / port >= WHOLE_RATIO;
	let is_enough = |axis: &(f64, f64, f64)| fills(axis) || axis.1 / axis.0 >= threshold.min(WHOLE_RATIO);
	(best_ratio < 1.0 && best_ratio * WHOLE_RATIO < threshold)
		.then(|| axes.iter().any(fills) && axes.iter().all(is_enough))
}

pub(super) fn condition(element: &Element, playback: bool) -> Sight {
	if is_empty(&Rect::of(element)) || !is_painted(element) {
		Sight::Gone
	} else if playback && !is_playing(element) {
		Sight::Present
	} else {
		Sight::Seen
	}
}

pub(super) fn is_empty(rect: &Rect) -> bool {
	rect.width <= 0.0 || rect.height <= 0.0
}

fn is_painted(element: &Element) -> bool {
	let options = js_sys::Object::new();
	set(&options, "checkOpacity", &JsValue::TRUE);
	set(&options, "checkVisibilityCSS", &JsValue::TRUE);
	let checked = element.unchecked_ref::<Displayed>().is_rendered(&options);
	// Safari has the method only since 17.4. The fallback can go with support for earlier versions,
	// along with `hiding_is_noticed_in_a_browser_without_check_visibility`.
	checked.unwrap_or_else(|_| {
		style(element, "visibility") == "visible" && lineage(element).all(|element| style(&element, "opacity") != "0")
	})
}

fn is_playing(element: &Element) -> bool {
	let inner = element.query_selector("video").ok().flatten();
	let media = inner.as_ref().unwrap_or(element);
	let Some(media) = media.dyn_ref::<HtmlMediaElement>() else {
		return false;
	};
	let flowing = !media.seeking() && media.ready_state() >= HtmlMediaElement::HAVE_FUTURE_DATA;
	// A loop wraps by seeking to its start, which is no break.
	let wrapping = media.loop_() && media.seeking() && media.current_time() == 0.0;
	!media.paused() && !media.ended() && (flowing || wrapping)
}
