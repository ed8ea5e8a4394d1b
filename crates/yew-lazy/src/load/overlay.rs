//! Inline styles laid over the user's own, and taken off again.

use std::cell::RefCell;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

struct Laid {
    name: &'static str,
    wanted: String,
    /// `wanted` as the browser spells it.
    ours: String,
    theirs: String,
}

/// Writes through the CSS object model, which a content security policy allows where it forbids `style` attributes.
#[derive(Default)]
pub(crate) struct Overlay(RefCell<Vec<Laid>>);

impl Overlay {
    /// Makes `wanted` our only properties on `element`. Yew replaces `style` whole when the user's value changes, so
    /// call this after each render too.
    pub(crate) fn lay(&self, element: &Element, wanted: &[(&'static str, &str)]) {
        let mut laid = self.0.borrow_mut();
        if laid.is_empty() && wanted.is_empty() {
            return;
        }
        let Some(style) = element.dyn_ref::<HtmlElement>().map(HtmlElement::style) else {
            return;
        };
        let read = |name: &str| style.get_property_value(name).unwrap_or_default();
        laid.retain(|old| {
            let intact = read(old.name) == old.ours;
            let keep = intact && wanted.contains(&(old.name, old.wanted.as_str()));
            if intact && !keep {
                let _ = style.set_property(old.name, &old.theirs);
            }
            keep
        });
        for &(name, value) in wanted {
            if laid.iter().all(|old| old.name != name) {
                let theirs = read(name);
                let _ = style.set_property(name, value);
                laid.push(Laid {
                    name,
                    wanted: value.to_owned(),
                    ours: read(name),
                    theirs,
                });
            }
        }
    }
}
