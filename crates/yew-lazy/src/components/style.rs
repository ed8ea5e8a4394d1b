//! An element's styles: the user's, our defaults, and what a server sends in place of our stylesheet.
//!
//! Only a server declares the `style` attribute. The client sets the property of that name, so that hydration finds no
//! attribute with two values, and a content security policy has nothing to forbid.

use yew::virtual_dom::{AttributeOrProperty, VTag};

use super::element::{insert, set_attribute};
use super::sizing::Sizing;
use crate::clock::window;
use crate::dom::stylesheet::SERVER_PAINT;
use crate::dom::stylesheet::{DEFAULTS, Declaration};
use crate::load::{LoadState, Settings};

#[derive(Default)]
pub(crate) struct Style {
	/// What the props ask for. The page's CSS outranks it.
	pub defaults: Vec<Declaration>,
	pub sent_before: String,
	pub sent_after: String,
}

impl Style {
	pub(crate) fn of(defaults: Vec<Declaration>) -> Self {
		Self { defaults, ..Self::default() }
	}

	pub(crate) fn send_placeholder(&mut self, settings: &Settings, src: Option<&str>, sizing: &Sizing) {
		let placeholder = settings.options.active_placeholder(LoadState::Idle);
		if let Some(Ok(paint)) = placeholder.map(|placeholder| placeholder.paint(src)) {
			for (name, value) in paint.declarations(&sizing.placement()) {
				self.sent_before.extend([name, ":", value, ";"]);
			}
		}
	}

	/// Joins these with the user's style, which is the `style` attribute that `tag` has so far.
	pub(crate) fn apply(&self, tag: &mut VTag) {
		let user = tag.attributes.iter().find(|(name, _)| *name == "style");
		let user = user.map(|(_, user)| user.to_owned()).unwrap_or_default();
		let declare = |prefix: &'static str| -> String {
			let all = self.defaults.iter();
			all.flat_map(|(name, value)| [prefix, name, ":", value, ";"]).collect()
		};
		let own = declare("--lazy-") + &user;
		if !self.defaults.is_empty() {
			let names: Vec<&str> = self.defaults.iter().map(|(name, _)| *name).collect();
			set_attribute(tag, DEFAULTS, names.join(" "));
		}
		if window().is_some() {
			return set_style_property(tag, &own);
		}
		let sent = [&self.sent_before, &declare(""), &user, &self.sent_after];
		let sent = sent.map(String::as_str).concat();
		if sent != user {
			set_attribute(tag, "style", sent);
			set_attribute(tag, SERVER_PAINT, own);
		}
	}
}

pub(crate) fn set_style_property(tag: &mut VTag, css: &str) {
	if !css.is_empty() {
		let value = AttributeOrProperty::Property(css.into());
		insert(tag, "style", value);
	}
}
