//! Finds watched elements that a CSS animation moves.
//!
//! Chromium runs an animation of a transform on its compositor alone. If nothing else on the page
//! changes, it lays out no frame, and observers hear nothing until somebody reads the layout.
//! This module can go when `an_element_in_a_css_marquee_is_seen_on_a_page_that_is_otherwise_still`
//! passes in Chromium without it.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::observe::bindings::{KeyMap, get, items};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = document, js_name = getAnimations)]
    fn animations() -> Result<Array, JsValue>;

    type Effect;

    #[wasm_bindgen(method, js_name = getKeyframes)]
    fn keyframes(this: &Effect) -> Array;
}

/// An element that is, or holds, a key of `watched`, and that an unfinished animation moves.
/// A paused one counts, because nothing announces that it has resumed.
pub(super) fn moving(watched: &KeyMap) -> Option<Element> {
    let finished = JsValue::from("finished");
    items(&animations().ok()?.into()).find_map(|animation| {
        let effect: Effect = get(&animation, "effect").unchecked_into();
        let target: Element = get(&effect, "target").dyn_into().ok()?;
        let unfinished = get(&animation, "playState") != finished;
        let wanted = unfinished && items(&effect.keyframes()).any(moves) && holds(&target, watched);
        wanted.then_some(target)
    })
}

fn moves(keyframe: JsValue) -> bool {
    let sets = |name: &&str| !get(&keyframe, name).is_undefined();
    ["transform", "translate", "rotate"].iter().any(sets)
}

fn holds(element: &Element, watched: &KeyMap) -> bool {
    let is_watched = |node: &JsValue| watched.get(node.unchecked_ref()).is_some();
    is_watched(element) || items(&element.get_elements_by_tag_name("*")).any(|it| is_watched(&it))
}
