//! Writes a tree as HTML in which every element is closed.
//!
//! The parser's own serialiser loses a carriage return and the first line break of a `<pre>`, and knows no limits.

use std::collections::{HashMap, HashSet};

use ego_tree::{NodeId, NodeRef};
use html5ever::ns;
use scraper::node::Element;
use scraper::{Html, Node};

use super::parse::{MAX_DEPTH, too_deep};
use crate::error::Error;
use crate::media::markup::envelope::{is_anchor, past_limit};

const VOID: &[&str] = &[
	"area", "base", "basefont", "bgsound", "br", "col", "embed", "frame", "hr", "img", "input", "keygen", "link",
	"meta", "param", "source", "track", "wbr",
];
const RAW_TEXT: &[&str] = &["iframe", "noembed", "noframes", "noscript", "script", "style", "xmp"];

/// A parser repeats unclosed formatting elements in every paragraph, which can multiply their attributes.
const MAX_GROWTH: usize = 32;
/// Bounds the text that this growth is counted on. A short one may well grow more, by its URL rules.
const COUNTED_BYTES: (usize, usize) = (32 << 10, 1 << 20);

pub(super) type Attributes = Vec<(String, String)>;

pub(super) enum Edit {
	Attributes(Attributes),
	Text(String),
	Nothing,
}

pub(super) type Edits = HashMap<NodeId, Edit>;

/// Called before each element, to edit it and those inside it. The content of a `<template>` is left alone.
pub(super) type Editor<'a> = &'a mut dyn FnMut(NodeRef<'_, Node>, &mut Edits);

pub(super) fn attributes(element: &Element) -> Attributes {
	let attribute = |(name, value): (&html5ever::QualName, &scraper::StrTendril)| {
		let prefix = name.prefix.as_deref().filter(|prefix| !prefix.is_empty());
		let name = prefix.map_or_else(|| name.local.to_string(), |prefix| [prefix, ":", &name.local].concat());
		(name, value.to_string())
	};
	element.attrs.iter().map(attribute).collect()
}

/// The parser puts a fragment's nodes in one element.
pub(super) fn top(tree: &Html) -> Option<NodeRef<'_, Node>> {
	tree.tree.root().children().find(|node| node.value().is_element())
}

pub(super) struct Written {
	pub html: String,
	/// Each that is in `html`, with its attributes.
	pub start_tags: HashSet<String>,
	pub problem: Option<Error>,
}

/// `tree` was parsed from `source`. `extra_depth` is that of the elements which we have put around the author's.
pub(super) fn write(tree: &Html, source: &str, extra_depth: usize, editor: Editor<'_>) -> Written {
	let mut writer = Writer {
		out: String::new(),
		max_bytes: MAX_GROWTH * source.len().clamp(COUNTED_BYTES.0, COUNTED_BYTES.1),
		start_tags: HashSet::new(),
		edits: Edits::new(),
		editor,
		problem: None,
	};
	if let Some(top) = top(tree) {
		writer.children(top, MAX_DEPTH + extra_depth, true);
	}
	Written { html: writer.out, start_tags: writer.start_tags, problem: writer.problem }
}

pub(super) fn write_text(tree: &Html) -> String {
	let mut out = String::new();
	top(tree).into_iter().for_each(|top| push_text_of(&mut out, top));
	out
}

fn push_text_of(out: &mut String, root: NodeRef<'_, Node>) {
	for node in root.descendants() {
		let parent = node.parent().and_then(|parent| parent.value().as_element());
		match node.value() {
			Node::Text(text) if !parent.is_some_and(|parent| is_among(parent, RAW_TEXT)) => {
				push_escaped(out, text, false)
			}
			_ => {}
		}
	}
}

fn is_among(element: &Element, names: &[&str]) -> bool {
	element.name.ns == ns!(html) && names.contains(&element.name())
}

struct Writer<'a> {
	out: String,
	max_bytes: usize,
	start_tags: HashSet<String>,
	edits: Edits,
	editor: Editor<'a>,
	problem: Option<Error>,
}

impl Writer<'_> {
	fn children(&mut self, parent: NodeRef<'_, Node>, depth_left: usize, editable: bool) {
		let is_raw = (parent.value().as_element()).is_some_and(|parent| is_among(parent, RAW_TEXT));
		for node in parent.children() {
			if self.out.len() > self.max_bytes {
				self.problem
					.get_or_insert_with(|| past_limit("32 times its length, or 32 MiB, once its tags are closed"));
				return;
			}
			match node.value() {
				Node::Text(text) if is_raw => self.out.push_str(text),
				Node::Text(text) => push_escaped(&mut self.out, text, false),
				// Yew's own markers start with `<`.
				Node::Comment(text) if text.starts_with('<') || is_anchor(text) => {}
				Node::Comment(text) => self.out.extend(["<!--", text, "-->"]),
				Node::Element(_) if depth_left == 0 => {
					self.problem.get_or_insert_with(too_deep);
					push_text_of(&mut self.out, node);
				}
				Node::Element(element) => self.element(node, element, depth_left - 1, editable),
				Node::Fragment => self.children(node, depth_left, false),
				_ => {}
			}
		}
	}

	fn element(&mut self, node: NodeRef<'_, Node>, element: &Element, depth_left: usize, editable: bool) {
		if editable {
			(self.editor)(node, &mut self.edits);
		}
		let (attributes, text) = match self.edits.remove(&node.id()) {
			Some(Edit::Nothing) => return,
			Some(Edit::Attributes(edited)) => (edited, None),
			Some(Edit::Text(text)) => (attributes(element), Some(text)),
			None => (attributes(element), None),
		};
		// No end tag closes a `<plaintext>`.
		let name = if element.name() == "plaintext" { "pre" } else { element.name() };
		let tag_start = self.out.len();
		self.out.extend(["<", name]);
		for (name, value) in &attributes {
			self.out.extend([" ", name, "=\""]);
			push_escaped(&mut self.out, value, true);
			self.out.push('"');
		}
		self.out.push('>');
		if let Some(new) = self.out.get(tag_start..).filter(|tag| !self.start_tags.contains(*tag)) {
			self.start_tags.insert(new.to_owned());
		}
		if is_among(element, VOID) {
			return;
		}
		let start = self.out.len();
		match text {
			Some(text) => self.out.push_str(&text),
			None => self.children(node, depth_left, editable),
		}
		// A parser drops the first line break of these.
		if self.out.as_bytes().get(start) == Some(&b'\n')
			&& is_among(element, &["listing", "plaintext", "pre", "textarea"])
		{
			self.out.insert(start, '\n');
		}
		self.out.extend(["</", name, ">"]);
	}
}

fn push_escaped(out: &mut String, text: &str, in_quotes: bool) {
	for character in text.chars() {
		match character {
			'&' => out.push_str("&amp;"),
			'<' => out.push_str("&lt;"),
			'>' => out.push_str("&gt;"),
			'\r' => out.push_str("&#13;"),
			'"' if in_quotes => out.push_str("&quot;"),
			_ => out.push(character),
		}
	}
}
