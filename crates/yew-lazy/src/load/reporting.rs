//! Events passed on beyond Rust: to the console and to the DOM.

use js_sys::{Object, Reflect};
use wasm_bindgen::JsValue;
use web_sys::{CustomEvent, CustomEventInit, console};

use super::event::{LoadEvent, LoadEventKind};
use crate::clock::window;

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
    let subject = event
        .error
        .as_ref()
        .map(|error| error.message())
        .or(event.url.as_deref());
    let line = format!(
        "yew-lazy: {} {}",
        event.kind.as_str(),
        subject.unwrap_or_default()
    );
    // The line goes in as an argument, or a `%` in a URL would be read as a format.
    let write = if needed == LogLevel::Errors {
        console::warn_3
    } else {
        console::info_3
    };
    write(&"%s".into(), &line.into(), &detail(event));
}

/// Dispatches a bubbling `lazy:…` event on the element, or on the document if there is none.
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

fn detail(event: &LoadEvent) -> JsValue {
    let fields: [(&str, JsValue); 9] = [
        ("url", event.url.as_deref().into()),
        ("width", event.natural_size.map(|size| size.0).into()),
        ("height", event.natural_size.map(|size| size.1).into()),
        ("attempt", event.attempt.into()),
        ("fromCache", event.from_cache.into()),
        (
            "error",
            event.error.as_ref().map(|error| error.message()).into(),
        ),
        ("stage", event.stage.into()),
        ("waited", (event.waited.as_secs_f64() * 1e3).into()),
        ("took", (event.took.as_secs_f64() * 1e3).into()),
    ];
    let detail = Object::new();
    for (name, value) in fields {
        let _ = Reflect::set(&detail, &name.into(), &value);
    }
    detail.into()
}
