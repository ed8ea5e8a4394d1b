//! The parts of `IntersectionObserver` that web-sys lacks, and tests for their presence.

use js_sys::{Array, Function, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Node};

use crate::clock::window;

#[wasm_bindgen]
extern "C" {
    pub(super) type NativeObserver;

    #[wasm_bindgen(catch, js_namespace = Reflect, js_name = construct)]
    fn construct(class: &Function, arguments: &Array) -> Result<NativeObserver, JsValue>;

    #[wasm_bindgen(method)]
    pub(super) fn observe(this: &NativeObserver, target: &Element);

    #[wasm_bindgen(method)]
    pub(super) fn unobserve(this: &NativeObserver, target: &Element);

    #[wasm_bindgen(method)]
    pub(super) fn disconnect(this: &NativeObserver);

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

    pub(super) type NativeEntry;

    #[wasm_bindgen(method, getter, js_name = isVisible)]
    pub(super) fn is_visible(this: &NativeEntry) -> Option<bool>;

    pub(super) type Displayed;

    /// Fails in browsers that lack it.
    #[wasm_bindgen(method, catch, js_name = checkVisibility)]
    pub(super) fn is_rendered(this: &Displayed) -> Result<bool, JsValue>;

    #[wasm_bindgen(js_name = getComputedStyle)]
    fn computed_style(element: &Element) -> JsValue;

    /// Formats a number without linking Rust's float formatting.
    #[wasm_bindgen(js_name = String)]
    pub(super) fn number_text(number: f64) -> String;
}

impl NativeObserver {
    /// `None` where the browser has no observer.
    pub(super) fn new(callback: &JsValue, options: &Object) -> Option<Self> {
        construct(class().unchecked_ref(), &Array::of2(callback, options)).ok()
    }
}

/// The property `name` of `object`; undefined if either is missing.
pub(super) fn get(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or(JsValue::UNDEFINED)
}

/// The computed value of a CSS property; empty for a detached element.
pub(crate) fn style(element: &Element, property: &str) -> String {
    let value = get(&computed_style(element), property);
    value.as_string().unwrap_or_default()
}

fn class() -> JsValue {
    get(&js_sys::global(), "IntersectionObserver")
}

/// Whether this browser's observers know `option`.
pub(super) fn supports(option: &str) -> bool {
    window().is_some() && Reflect::has(&get(&class(), "prototype"), &option.into()).unwrap_or(false)
}

/// Whether this browser can tell that an element is covered by another. False on a server.
///
/// Where it cannot, asking for occlusion changes nothing and covered elements are in view.
pub fn supports_occlusion() -> bool {
    supports("trackVisibility")
}
