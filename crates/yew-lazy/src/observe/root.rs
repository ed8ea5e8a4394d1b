use web_sys::Node;
use yew::NodeRef;
use yew::html::ImplicitClone;

use crate::clock::window;

/// The box that an element must be inside to be in view. A prop also takes a [`NodeRef`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Root {
	/// For a load, the root of its provider. Without one, and for anything else, the viewport.
	#[default]
	Inherit,
	/// The viewport of the top-level page.
	Viewport,
	/// The viewport of this document. Margins hold against it inside a cross-origin frame too.
	Document,
	/// An ancestor of the element. Nothing is reported while the ref is unfilled.
	Node(NodeRef),
}

impl Root {
	pub(crate) fn given(&self) -> Option<Self> {
		(!matches!(self, Self::Inherit)).then(|| self.clone())
	}

	/// The observer's root, which is `Some(None)` for the viewport; `None` while a ref is unfilled.
	pub(crate) fn resolve(&self) -> Option<Option<Node>> {
		match self {
			Self::Inherit | Self::Viewport => Some(None),
			Self::Document => Some(window()?.document().map(Node::from)),
			Self::Node(node_ref) => node_ref.get().map(Some),
		}
	}
}

impl From<NodeRef> for Root {
	fn from(node_ref: NodeRef) -> Self {
		Self::Node(node_ref)
	}
}

impl From<&NodeRef> for Root {
	fn from(node_ref: &NodeRef) -> Self {
		Self::Node(node_ref.clone())
	}
}

prop_takes!(Root: NodeRef, &NodeRef);
prop_takes_option!(Root: Root);

impl ImplicitClone for Root {}
