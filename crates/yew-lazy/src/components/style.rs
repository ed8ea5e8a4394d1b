//! An element's styles: the user's, our defaults, and what a server sends in place of our stylesheet.
//!
//! Only a server declares the `style` attribute. The client sets the property of that name, so that hydration finds no
//! attribute with two values, and a content security policy has nothing to forbid.

use yew::AttrValue;
use yew::virtual_dom::{AttributeOrProperty, VTag};

use crate::clock::window;
use crate::dom::stylesheet::{DEFAULTS, Declaration};
use crate::load::look::SERVER_PAINT;
use crate::load::settings::Settings;
use crate::source::Placement;

#[derive(Default)]
pub(crate) struct Style {
    /// What the props ask for. The page's CSS outranks it.
    pub defaults: Vec<Declaration>,
    /// What a server paints before the user's style, such as a placeholder.
    pub sent_before: String,
    /// What it paints after it.
    pub sent_after: String,
}

impl Style {
    pub(crate) fn of(defaults: Vec<Declaration>) -> Self {
        Self {
            defaults,
            ..Self::default()
        }
    }

    /// Has a server paint the placeholder of the content at `src`.
    pub(crate) fn send_placeholder(
        &mut self,
        settings: &Settings,
        src: Option<&str>,
        placement: &Placement,
    ) {
        let placeholder = settings.options.placeholder.as_ref();
        let paint = placeholder.and_then(|placeholder| placeholder.paint(src).ok());
        for (name, value) in paint.unwrap_or_default().declarations(placement) {
            self.sent_before.extend([name, ":", value, ";"]);
        }
    }

    /// Joins these with the user's style, which is the `style` attribute that `tag` has so far.
    pub(crate) fn apply(&self, tag: &mut VTag) {
        let user = tag.attributes.iter().find(|(name, _)| *name == "style");
        let user = user.map(|(_, user)| user.to_owned()).unwrap_or_default();
        let declare = |prefix: &'static str| -> String {
            let all = self.defaults.iter();
            all.flat_map(|(name, value)| [prefix, name, ":", value, ";"])
                .collect()
        };
        let own = declare("--lazy-") + &user;
        if !self.defaults.is_empty() {
            let names: Vec<&str> = self.defaults.iter().map(|(name, _)| *name).collect();
            tag.add_attribute(DEFAULTS, names.join(" "));
        }
        if window().is_some() {
            return set_style_property(tag, &own);
        }
        let sent = [&self.sent_before, &declare(""), &user, &self.sent_after];
        let sent = sent.map(String::as_str).concat();
        if sent != user {
            tag.add_attribute("style", sent);
            tag.add_attribute(SERVER_PAINT, own);
        }
    }
}

/// For the client alone.
pub(crate) fn set_style_property(tag: &mut VTag, css: &str) {
    if !css.is_empty() {
        let attributes = tag.attributes.get_mut_index_map();
        let value = AttributeOrProperty::Property(css.into());
        attributes.insert(AttrValue::Static("style"), value);
    }
}
