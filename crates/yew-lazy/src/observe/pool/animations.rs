//! Finds watched elements that a CSS animation moves.
//!
//! Chromium runs an animation of a transform on its compositor alone. If nothing else on the page
//! changes, it lays out no frame, and observers hear nothing until somebody reads the layout.

use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::observe::bindings::{KeyMap, get};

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
    animations().ok()?.iter().find_map(|animation| {
        let effect: Effect = get(&animation, "effect").unchecked_into();
        let target: Element = get(&effect, "target").dyn_into().ok()?;
        let unfinished = get(&animation, "playState") != "finished";
        let wanted = unfinished && effect.keyframes().iter().any(moves) && holds(&target, watched);
        wanted.then_some(target)
    })
}

fn moves(keyframe: JsValue) -> bool {
    let sets = |name: &&str| Reflect::has(&keyframe, &(*name).into()).unwrap_or(false);
    ["transform", "translate", "rotate"].iter().any(sets)
}

fn holds(element: &Element, watched: &KeyMap) -> bool {
    watched.get(element).is_some()
        || element.query_selector_all("*").is_ok_and(|nodes| {
            let mut nodes = (0..).map_while(|index| nodes.item(index));
            nodes.any(|node| watched.get(&node).is_some())
        })
}
