use std::cell::{Cell, RefCell};

use wasm_bindgen::JsCast;
use web_sys::{CssStyleDeclaration, Element, HtmlElement};

use super::stylesheet::COVERED;
use super::transitions;
use crate::dom::write_attribute;

struct Applied {
	name: &'static str,
	/// What was written: `name`, or the custom property that stands for it.
	key: String,
	wanted: String,
	/// `wanted` as the browser spells it.
	ours: String,
	/// The user's value and its priority.
	theirs: (String, String),
}

/// Writes through the CSS object model, which a content security policy allows where it forbids `style` attributes.
#[derive(Default)]
pub(crate) struct Overlay {
	applied: RefCell<Vec<Applied>>,
	/// The parts of `background: var(--card)` cannot be read, and so could not be put back. Such a style is left as
	/// it is, and covered from the stylesheet.
	indirect: Cell<bool>,
}

impl Overlay {
	/// Makes `wanted` our only properties on `element`. Yew replaces `style` whole when the user's value changes, so
	/// call this after each render too.
	pub(crate) fn apply(&self, element: &Element, wanted: &[(&'static str, &str)]) {
		let mut applied = self.applied.borrow_mut();
		if applied.is_empty() && wanted.is_empty() {
			return;
		}
		let Some(style) = element.dyn_ref::<HtmlElement>().map(HtmlElement::style) else {
			return;
		};
		let read = |key: &str| style.get_property_value(key).unwrap_or_default();
		let write = |name: &'static str, key: &str, value: &str, priority: &str| {
			let _ = style.set_property_with_priority(key, value, priority);
			// A cross-fade between two backgrounds is the user's to ask for.
			if name != "background-image" {
				transitions::skip(element, name);
			}
		};
		applied.retain(|old| {
			let intact = read(&old.key) == old.ours;
			let keep = intact && wanted.contains(&(old.name, old.wanted.as_str()));
			if intact && !keep {
				write(old.name, &old.key, &old.theirs.0, &old.theirs.1);
			}
			keep
		});
		let was_indirect = self.indirect.get();
		if applied.is_empty() {
			let backgrounds = wanted.iter().any(|(name, _)| name.starts_with("back"));
			self.indirect.set(backgrounds && has_unreadable_background(&style));
		}
		let indirect = self.indirect.get();
		for &(name, value) in wanted {
			if applied.iter().all(|old| old.name != name) {
				let key = [if indirect { "--lazy-over-" } else { "" }, name].concat();
				let theirs = (read(&key), style.get_property_priority(&key));
				write(name, &key, value, "");
				applied.push(Applied { name, wanted: value.to_owned(), ours: read(&key), key, theirs });
			}
		}
		if indirect || was_indirect {
			let names: Vec<&str> = applied.iter().map(|applied| applied.name).collect();
			let names = indirect.then(|| names.join(" "));
			write_attribute(element, COVERED, names.as_deref());
		}
	}

	pub(crate) fn keep_only(&self, element: &Element, name: &'static str) {
		let is_kept = |applied: &Applied| (applied.name == name).then(|| applied.wanted.clone());
		let value = self.applied.borrow().iter().find_map(is_kept);
		let kept = value.as_deref().map(|value| (name, value));
		self.apply(element, kept.as_slice());
	}
}

fn has_unreadable_background(style: &CssStyleDeclaration) -> bool {
	let mut names = (0..style.length()).map(|index| style.item(index));
	names.any(|name| name.starts_with("background") && style.get_property_value(&name) == Ok(String::new()))
}
