use web_sys::HtmlElement;
use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::element::{add_attribute, add_click, holding, set_attribute};
use super::facade::{NoScriptLink, SERVED, use_press};
use super::props::props;
use super::stand_in::{use_html_placeholder, with_stand_in};
use super::style::Style;
use crate::clock::window;
use crate::dom::stylesheet;
use crate::error::warn;
use crate::hooks::{Timing, use_early_effect, use_element_ref, use_load, use_settings};
use crate::load::Trigger;
use crate::media::frame::{FrameDriver, script_problem};
use crate::observe::recheck_refs;
use crate::source::rewrite_frame;

props! {
	/// The props of [`LazyIframe`]. Give it a `title`: that names the frame to screen readers.
	pub struct LazyIframeProps {
		/// The page's URL. A `javascript:` URL is refused.
		#[prop_or_default] pub src: Option<AttrValue>,
		/// The content of a button that stands in for the frame. Nothing is requested until it is
		/// pressed, not even by the controller or by printing. A new origin needs a new press.
		#[prop_or_default] pub facade: Option<Html>,
		/// The `allow` attribute, such as `fullscreen; autoplay`.
		#[prop_or_default] pub allow: Option<AttrValue>,
		/// The `sandbox` attribute.
		#[prop_or_default] pub sandbox: Option<AttrValue>,
		/// The `referrerpolicy` attribute.
		#[prop_or_default] pub referrerpolicy: Option<AttrValue>,
	}
	size { width, height, ratio, fill }
	element { class, style, id, title, attrs, node_ref, onclick }
	load {
		trigger, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
		breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event, fallbacks
	}
}

/// An `<iframe>` that loads when the user comes near, or presses its `facade`.
///
/// Neither the load nor a new `src` adds to the page's history. A frame takes no place in the
/// queue, is never cancelled by scrolling, and has a default `margin` of half a screen. Browsers
/// report an error page as loaded, so only a `timeout` leads to a retry or a fallback. It inherits no `loader`.
///
/// The facade is a `<button data-lazy-facade>` with the frame's class, style and box. When it is pressed, the frame
/// takes its place and the focus. `onclick` hears the facade alone: a click inside a frame never reaches the page.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Map() -> Html {
///     html! {
///         <LazyIframe src="map.html" title="Map of Heron Lake" ratio={16.0 / 9.0}
///             facade={html! { "Show the map" }} />
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The server sends a real frame with `loading="lazy"`, and hydration does not reload it. With a
/// facade it sends the button, and a link for users without scripts.
#[component]
pub fn LazyIframe(props: &LazyIframeProps) -> Html {
	let (node_ref, button_ref) = (use_element_ref(&props.node_ref), use_node_ref());
	let mut settings = use_settings(props.load_options());
	if settings.options.loader != props.loader {
		settings.options_mut().loader = props.loader.clone();
	}
	settings.problems = props.attrs.problems();
	let sizing = props.sizing().checked(&mut settings.problems);
	let src = props.src.as_ref().filter(|it| !it.trim_ascii().is_empty());
	let src = src.and_then(|src| rewrite_frame(settings.options.rules(), src));
	let refused = src.as_deref().and_then(script_problem);
	let src = src.filter(|_| refused.is_none());
	settings.problems.extend(refused);
	settings.derive_placeholder_from(None);
	let (pressed, press) = use_press(src.as_ref(), &settings.options);
	let facade = props.facade.clone().filter(|_| !pressed);
	if pressed && settings.options.trigger != Some(Trigger::Never) {
		let options = settings.options_mut();
		(options.trigger, options.stage) = (Some(Trigger::Eager), None);
		options.placeholder.take_if(|it| it.view().is_some());
	}
	let sends = settings.sends_source();
	let loading = (sends && settings.sends_lazily()).then(|| "lazy".into());
	let shape = (&node_ref, sizing, &props.class, &props.style);
	let stand_in = use_html_placeholder(&settings).and_then(|it| it.stand_in(&mut settings, shape));
	use_load::<FrameDriver>(&node_ref, settings, src.clone());
	use_effect_with((pressed, node_ref.clone()), |(pressed, frame)| {
		recheck_refs();
		if let Some(frame) = frame.cast::<HtmlElement>().filter(|_| *pressed) {
			let _ = frame.focus();
		}
	});
	let button = button_ref.clone();
	let style_button = move |_: &_| drop(button.cast().inspect(stylesheet::take_over));
	use_early_effect().set(&button_ref, Timing::Early, Box::new(style_button));
	if props.title.is_none() {
		warn("a LazyIframe has no `title`; screen readers need one to name the frame");
	}

	if let Some(facade) = facade {
		let mut button = props.with_element_props(holding("button", facade), &button_ref);
		Style::of(sizing.facade_defaults()).apply(&mut button);
		set_attribute(&mut button, "type", "button");
		set_attribute(&mut button, "data-lazy-facade", "");
		if window().is_none() {
			set_attribute(&mut button, SERVED, "");
		}
		add_click(&mut button, &Some(press));
		let link = html! { <NoScriptLink button={button_ref} {src} title={props.title.clone()} /> };
		return html! { <>{ Html::from(button) }{ link }</> };
	}
	let mut frame = props.with_element_props(VTag::new("iframe"), &node_ref);
	sizing.apply(&mut frame);
	Style::of(sizing.defaults()).apply(&mut frame);
	add_attribute(&mut frame, "allow", &props.allow);
	add_attribute(&mut frame, "sandbox", &props.sandbox);
	add_attribute(&mut frame, "referrerpolicy", &props.referrerpolicy);
	// Only a server declares these. In a browser the driver writes them, and Yew must not.
	add_attribute(&mut frame, "loading", &loading);
	add_attribute(&mut frame, "src", &src.filter(|_| sends));
	with_stand_in(frame, stand_in)
}
