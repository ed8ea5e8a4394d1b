use yew::AttrValue;
use yew::html::{ImplicitClone, IntoPropValue};
use yew::virtual_dom::{AttributeOrProperty, VTag};

use super::element::is_name;
use crate::error::{Error, warn};
use crate::opt_in::{ATTRS, OptInRc};

/// Further attributes for a component's element, such as `aria-*` and `data-*`.
///
/// A prop takes an array or `Vec` of pairs directly: `attrs={[("role", "list")]}`. An attribute
/// with a malformed name is reported and left out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attrs(Option<OptInRc<Vec<Attribute>>>);

type Attribute = (AttrValue, AttrValue);

impl Attrs {
	pub(crate) fn problems(&self) -> Vec<Error> {
		let Some(pairs) = ATTRS.guard(self.0.as_ref()) else {
			return Vec::new();
		};
		pairs.iter().filter_map(|(name, _)| problem(name)).collect()
	}

	pub(crate) fn apply(&self, tag: &mut VTag) {
		let Some(pairs) = ATTRS.guard(self.0.as_ref()) else {
			return;
		};
		for (name, value) in pairs.iter().cloned() {
			let value = AttributeOrProperty::Attribute(value);
			match problem(&name) {
				None => drop(tag.attributes.get_mut_index_map().insert(name, value)),
				Some(problem) => warn(problem.message()),
			}
		}
	}
}

impl<K: Into<AttrValue>, V: Into<AttrValue>> FromIterator<(K, V)> for Attrs {
	fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
		ATTRS.turn_on();
		let pairs: Vec<Attribute> = (pairs.into_iter().map(|(k, v)| (k.into(), v.into()))).collect();
		Self((!pairs.is_empty()).then(|| OptInRc::new(pairs)))
	}
}

impl<K: Into<AttrValue>, V: Into<AttrValue>, const N: usize> From<[(K, V); N]> for Attrs {
	fn from(pairs: [(K, V); N]) -> Self {
		pairs.into_iter().collect()
	}
}

impl<K: Into<AttrValue>, V: Into<AttrValue>> From<Vec<(K, V)>> for Attrs {
	fn from(pairs: Vec<(K, V)>) -> Self {
		pairs.into_iter().collect()
	}
}

impl<K: Into<AttrValue>, V: Into<AttrValue>, const N: usize> IntoPropValue<Attrs> for [(K, V); N] {
	fn into_prop_value(self) -> Attrs {
		self.into()
	}
}

impl<K: Into<AttrValue>, V: Into<AttrValue>> IntoPropValue<Attrs> for Vec<(K, V)> {
	fn into_prop_value(self) -> Attrs {
		self.into()
	}
}

impl ImplicitClone for Attrs {}

fn problem(name: &str) -> Option<Error> {
	let cause = "\" is no attribute name; use letters, digits and dashes";
	(!is_name(name, b"-_.:")).then(|| Error::invalid(["\"", name, cause].concat()))
}

#[cfg(test)]
mod tests;
