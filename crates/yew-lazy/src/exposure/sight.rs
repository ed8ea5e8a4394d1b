//! Reads an element's place and condition from the browser.

use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlMediaElement};

use super::Rules;
use super::dwell::Sight;
use crate::error::warn;
use crate::observe::{Displayed, Entry, Rect, Spec, set, style, thresholds};

/// The least share that is "any of it". Touching the edge is not, and without a threshold here
/// no entry would follow as the element moves in.
const LEAST_RATIO: f64 = 1e-5;

pub(super) fn spec(rules: &Rules) -> Spec {
    Spec {
        margin: rules.margin.clone().unwrap_or_default(),
        thresholds: thresholds(&[LEAST_RATIO, rules.threshold()]),
        ..Spec::default()
    }
}

/// How the element stands by its position alone.
pub(super) fn place(entry: &Entry, threshold: f64) -> Sight {
    if !entry.is_intersecting() || entry.ratio() <= 0.0 {
        Sight::Gone
    } else if entry.reaches(threshold) {
        Sight::Seen
    } else {
        warn_if_out_of_reach(entry, threshold);
        Sight::Present
    }
}

fn warn_if_out_of_reach(entry: &Entry, threshold: f64) {
    let Some(root) = entry.root_bounds().filter(|_| cfg!(debug_assertions)) else {
        return;
    };
    let own = entry.bounds();
    let most = (root.width / own.width).min(1.0) * (root.height / own.height).min(1.0);
    if most < threshold - 0.01 {
        warn("an element is too large for the viewport to meet its exposure threshold: lower it");
    }
}

/// How the element stands wherever it is.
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
        let mut lineage = std::iter::successors(Some(element.clone()), |e| e.parent_element());
        style(element, "visibility") == "visible"
            && lineage.all(|element| style(&element, "opacity") != "0")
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
