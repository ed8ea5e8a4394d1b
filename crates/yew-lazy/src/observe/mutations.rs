use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationObserverInit, Node};

use super::bindings::{JsCallback, js_callback, set};

pub(crate) struct MutationWatch {
    observer: MutationObserver,
    _callback: JsCallback,
}

impl MutationWatch {
    /// Calls `call` after nodes under `root` have come or gone, and with `attributes` after those have changed.
    pub(crate) fn new(root: &Node, attributes: bool, call: impl Fn() + 'static) -> Option<Self> {
        let _callback = js_callback(Box::new(move |_| call()));
        let observer = MutationObserver::new(_callback.as_ref().unchecked_ref()).ok()?;
        let options = MutationObserverInit::new();
        for (name, on) in [("subtree", true), ("childList", true), ("attributes", attributes)] {
            set(&options, name, &on.into());
        }
        observer.observe_with_options(root, &options).ok()?;
        Some(Self { observer, _callback })
    }
}

impl Drop for MutationWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
