use wasm_bindgen::JsCast;
use web_sys::Element;

use super::{Config, InViewOptions, Tracker};
use crate::clock::window;
use crate::error::{Error, ErrorKind, warn};
use crate::observe::{Scope, Subscription};

/// Watches any element, with no component, until the returned guard is dropped.
///
/// The callbacks in `options` get the reports; its `node_ref` is not used.
///
/// ```no_run
/// use yew_lazy::{InViewOptions, Subscription, Visibility, observe_element};
///
/// fn reveal(banner: web_sys::Element) -> Subscription {
///     let options = InViewOptions::new().once(true).on_enter(|seen: Visibility| {
///         if let Some(banner) = seen.element() {
///             banner.set_class_name("revealed");
///         }
///     });
///     observe_element(&banner, options)
/// }
/// ```
pub fn observe_element(element: &Element, mut options: InViewOptions) -> Subscription {
	options.node_ref = None;
	let owner = Tracker::start(Some(element.clone()), || {});
	let config = Config::new(options, Scope::default());
	owner.tracker.configure(config);
	Subscription::new(owner)
}

/// As [`observe_element`], for each element in the document that matches `selector` now.
///
/// # Errors
///
/// If the selector is malformed, or there is no document, as on a server.
pub fn observe_selector(selector: &str, options: InViewOptions) -> Result<Subscription, Error> {
	let document = window().and_then(|window| window.document());
	let matches = document
		.ok_or_else(|| Error::new(ErrorKind::Unsupported, "there is no document to search"))?
		.query_selector_all(selector)
		.map_err(|_| Error::invalid(["\"", selector, "\" is not a CSS selector"].concat()))
		.inspect_err(|error| warn(error.message()))?;
	let subscriptions: Vec<_> = (0..matches.length())
		.filter_map(|index| matches.item(index))
		.map(|node| observe_element(node.unchecked_ref(), options.clone()))
		.collect();
	Ok(Subscription::new(subscriptions))
}
