use wasm_bindgen::JsCast;
use web_sys::Element;

use super::names::DataNames;
use super::tag::Tag;
use crate::dom::write_attribute;
use crate::media::sources;
use crate::media::video::source_children;

pub(super) fn descendants(root: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
	let found = root.query_selector_all(selector).ok();
	(0..).map_while(move |index| Some(found.as_ref()?.item(index)?.unchecked_into()))
}

pub(super) fn choosing_in(parent: &Element) -> Option<Element> {
	match parent.local_name().as_str() {
		"picture" => parent.query_selector(":scope>img").ok()?,
		"video" | "audio" => Some(parent.clone()),
		_ => None,
	}
}

pub(super) struct LiveTag {
	pub tag: Tag,
	element: Element,
	sources: Vec<Element>,
}

impl LiveTag {
	pub(super) fn read(element: &Element, names: &DataNames) -> Self {
		let mut tag = read(element, names);
		let mut sources = match tag.name.as_str() {
			"img" => sources::of(element),
			"video" | "audio" => source_children(element).collect(),
			_ => Vec::new(),
		};
		sources.retain(|source| !source.has_attribute(sources::ADDED));
		tag.sources = sources.iter().map(|source| read(source, names)).collect();
		Self { tag, element: element.clone(), sources }
	}

	pub(super) fn write(&mut self) {
		write(&self.element, &mut self.tag);
		for (element, tag) in self.sources.iter().zip(&mut self.tag.sources) {
			write(element, tag);
		}
	}
}

fn read(element: &Element, names: &DataNames) -> Tag {
	let attribute = |name: wasm_bindgen::JsValue| {
		let name = name.as_string()?;
		element.get_attribute(&name).map(|value| (name, value))
	};
	let attributes = element.get_attribute_names().into_iter().filter_map(attribute);
	let namespace = element.namespace_uri().unwrap_or_default();
	Tag::new(&namespace, &element.local_name(), attributes.collect(), names)
}

fn write(element: &Element, tag: &mut Tag) {
	let changed = std::mem::take(&mut tag.changed);
	// It must be lazy before it has a URL.
	let lazy = changed.iter().find(|name| *name == "loading" && tag.get(name).is_some());
	for name in lazy.into_iter().chain(&changed) {
		write_attribute(element, name, tag.get(name));
	}
}
