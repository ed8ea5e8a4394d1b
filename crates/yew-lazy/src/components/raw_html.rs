//! The `html` of a container.
//!
//! It is a component for its timing: Yew renders it once the container's element exists, and before any effect runs. So
//! every effect on the page finds the nodes there, as it would if Yew had made them.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::load::Settings;
use crate::media::markup::{ANCHOR, Choice, Container, Loads, Slot, send};

#[derive(Properties)]
pub(super) struct RawHtmlProps {
	pub html: AttrValue,
	pub root: NodeRef,
	pub container: Container,
	pub choice: Choice,
	pub settings: Settings,
	pub loads: Rc<Loads>,
}

/// The rest is read only when new `html` is put in.
impl PartialEq for RawHtmlProps {
	fn eq(&self, other: &Self) -> bool {
		self.html == other.html
	}
}

#[component]
pub(super) fn RawHtml(props: &RawHtmlProps) -> Html {
	let slot: Rc<Slot> = use_ref(Slot::default);
	let rendered = slot.clone();
	use_effect_with((), move |()| rendered.find_anchor());
	let Some(root) = props.root.cast::<Element>() else {
		let sent = send(&props.html, &props.container, &props.choice, &props.settings);
		return Html::from_html_unchecked(sent);
	};
	if let Some(problems) = slot.fill(&root, &props.html, &props.choice) {
		props.loads.note_new_html(problems);
	}
	Html::from_html_unchecked(["<!--", ANCHOR, "-->"].concat().into())
}
