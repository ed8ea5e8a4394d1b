use js_sys::Object;
use wasm_bindgen::JsValue;
use web_sys::{CustomEvent, CustomEventInit, console};

use super::event::{LoadEvent, LoadEventKind};
use crate::clock::window;
use crate::observe::set;

/// How much a [`LazyProvider`](crate::LazyProvider) writes to the console. Each level includes those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum LogLevel {
	/// Nothing.
	#[default]
	Off,
	/// Failed loads and malformed props, as warnings.
	Errors,
	/// Each start, retry, cancellation and arrival, with its timings.
	Loads,
	/// Every event.
	All,
}

pub(crate) fn log(event: &LoadEvent, level: LogLevel) {
	use LoadEventKind::{Cancel, Error, Invalid, Loaded, Retry, Start};
	let needed = match event.kind {
		Error | Invalid => LogLevel::Errors,
		Start | Retry | Cancel | Loaded => LogLevel::Loads,
		_ => LogLevel::All,
	};
	if level < needed {
		return;
	}
	let subject = message(event).or(event.url.as_deref()).unwrap_or_default();
	let line = format!("yew-lazy: {} {subject}", event.kind);
	// The line goes in as an argument, or a `%` in a URL would be read as a format.
	let write = match needed {
		LogLevel::Errors => console::warn_3,
		_ => console::info_3,
	};
	write(&"%s".into(), &line.into(), &detail(event));
}

pub(crate) fn dispatch(event: &LoadEvent) {
	let init = CustomEventInit::new();
	init.set_bubbles(true);
	init.set_detail(&detail(event));
	let name = format!("lazy:{}", event.kind.as_str());
	let Ok(dom_event) = CustomEvent::new_with_event_init_dict(&name, &init) else {
		return;
	};
	if let Some(element) = &event.element {
		let _ = element.dispatch_event(&dom_event);
	} else if let Some(document) = window().and_then(|window| window.document()) {
		let _ = document.dispatch_event(&dom_event);
	}
}

fn message(event: &LoadEvent) -> Option<&str> {
	Some(event.error.as_ref()?.message())
}

fn detail(event: &LoadEvent) -> JsValue {
	let (width, height) = event.natural_size.unzip();
	let fields: [(&str, JsValue); 9] = [
		("url", event.url.as_deref().into()),
		("width", width.into()),
		("height", height.into()),
		("attempt", event.attempt.into()),
		("fromCache", event.from_cache.into()),
		("error", message(event).into()),
		("stage", event.stage.into()),
		("waited", (event.waited.as_secs_f64() * 1e3).into()),
		("took", (event.took.as_secs_f64() * 1e3).into()),
	];
	let detail = Object::new();
	for (name, value) in fields {
		set(&detail, name, &value);
	}
	detail.into()
}
