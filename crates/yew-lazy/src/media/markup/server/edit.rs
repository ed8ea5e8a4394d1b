use std::collections::HashSet;

use ego_tree::{NodeId, NodeRef};
use html5ever::ns;
use scraper::Node;

use super::parse::parse;
use super::write::{Edit, Edits, attributes, write};
use crate::load::Settings;
use crate::media::markup::content;
use crate::media::markup::kind::{Kind, PLAIN, can_be_made_lazy};
use crate::media::markup::rewrite::{hold_back, promote};
use crate::media::markup::search::Choice;
use crate::media::markup::tag::Tag;

pub(super) struct TagEditor<'a> {
	pub choice: &'a Choice,
	pub settings: &'a Settings,
	pub selected: Option<HashSet<NodeId>>,
}

fn is_named(node: NodeRef<'_, Node>, name: &str) -> bool {
	(node.value().as_element()).is_some_and(|it| it.name() == name && it.name.ns == ns!(html))
}

/// The image of a `<picture>`. Any other element stands for itself.
fn image_of(node: NodeRef<'_, Node>) -> Option<NodeRef<'_, Node>> {
	match is_named(node, "picture") {
		true => node.children().find(|child| is_named(*child, "img")),
		false => Some(node),
	}
}

fn sources_of(node: NodeRef<'_, Node>, in_picture: bool) -> Vec<NodeRef<'_, Node>> {
	let mut nodes: Vec<_> = match node.parent() {
		Some(picture) if in_picture => picture.children().take_while(|child| *child != node).collect(),
		_ if is_named(node, "video") || is_named(node, "audio") => node.children().collect(),
		_ => Vec::new(),
	};
	nodes.retain(|node| is_named(*node, "source"));
	nodes
}

impl TagEditor<'_> {
	pub(super) fn edit(&self, node: NodeRef<'_, Node>, edits: &mut Edits) {
		if is_named(node, "noscript") {
			edits.insert(node.id(), self.edit_noscript(node));
		} else if let Some(edited) = image_of(node).filter(|it| !edits.contains_key(&it.id())) {
			// A picture is edited as it opens, since its sources are written before its image.
			let sources = sources_of(edited, edited != node);
			let Some((tag, _)) = self.sent_form(edited, &sources) else {
				return;
			};
			for (node, source) in sources.iter().zip(tag.sources) {
				edits.insert(node.id(), Edit::Attributes(source.attributes));
			}
			edits.insert(edited.id(), Edit::Attributes(tag.attributes));
		}
	}

	fn read(&self, node: NodeRef<'_, Node>) -> Option<Tag> {
		let element = node.value().as_element()?;
		Some(Tag::new(&element.name.ns, element.name(), attributes(element), &self.choice.names))
	}

	/// The tag as it is sent, and whether that is with its real URLs. `None` if it is left alone.
	fn sent_form(&self, node: NodeRef<'_, Node>, sources: &[NodeRef<'_, Node>]) -> Option<(Tag, bool)> {
		let element = node.value().as_element()?;
		// Every mark has a dash, and most elements have no such attribute.
		let may_load = matches!(element.name(), "img" | "iframe" | "video" | "audio")
			|| element.attrs().any(|(name, _)| name.contains('-'));
		if !may_load || (self.selected.as_ref()).is_some_and(|selected| !selected.contains(&node.id())) {
			return None;
		}
		let mut tag = self.read(node)?;
		tag.sources = sources.iter().filter_map(|source| self.read(*source)).collect();
		let is_taken = !self.choice.marked_only && can_be_made_lazy(&tag);
		if is_taken {
			tag.set(PLAIN, Some(""));
		}
		let kind = Kind::of(&tag).filter(|kind| !matches!(kind, Kind::Unattended | Kind::Unloadable))?;
		let settings = content::settings(&tag, self.settings);
		if settings.lets_browser_fetch() {
			promote(&mut tag, kind, &settings);
		} else if is_taken {
			hold_back(&mut tag);
		}
		Some((tag, settings.lets_browser_fetch()))
	}

	/// Its content is text to a browser with scripts. To one without, it is markup, which must be balanced too.
	fn edit_noscript(&self, node: NodeRef<'_, Node>) -> Edit {
		let text: String = (node.children().filter_map(|child| child.value().as_text())).map(|text| &**text).collect();
		let (inner, _) = parse(&text, "div");
		let mut shown = inner.tree.nodes().filter_map(|node| self.read(node));
		let shown = shown.find(|tag| matches!(tag.name.as_str(), "img" | "iframe" | "video"));
		if shown.is_some_and(|shown| neighbours(node).any(|other| self.sends_twin_of(other, &shown))) {
			return Edit::Nothing;
		}
		let balanced = write(&inner, &text, 0, &mut |_, _| {}).html;
		let stays_inside = !balanced.to_ascii_lowercase().contains("</noscript");
		Edit::Text(if stays_inside { balanced } else { String::new() })
	}

	/// Whether `node` is marked, and now shows without scripts what `shown` is there to show.
	fn sends_twin_of(&self, node: NodeRef<'_, Node>, shown: &Tag) -> bool {
		let sent = image_of(node).and_then(|it| self.sent_form(it, &sources_of(it, it != node)));
		let Some((tag, true)) = sent.filter(|(tag, _)| tag.name == shown.name) else {
			return false;
		};
		let file = shown.get("src").and_then(|url| url.split('?').next());
		let marked = (tag.sources.iter().chain([&tag])).flat_map(|tag| ["src", "srcset"].map(|key| tag.marks.get(key)));
		let same_alt = tag.original("alt").is_some() && tag.get("alt") == shown.get("alt");
		(marked.flatten()).any(|urls| same_alt || file.is_some_and(|file| !file.is_empty() && urls.contains(file)))
	}
}

fn neighbours(node: NodeRef<'_, Node>) -> impl Iterator<Item = NodeRef<'_, Node>> {
	let is_element = |node: &NodeRef<'_, Node>| node.value().is_element();
	(node.prev_siblings().find(is_element).into_iter()).chain(node.next_siblings().find(is_element))
}
