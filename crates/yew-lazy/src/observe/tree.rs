use std::cell::RefCell;
use std::rc::{Rc, Weak};

use wasm_bindgen::prelude::*;
use web_sys::{Element, Node};

#[wasm_bindgen]
extern "C" {
	type TreeNode;

	#[wasm_bindgen(method, getter, js_name = assignedSlot)]
	fn slot(this: &TreeNode) -> Option<Element>;

	#[wasm_bindgen(method, getter)]
	fn host(this: &TreeNode) -> Option<Element>;
}

pub(super) fn host(root: &Node) -> Option<Element> {
	(root.node_type() == Node::DOCUMENT_FRAGMENT_NODE).then(|| root.unchecked_ref::<TreeNode>().host())?
}

pub(crate) fn parent(element: &Element) -> Option<Element> {
	(element.unchecked_ref::<TreeNode>().slot())
		.or_else(|| element.parent_element())
		.or_else(|| host(&element.parent_node()?))
}

pub(crate) fn lineage(element: &Element) -> impl Iterator<Item = Element> + use<> {
	std::iter::successors(Some(element.clone()), parent)
}

pub(super) fn is_inside(element: &Element, root: &Node) -> bool {
	root.contains(Some(element)) || lineage(element).any(|it| root.contains(Some(&it)))
}

/// The shadow roots around `element`. Their mutations, and most of their events, do not reach the document.
pub(super) fn shadow_roots(element: &Element) -> impl Iterator<Item = Node> + use<> {
	lineage(element).filter_map(|it| it.parent_node().filter(|root| host(root).is_some()))
}

pub(crate) fn roots(element: &Element) -> impl Iterator<Item = Node> + use<> {
	shadow_roots(element).chain(element.owner_document().map(Node::from))
}

/// One `T` for each root, shared by the elements under it.
pub(crate) struct PerRoot<T>(RefCell<Vec<(Node, Weak<T>)>>);

impl<T> PerRoot<T> {
	pub(crate) const fn new() -> Self {
		Self(RefCell::new(Vec::new()))
	}

	pub(crate) fn share(&self, root: Node, make: impl FnOnce(&Node) -> T) -> Rc<T> {
		let mut all = self.0.borrow_mut();
		all.retain(|(_, value)| value.strong_count() > 0);
		let known = all.iter().find(|(known, _)| *known == root);
		known.and_then(|(_, value)| value.upgrade()).unwrap_or_else(|| {
			let value = Rc::new(make(&root));
			all.push((root, Rc::downgrade(&value)));
			value
		})
	}
}
