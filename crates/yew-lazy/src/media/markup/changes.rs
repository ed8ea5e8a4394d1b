use js_sys::{Array, Set};
use wasm_bindgen::prelude::*;
use web_sys::{Element, MutationRecord, Node, NodeList};

use super::kind::PLAIN;
use super::live_tag::{choosing_in, descendants};
use super::names::KEYS;
use super::search::Search;
use super::tag::kept_name;
use super::traces::STATE;
use crate::observe::MutationWatch;

pub(super) fn watch_changes(search: &Search, hear: impl Fn(&Array) + 'static) -> Option<MutationWatch> {
	let names = Array::from_iter(KEYS.map(|key| JsValue::from(search.choice.names.of(key))));
	names.push(&"src".into());
	MutationWatch::with_records(&search.root, &names, hear)
}

/// Elements to look at, each once, in the order in which they were found.
pub(super) struct Concerned {
	candidates: String,
	seen: Set,
	/// The latest whose image or video has been added.
	parent_of_sources: Option<Element>,
	pub elements: Vec<Element>,
}

impl Concerned {
	pub(super) fn new(search: &Search) -> Self {
		Self {
			candidates: search.candidates(),
			seen: Set::new(&JsValue::UNDEFINED),
			parent_of_sources: None,
			elements: Vec::new(),
		}
	}

	pub(super) fn add(&mut self, element: Element) {
		// A `<source>` belongs to its image or its video, which is looked for once for all its siblings.
		let parent = element.parent_element().filter(|_| element.local_name() == "source");
		if parent.is_some() && parent == self.parent_of_sources {
			return;
		}
		let owner = parent.as_ref().and_then(choosing_in);
		if owner.is_some() {
			self.parent_of_sources = parent;
		}
		let element = owner.unwrap_or(element);
		if !self.seen.has(&element) {
			self.seen.add(&element);
			self.elements.push(element);
		}
	}

	pub(super) fn add_descendants(&mut self, root: &Element) {
		descendants(root, &self.candidates).for_each(|element| self.add(element));
	}

	pub(super) fn add_tree(&mut self, root: Element) {
		// An image may owe its load to the marks of its sources.
		if root.matches(&self.candidates) == Ok(true) || root.has_attribute(STATE) {
			self.add(root.clone());
		}
		self.add_descendants(&root);
	}

	pub(super) fn add_records(&mut self, records: &Array) {
		for record in records.iter().map(MutationRecord::unchecked_from_js) {
			let Some(target) = record.target().and_then(as_element) else {
				continue;
			};
			match record.attribute_name().as_deref() {
				Some("src") if !accept_new_src(&target) => {}
				Some(_) => self.add(target),
				None => {
					choosing_in(&target).into_iter().for_each(|owner| self.add(owner));
					let nodes = elements(record.removed_nodes()).chain(elements(record.added_nodes()));
					nodes.for_each(|element| self.add_tree(element));
				}
			}
		}
	}
}

/// `dyn_into` would miss the elements of another window.
fn as_element(node: Node) -> Option<Element> {
	(node.node_type() == Node::ELEMENT_NODE).then(|| node.unchecked_into())
}

fn elements(nodes: NodeList) -> impl Iterator<Item = Element> {
	(0..).map_while(move |index| nodes.item(index)).filter_map(as_element)
}

/// A script may give a plain tag that still waits another `src`, which is then the one to load.
fn accept_new_src(element: &Element) -> bool {
	let kept = kept_name("src");
	let waits = element.has_attribute(PLAIN) && element.get_attribute(STATE).as_deref() == Some("idle");
	let old = waits.then(|| element.get_attribute(&kept)).flatten();
	// With no `src` of the author's, it holds our blank.
	let new =
		(old.filter(|old| !old.is_empty())).and_then(|old| element.get_attribute("src").filter(|new| *new != old));
	new.is_some_and(|new| element.set_attribute(&kept, &new).is_ok())
}
