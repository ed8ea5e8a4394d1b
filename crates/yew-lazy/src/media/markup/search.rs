use web_sys::{Element, Node};
use yew::AttrValue;

use super::kind::PLAIN;
use super::names::DataNames;
use crate::load::Settings;

/// Marks a container, so that one around it leaves its content alone.
pub(crate) const CONTAINER: &str = "data-lazy-container";

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Choice {
	pub selector: Option<AttrValue>,
	pub names: DataNames,
	pub marked_only: bool,
}

impl Choice {
	/// A selector that is not valid CSS lets everything through.
	pub(super) fn allows(&self, element: &Element) -> bool {
		(self.selector.as_ref()).is_none_or(|selector| element.matches(selector) != Ok(false))
	}
}

pub(super) fn container_of(element: &Element) -> Option<Element> {
	(element.parent_element()?.closest(&["[", CONTAINER, "]"].concat())).ok()?
}

pub(super) struct Search {
	pub root: Element,
	pub choice: Choice,
	pub settings: Settings,
	/// What the `root` option came to. A ref can change behind equal settings.
	pub scroller: Option<Option<Node>>,
}

impl Search {
	pub(super) fn candidates(&self) -> String {
		[&self.choice.names.selector(), ",[", PLAIN, "]"].concat()
	}

	/// A plain tag has passed the selector before it was put in the page.
	pub(super) fn selects(&self, element: &Element) -> bool {
		self.choice.allows(element) || element.has_attribute(PLAIN)
	}

	pub(super) fn has_effect_of(&self, other: &Self) -> bool {
		(&self.root, &self.choice, &self.scroller) == (&other.root, &other.choice, &other.scroller)
			&& self.settings.has_effect_of(&other.settings)
	}
}
