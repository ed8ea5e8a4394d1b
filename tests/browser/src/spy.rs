//! What the page has said, and what it keeps alive.
//!
//! The spies go in with the first [`Stage`](crate::Stage) and stay. The lists of texts start empty
//! with each stage that is alone on the page.

use web_sys::{Element, IntersectionObserver};

mod js {
    use wasm_bindgen::prelude::*;
    use web_sys::{Element, IntersectionObserver};

    #[wasm_bindgen(module = "/src/spy.js")]
    extern "C" {
        pub fn install();
        pub fn noted(kind: &str) -> Vec<String>;
        pub fn forget(kind: &str);
        pub fn live() -> Vec<u32>;
        pub fn deliver(target: &Element, ratios: &[f64]);
        #[wasm_bindgen(js_name = intersectionObservers)]
        pub fn intersection_observers(target: Option<&Element>) -> Vec<IntersectionObserver>;
    }
}

pub(crate) fn install() {
    js::install();
}

pub(crate) fn forget_texts() {
    for kind in ["warnings", "advice", "blobsMade", "blobsRevoked"] {
        js::forget(kind);
    }
}

/// What went to `console.warn`. The library says each text once in a binary, so a test of a
/// warning needs bad input that no other test uses.
pub fn warnings() -> Vec<String> {
    js::noted("warnings")
}

/// Whether a warning contains `part`.
pub fn warned(part: &str) -> bool {
    warnings().iter().any(|text| text.contains(part))
}

/// What went to `console.info`.
pub fn advice() -> Vec<String> {
    js::noted("advice")
}

/// Takes the uncaught errors, panics and unhandled rejections so far. Any that are left when a
/// stage is dropped fail the test.
pub fn uncaught() -> Vec<String> {
    let errors = js::noted("uncaught");
    js::forget("uncaught");
    errors
}

/// The results of `URL.createObjectURL`.
pub fn blobs_made() -> Vec<String> {
    js::noted("blobsMade")
}

/// The arguments of `URL.revokeObjectURL`, repeats included.
pub fn blobs_revoked() -> Vec<String> {
    js::noted("blobsRevoked")
}

/// The intersection observers that have a target.
pub fn observers() -> Vec<IntersectionObserver> {
    js::intersection_observers(None)
}

/// The intersection observers that watch `target`.
pub fn observers_of(target: &Element) -> Vec<IntersectionObserver> {
    js::intersection_observers(Some(target))
}

/// Calls every observer of `target` once, with a made-up entry for each ratio. Zero is "out".
pub fn deliver(target: &Element, ratios: &[f64]) {
    js::deliver(target, ratios);
}

/// Counts of what is alive on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Live {
    /// Intersection observers that have a target.
    pub observers: u32,
    /// Their targets, summed.
    pub targets: u32,
    /// Resize and mutation observers that have a target.
    pub other_observers: u32,
    /// Event listeners, on detached targets too, apart from those that Yew puts on a stage.
    pub listeners: u32,
    /// Pending timers, frame callbacks and idle callbacks, apart from this crate's waits.
    pub timers: u32,
    /// Blob URLs not yet revoked.
    pub blobs: u32,
    /// Elements in the document.
    pub elements: u32,
}

/// What is alive now.
pub fn live() -> Live {
    install();
    let counts = js::live();
    Live {
        observers: counts[0],
        targets: counts[1],
        other_observers: counts[2],
        listeners: counts[3],
        timers: counts[4],
        blobs: counts[5],
        elements: counts[6],
    }
}

/// What is alive once earlier work has wound down and no timer is pending. Compare with it later
/// by `until_eq(spy::live, baseline)`.
pub async fn baseline() -> Live {
    crate::frames(2).await;
    crate::until_eq(|| live().timers, 0).await;
    live()
}
