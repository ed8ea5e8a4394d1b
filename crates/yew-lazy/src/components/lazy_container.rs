use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use super::element::{set_attribute, wrapper};
use super::props::props;
use super::raw_html::RawHtml;
use crate::hooks::{Timing, use_early_effect, use_element_ref, use_settings};
use crate::media::markup::{CONTAINER, Choice, Container, DataNames, Loads};
use crate::opt_in::RAW_HTML;

props! {
	/// The props of [`LazyContainer`]. The load options and callbacks hold for each element in it.
	pub struct LazyContainerProps {
		/// Raw HTML to show. **It is not sanitised.**
		#[prop_or_default] pub html: Option<AttrValue>,
		/// Markup to show after `html`, in which marked elements load too.
		#[prop_or_default] pub children: Html,
		/// Only the elements that match this CSS selector are touched. Default: all.
		#[prop_or_default] pub selector: Option<AttrValue>,
		/// The names of the marking attributes. Default: `data-src` and so on.
		#[prop_or_default] pub names: DataNames,
		/// Leaves the ordinary tags in `html` to the browser, so that only marked ones are lazy. Default: `false`.
		#[prop_or_default] pub marked_only: bool,
	}
	element { class, style, id, title, attrs, node_ref, onclick }
	wrapper { tag }
	load {
		trigger, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
		breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event, fallbacks
	}
}

/// Lazily loads the images, videos and frames in raw HTML, such as rendered Markdown or an article from a CMS.
///
/// An ordinary `<img>`, `<picture>`, `<iframe>` or `<video>` in `html` is lazy as it is, unless it has
/// `loading="eager"` or `fetchpriority="high"`. Markup that was written for a lazy loader, with marks such as
/// `data-src` and `data-bg`, works too: [`DataNames`] lists them.
///
/// Marked nodes that are added later are found, and a changed mark loads again. A mark that cannot
/// load is reported through `on_error`. An `Html` placeholder has no place in raw HTML, and is not shown.
///
/// **It does not sanitise HTML.** It never promotes a `javascript:` URL or loads a `<script>`, but
/// all else goes into the page as it is. Clean untrusted HTML first, with a sanitiser that treats
/// the marks as the URLs that they are, and drops every attribute that starts with `data-lazy`.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Article() -> Html {
///     let html = r#"<p>At dawn:</p><img src="heron.jpg" alt="A heron">"#;
///     html! { <LazyContainer tag="article" {html} /> }
/// }
/// ```
///
/// # Server rendering
///
/// `html` is sent with every tag closed, and with real URLs and `loading="lazy"`. Hydration adopts
/// it. Marked `children` wait for the wasm.
#[component]
pub fn LazyContainer(props: &LazyContainerProps) -> Html {
	RAW_HTML.turn_on();
	let node_ref = use_element_ref(&props.node_ref);
	let mut settings = use_settings(props.load_options());
	let loads: Rc<Loads> = use_ref(Loads::default);
	let choice =
		Choice { selector: props.selector.clone(), names: props.names.clone(), marked_only: props.marked_only };
	// Once there, `RawHtml` stays: Yew cannot take out nodes that it has not counted.
	let has_had_html: Rc<Cell<bool>> = use_ref(Cell::default);
	has_had_html.update(|had| had || props.html.is_some());
	let content = |raw: Option<Html>| html! { <>{ raw }{ props.children.clone() }</> };
	let outline = content(has_had_html.get().then(|| "".into()));
	settings.problems = [&props.markup_problems(&outline), props.names.problems()].concat();
	let mut element = props.with_element_props(wrapper(&props.tag, outline), &node_ref);
	set_attribute(&mut element, CONTAINER, "");
	let raw = has_had_html.get().then(|| {
		let (html, root) = (props.html.clone().unwrap_or_default(), node_ref.clone());
		let (container, choice) = (Container::of(&element), choice.clone());
		html! { <RawHtml {html} {root} {container} {choice} settings={settings.clone()} loads={loads.clone()} /> }
	});
	if let Some(slot) = element.children_mut() {
		*slot = content(raw);
	}

	let old_children = use_mut_ref(Html::default).replace(props.children.clone());
	let children_changed: Rc<Cell<bool>> = use_ref(Cell::default);
	children_changed.update(|changed| changed || old_children != props.children);
	let rendered = node_ref.clone();
	let timing = Timing::early(settings.has_priority());
	let follow = move |_: &_| {
		if let Some(root) = rendered.cast() {
			loads.follow(root, choice, settings, children_changed.take());
		}
	};
	use_early_effect().set(&node_ref, timing, Box::new(follow));
	element.into()
}
