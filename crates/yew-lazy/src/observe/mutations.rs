use js_sys::Array;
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
		Self::start(root, "attributes", &attributes.into(), js_callback(Box::new(move |_| call())))
	}

	/// Gives `hear` the records of nodes that have come or gone, and of changes to the attributes in `names`.
	pub(crate) fn with_records(root: &Node, names: &Array, hear: impl Fn(&Array) + 'static) -> Option<Self> {
		Self::start(root, "attributeFilter", names, js_callback(Box::new(move |records| hear(records.unchecked_ref()))))
	}

	fn start(root: &Node, option: &str, value: &JsValue, _callback: JsCallback) -> Option<Self> {
		let observer = MutationObserver::new(_callback.as_ref().unchecked_ref()).ok()?;
		let options = MutationObserverInit::new();
		for (name, value) in [("subtree", &JsValue::TRUE), ("childList", &JsValue::TRUE), (option, value)] {
			set(&options, name, value);
		}
		observer.observe_with_options(root, &options).ok()?;
		Some(Self { observer, _callback })
	}

	pub(crate) fn take_records(&self) -> Array {
		self.observer.take_records()
	}
}

impl Drop for MutationWatch {
	fn drop(&mut self) {
		self.observer.disconnect();
	}
}
