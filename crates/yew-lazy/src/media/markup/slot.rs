//! Puts a container's `html` in the page.
//!
//! Yew would parse it in the live document, where a plain tag is fetched at once, and would panic if a script later
//! moved one of its nodes. So Yew owns a single comment, the anchor, and the nodes before that are ours.

use std::cell::RefCell;
use std::iter::successors;

use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::{Document, Element, HtmlMediaElement, Node};
use yew::AttrValue;

use super::envelope::{self, ANCHOR};
use super::kind::can_be_made_lazy;
use super::live_tag::{LiveTag, descendants};
use super::rewrite::hold_back;
use super::search::{Choice, container_of};
use crate::error::Error;

#[derive(Default)]
pub(crate) struct Slot {
	root: RefCell<Option<Element>>,
	anchor: RefCell<Option<Node>>,
	html: RefCell<Option<AttrValue>>,
}

impl Slot {
	/// Shows `html` in `root`. `None` if it already shows, and otherwise what is wrong with it.
	pub(crate) fn fill(&self, root: &Element, html: &AttrValue, choice: &Choice) -> Option<Vec<Error>> {
		let old = self.html.replace(Some(html.clone()));
		if old.as_ref() == Some(html) {
			return None;
		}
		self.root.replace(Some(root.clone()));
		let mut problems = Vec::new();
		let anchor = match old {
			Some(_) => self.empty(root),
			None => match self.take_over(root) {
				Some((_, None)) => return Some(problems),
				Some((anchor, Some(problem))) => {
					problems.push(problem);
					Some(anchor)
				}
				// Yew has yet to add the anchor, and will do so after what is there.
				None => root.first_child(),
			},
		};
		if problems.is_empty() {
			problems.extend(envelope::length_problem(html));
		}
		match parse(root, html, choice) {
			Some(stage) => drop(move_content(&stage, root, anchor.as_ref())),
			None => problems.push(Error::invalid(
				"the browser refused `html`; under Trusted Types the page needs a default policy",
			)),
		}
		Some(problems)
	}

	/// Call it once Yew has added the anchor.
	pub(crate) fn find_anchor(&self) {
		let found = || last_comment(self.root.borrow().as_ref()?, envelope::is_anchor);
		let anchor = self.anchor.take().or_else(found);
		self.anchor.replace(anchor);
	}

	/// Adopts what a server has sent, if anything, and returns the anchor. If that is not all of `html`, it is removed,
	/// and the reason is returned too.
	fn take_over(&self, root: &Element) -> Option<(Node, Option<Error>)> {
		let start = last_comment(root, envelope::is_start)?;
		let end = last_comment(root, |text| text == ANCHOR)?;
		let problem = envelope::problem(&start.text_content()?);
		while let Some(node) = start.next_sibling().filter(|node| problem.is_some() && *node != end) {
			root.remove_child(&node).ok()?;
		}
		// Yew holds on to the first node that was sent.
		root.replace_child(&start, &end).ok()?;
		self.anchor.replace(Some(start.clone()));
		Some((start, problem))
	}

	fn empty(&self, root: &Element) -> Option<Node> {
		self.find_anchor();
		let anchor = self.anchor.borrow().clone()?;
		if anchor.parent_node().as_ref() != Some(root) {
			// A script has rewritten the container's content, which may have left a copy of the anchor.
			let place = last_comment(root, envelope::is_anchor).or(root.first_child());
			root.insert_before(&anchor, place.as_ref()).ok()?;
		}
		while let Some(node) = anchor.previous_sibling() {
			root.remove_child(&node).ok()?;
		}
		Some(anchor)
	}
}

impl Drop for Slot {
	/// Yew is about to remove the anchor, which must be there, and as many nodes after it as the server had sent.
	fn drop(&mut self) {
		if let Some((root, anchor)) = self.root.take().zip(self.anchor.take()) {
			let _ = root.append_child(&anchor);
		}
	}
}

fn last_comment(root: &Element, is_it: fn(&str) -> bool) -> Option<Node> {
	successors(root.last_child(), Node::previous_sibling)
		.find(|node| node.node_type() == Node::COMMENT_NODE && node.text_content().is_some_and(|text| is_it(&text)))
}

pub(super) fn first_child_after_html(root: &Element) -> Option<Element> {
	let first = last_comment(root, envelope::is_anchor).or(root.first_child());
	let mut nodes = successors(first, Node::next_sibling);
	(nodes.find(|node| node.node_type() == Node::ELEMENT_NODE)).map(JsCast::unchecked_into)
}

/// An element that holds `html`, with plain tags held back. It is in a document that fetches nothing.
fn parse(root: &Element, html: &str, choice: &Choice) -> Option<Element> {
	let inert = root.owner_document()?.implementation().ok()?.create_html_document().ok()?;
	let stage = copy_for_parsing(root, &inert, choice.selector.is_some())?;
	Reflect::set(&stage, &"innerHTML".into(), &html.into()).ok()?;
	// That document has no scripts, so it has made elements of what a page with scripts takes as text.
	for twin in descendants(&stage, "noscript").filter(|it| it.child_element_count() > 0) {
		twin.set_text_content(Some(&twin.inner_html()));
	}
	let is_ours = |element: &Element| choice.allows(element) && container_of(element).as_ref() == Some(&stage);
	let plain = (!choice.marked_only).then(|| descendants(&stage, "img,iframe,video"));
	// All are matched before any is changed, since the selector may ask about a `src`.
	for element in plain.into_iter().flatten().filter(is_ours).collect::<Vec<_>>() {
		let mut live = LiveTag::read(&element, &choice.names);
		if can_be_made_lazy(&live.tag) {
			hold_back(&mut live.tag);
			live.write();
		}
	}
	Some(stage)
}

fn move_content(stage: &Element, root: &Element, anchor: Option<&Node>) -> Option<()> {
	let first_sources = descendants(stage, "video>source[src]:first-of-type,audio>source[src]:first-of-type");
	let nodes = stage.owner_document()?.create_document_fragment();
	while let Some(node) = stage.first_child() {
		nodes.append_child(&node).ok()?;
	}
	root.insert_before(&nodes, anchor).ok()?;
	// WebKit 2.50 never looks at the sources of a video from another document, unless one is inserted. This can go when
	// `the_switch_and_the_selector_leave_plain_tags_to_the_browser` passes there without it.
	for source in first_sources {
		let media: HtmlMediaElement = source.parent_node()?.unchecked_into();
		if media.network_state() == HtmlMediaElement::NETWORK_EMPTY {
			media.insert_before(&source, source.next_sibling().as_ref()).ok()?;
		}
	}
	Some(())
}

/// An empty copy of `root`, which decides how its content is parsed. Copies of its ancestors serve a selector.
fn copy_for_parsing(root: &Element, inert: &Document, with_ancestors: bool) -> Option<Element> {
	let stage = inert.import_node(root).ok()?;
	let mut inner = stage.clone();
	for ancestor in successors(root.parent_element(), |it| it.parent_element()).filter(|_| with_ancestors) {
		let outer = inert.import_node(&ancestor).ok()?;
		outer.append_child(&inner).ok()?;
		inner = outer;
	}
	Some(stage.unchecked_into())
}
