pub(crate) mod overlay;
pub(crate) mod size_watch;
pub(crate) mod stylesheet;
pub(crate) mod transitions;

use gloo_events::EventListener;
use web_sys::{Element, EventTarget};

use crate::source::media_matches;

/// Sets or removes an attribute, unless it is already so: writing a source again would fetch it again.
pub(crate) fn write_attribute(element: &Element, name: &str, value: Option<&str>) {
	if element.get_attribute(name).as_deref() != value {
		let _ = match value {
			Some(value) => element.set_attribute(name, value),
			None => element.remove_attribute(name),
		};
	}
}

/// `call` is boxed so that all callers share one copy of the listener's code.
pub(crate) fn listen(on: &EventTarget, name: &'static str, call: Box<dyn Fn()>) -> EventListener {
	EventListener::new(on, name, move |_| call())
}

pub(crate) fn prefers_reduced_motion() -> bool {
	media_matches("(prefers-reduced-motion: reduce)")
}
