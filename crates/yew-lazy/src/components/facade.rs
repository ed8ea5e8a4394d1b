use web_sys::Element;
use yew::prelude::*;

use crate::clock::window;
use crate::load::LoadOptions;
use crate::source::{origin, rewrite_frame};

/// Only a server puts this on the button.
pub(super) const SERVED: &str = "data-lazy-served";

/// Whether the reader has allowed the origins of `src` and the fallbacks, and the callback for a press.
#[hook]
pub(super) fn use_press(src: Option<&AttrValue>, options: &LoadOptions) -> (bool, Callback<MouseEvent>) {
	let (allowed, render) = (use_mut_ref(|| None::<Vec<String>>), use_force_update());
	let fallbacks = options.fallbacks.iter().filter_map(|url| rewrite_frame(options.rules(), url));
	let urls = src.cloned().into_iter().chain(fallbacks);
	let origins: Vec<_> = urls.map(|url| origin(&url).unwrap_or_else(|| url.to_string())).collect();
	let is_pressed = {
		let mut allowed = allowed.borrow_mut();
		// A press that came before any URL holds for the first.
		if let Some(allowed) = allowed.as_mut().filter(|it| it.is_empty()) {
			allowed.clone_from(&origins);
		}
		allowed.take_if(|allowed| !origins.iter().all(|origin| allowed.contains(origin)));
		allowed.is_some()
	};
	let press = move |_| {
		allowed.replace(Some(origins.clone()));
		render.force_update();
	};
	(is_pressed, press.into())
}

#[derive(Properties, PartialEq)]
pub(super) struct LinkProps {
	pub button: NodeRef,
	pub src: Option<AttrValue>,
	pub title: Option<AttrValue>,
}

/// It is raw HTML, because Yew cannot hydrate elements inside a `<noscript>`. Making a raw node throws under Trusted
/// Types, so a client has one only to take over the server's. As a component, it renders when the button is there to tell.
#[component]
pub(super) fn NoScriptLink(props: &LinkProps) -> Html {
	let is_served = use_ref(|| {
		let button = props.button.cast::<Element>();
		button.is_none_or(|button| button.has_attribute(SERVED))
	});
	if !*is_served {
		return "".into();
	}
	let escape = |text: &str| text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;");
	let link = props.src.as_ref().filter(|_| window().is_none()).map(|src| {
		let (href, text) = (escape(src), escape(props.title.as_ref().unwrap_or(src)));
		format!("<noscript><a href=\"{href}\">{text}</a></noscript>")
	});
	Html::from_html_unchecked(link.unwrap_or_default().into())
}
