//! What a server sends for a container's `html`: balanced, and with real URLs that the browser loads lazily.

mod balance;
mod edit;
mod parse;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod write;

use std::collections::HashSet;

use ego_tree::NodeId;
use html5ever::{Attribute, QualName, ns};
use scraper::node::Element;
use scraper::{Html, Node, Selector};
use yew::AttrValue;
use yew::virtual_dom::VTag;

use self::edit::TagEditor;
use super::envelope;
use super::search::Choice;
use crate::error::warn;
use crate::load::Settings;

pub(crate) struct Container {
	tag: String,
	attributes: Vec<(String, String)>,
}

impl Container {
	pub(crate) fn of(element: &VTag) -> Self {
		let attributes = element.attributes.iter();
		Self {
			tag: element.tag().to_ascii_lowercase(),
			attributes: attributes.map(|(name, value)| (name.into(), value.into())).collect(),
		}
	}
}

/// Whether Yew is built with its `ssr` feature, as a server's is on any target, and a client's is not.
///
/// No `cfg` can ask about another crate's features. But a glob import hides an outer name only if it has that name.
const YEW_CAN_SERVE: bool = {
	#[allow(dead_code)]
	struct LocalServerRenderer<T>(std::marker::PhantomData<T>);
	{
		#[allow(unused_imports)]
		use yew::*;
		size_of::<LocalServerRenderer<yew::ContextProvider<()>>>() > 0
	}
};

/// In a client this is a constant, so the parser is not linked.
pub(crate) fn send(html: &AttrValue, container: &Container, choice: &Choice, settings: &Settings) -> AttrValue {
	if YEW_CAN_SERVE { parse_and_send(html, container, choice, settings).into() } else { html.clone() }
}

fn parse_and_send(html: &str, container: &Container, choice: &Choice, settings: &Settings) -> String {
	let (mut tree, unread) = parse::parse(html, &container.tag);
	let editor = TagEditor {
		choice,
		settings,
		selected: (choice.selector.as_ref()).map(|selector| select(&mut tree, container, selector)),
	};
	let closed = write::write(&tree, html, 0, &mut |node, edits| editor.edit(node, edits));
	let (sent, unbalanced) = balance::balance(&closed, &tree, &container.tag);
	let problem = unread.or(closed.problem).or(unbalanced);
	envelope::wrap(&sent, problem.as_ref().inspect(|problem| warn(problem.message())))
}

/// The elements that match `selector`, in which the container is the outermost. One that we cannot read matches nothing,
/// and is left to the client.
fn select(tree: &mut Html, container: &Container, selector: &str) -> HashSet<NodeId> {
	let attribute = |(name, value): &(String, String)| Attribute {
		name: QualName::new(None, ns!(), name.as_str().into()),
		value: value.as_str().into(),
	};
	let attributes = container.attributes.iter().map(attribute).collect();
	if let Some(mut top) = (write::top(tree).map(|top| top.id())).and_then(|top| tree.tree.get_mut(top)) {
		*top.value() = Node::Element(Element::new(parse::element_name(&container.tag), attributes));
	}
	let Ok(selector) = Selector::parse(selector) else {
		return HashSet::new();
	};
	tree.select(&selector).map(|element| element.id()).collect()
}
