//! Translates to the options of a browser's observer, and back from its entries.

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserverEntry, Node};

use crate::error::warn;
use crate::observe::bindings::{NativeEntry, number_text, style, supports};
use crate::observe::entry::Details;
use crate::observe::{Entry, Rect, Spec};

/// The least time between reports that Chromium accepts while it tracks occlusion.
const OCCLUSION_DELAY_MS: f64 = 100.0;

pub(super) fn options(spec: &Spec) -> Object {
    let options = Object::new();
    let set = |name: &str, value: &JsValue| {
        // Setting a property of a plain object cannot fail.
        let _ = Reflect::set(&options, &name.into(), value);
    };
    if let Some(root) = &spec.root {
        set("root", root);
    }
    let thresholds = Array::new();
    for &threshold in spec.thresholds.iter() {
        thresholds.push(&threshold.into());
    }
    set("threshold", &thresholds);

    // `scrollMargin` widens nested scrollers and a scrolling root alike, and adds to `rootMargin`,
    // so each side goes to just one of them. A negative side must narrow the root alone.
    let nested = supports("scrollMargin") && spec.root.as_ref().is_none_or(scrolls);
    // Firefox leaves a root that is named out of `scrollMargin`, so there such a side goes to both.
    let root_left_out = spec.root.is_some() && is_firefox();
    for (name, to_scrollers) in [("rootMargin", false), ("scrollMargin", true)] {
        let mut text = String::new();
        for side in spec.margin.sides() {
            let here =
                (nested && side.value > 0.0) == to_scrollers || (root_left_out && !to_scrollers);
            text += &number_text(if here { side.value.into() } else { 0.0 });
            text += if side.percent { "% " } else { "px " };
        }
        text.pop();
        set(name, &text.into());
    }

    if spec.occlusion {
        set("trackVisibility", &JsValue::TRUE);
        set("delay", &OCCLUSION_DELAY_MS.into());
    }
    options
}

/// How an observer treats a margin shows only a frame later, too late to ask it.
fn is_firefox() -> bool {
    Reflect::has(&js_sys::global(), &"mozInnerScreenX".into()).unwrap_or(false)
}

fn scrolls(root: &Node) -> bool {
    root.dyn_ref::<Element>()
        .is_none_or(|root| matches!(&*style(root, "overflow-y"), "auto" | "scroll" | "hidden"))
}

pub(super) fn entry(raw: IntersectionObserverEntry, occlusion: bool) -> Entry {
    let ratio = raw.is_intersecting().then(|| raw.intersection_ratio());
    if cfg!(debug_assertions)
        && ratio.is_none()
        && raw.bounds() == Rect::default()
        && style(&raw.target(), "display") == "contents"
    {
        warn("a watched element has no box (display: contents), so it will never be in view");
    }
    let occluded = occlusion && raw.unchecked_ref::<NativeEntry>().is_visible() == Some(false);
    Entry::new(ratio, raw).with_occluded(occluded)
}

impl Details for IntersectionObserverEntry {
    fn target(&self) -> Option<Element> {
        Some(Self::target(self))
    }

    fn bounds(&self) -> Rect {
        Rect::from_dom(&self.bounding_client_rect())
    }

    fn intersection(&self) -> Rect {
        Rect::from_dom(&self.intersection_rect())
    }

    fn root_bounds(&self) -> Option<Rect> {
        Self::root_bounds(self).as_ref().map(Rect::from_dom)
    }

    fn time(&self) -> f64 {
        Self::time(self)
    }
}
