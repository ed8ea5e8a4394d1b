use std::mem::take;
use std::rc::Rc;
use std::sync::{Mutex, PoisonError};

use yew::html::IntoPropValue;
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, VTag};

use crate::error::{Error, warn};
use crate::opt_in::ATTRS;

pub(super) fn is_name(name: &str, marks: &[u8]) -> bool {
	let mut bytes = name.bytes();
	bytes.next().is_some_and(|byte| byte.is_ascii_alphabetic())
		&& bytes.all(|byte| byte.is_ascii_alphanumeric() || marks.contains(&byte))
}

pub(crate) fn tag_problem(tag: &str, children: &Html) -> Option<Error> {
	const VOID: &str = "area base br col embed hr img input link meta param source track wbr";
	const RAW_TEXT: &str = "iframe noscript script style template textarea title";
	let among = |names: &str| {
		let mut names = names.split_ascii_whitespace();
		names.any(|name| name.eq_ignore_ascii_case(tag))
	};
	let empty = matches!(children, Html::VList(list) if list.is_empty());
	let cause = if !is_name(tag, b"-_.") {
		"is no tag name"
	} else if among(RAW_TEXT) || (among(VOID) && !empty) {
		"cannot show children"
	} else {
		return None;
	};
	let message = ["tag \"", tag, "\" ", cause, "; a div is used instead"];
	Some(Error::invalid(message.concat()))
}

/// An element with the tag that the user chose. One that Yew would panic on becomes a `div`.
pub(crate) fn wrapper(tag: &AttrValue, children: Html) -> VTag {
	let problem = tag_problem(tag, &children).inspect(|problem| warn(problem.message()));
	holding(problem.map_or(tag.clone(), |_| "div".into()), children)
}

pub(crate) fn holding(tag: impl Into<AttrValue>, children: Html) -> VTag {
	let mut element = VTag::new(tag);
	if let Some(slot) = element.children_mut() {
		*slot = children;
	}
	element
}

pub(crate) fn class_text(class: &Classes) -> Option<AttrValue> {
	(!class.is_empty()).then(|| class.clone().into_prop_value())
}

pub(crate) fn add_attribute(tag: &mut VTag, name: &'static str, value: &Option<AttrValue>) {
	if let Some(value) = value {
		set_attribute(tag, name, value.clone());
	}
}

pub(crate) fn set_attribute(tag: &mut VTag, name: &'static str, value: impl Into<AttrValue>) {
	insert(tag, name, AttributeOrProperty::Attribute(value.into()));
}

/// Keeps the attributes in the form that `html!` gives them: a shared list of names, and the values. Yew's own methods
/// would make a hash map for each element, as they still do for one with `attrs`.
pub(super) fn insert(tag: &mut VTag, name: &'static str, value: AttributeOrProperty) {
	let (mut names, mut values) = match &mut tag.attributes {
		Attributes::IndexMap(_) if ATTRS.is_on() => {
			let map = tag.attributes.get_mut_index_map();
			return drop(map.insert(name.into(), value));
		}
		Attributes::Dynamic { keys, values } => (keys.to_vec(), take(values).into_vec()),
		_ => Default::default(),
	};
	if let Some(place) = names.iter().position(|known| *known == name) {
		values[place] = Some(value);
	} else {
		names.push(name);
		values.push(Some(value));
	}
	let (keys, values) = (shared(names), values.into());
	tag.attributes = Attributes::Dynamic { keys, values };
}

/// The lists are never freed. They hold only names of our own, so there are few.
fn shared(names: Vec<&'static str>) -> &'static [&'static str] {
	static LISTS: Mutex<Vec<&[&str]>> = Mutex::new(Vec::new());
	let mut lists = LISTS.lock().unwrap_or_else(PoisonError::into_inner);
	let known = lists.iter().copied().find(|list| **list == names);
	known.unwrap_or_else(|| {
		let list = names.leak();
		lists.push(list);
		list
	})
}

pub(crate) fn add_click(tag: &mut VTag, onclick: &Option<Callback<MouseEvent>>) {
	if let Some(onclick) = onclick {
		tag.add_listener(Rc::new(yew::html::onclick::Wrapper::new(onclick.clone())));
	}
}

#[cfg(test)]
mod tests;
