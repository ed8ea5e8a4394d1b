use yew::prelude::*;

use super::element::{set_attribute, wrapper};
use super::focus::Focus;
use super::props::props;
use super::sizing::Fit;
use super::stand_in::use_html_placeholder;
use super::style::Style;
use crate::dom::stylesheet::Declaration;
use crate::hooks::{use_element_ref, use_load, use_settings};
use crate::media::background::{Backdrop, BackgroundDriver, SERVER_BACKGROUND};
use crate::source::Layers;

props! {
	/// The props of [`LazyBackground`].
	pub struct LazyBackgroundProps {
		/// Gradients and further images, painted over the main one.
		#[prop_or_default] pub layers: Layers,
		/// How the image fills the box, centred and not repeated. Default: as your CSS says.
		#[prop_or_default] pub fit: Option<Fit>,
		/// The point that stays in place. Default: the centre with a `fit`, else as your CSS says.
		#[prop_or_default] pub focus: Option<Focus>,
		/// What lies over the background.
		#[prop_or_default] pub children: Html,
	}
	files { src, srcset, sizes, sources, candidates }
	element { class, style, id, title, attrs, node_ref, onclick }
	wrapper { tag }
	load {
		trigger, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
		breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event, fallbacks
	}
}

/// An element whose CSS background loads when the user comes near.
///
/// Only the file that suits the screen is fetched, and it is chosen again when the window or the box changes. Gradients
/// show at once, and images together when all have arrived. The lowest image decides the state, and is the one that
/// a fallback replaces; a higher one that fails is left out. An `Html` placeholder shows before the children. `reveal`
/// animates only an element that has no children.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Hero() -> Html {
///     html! {
///         <LazyBackground src="lake.jpg" fit={Fit::Cover} layers="linear-gradient(#0000, #000a)"
///             sources={vec![Source::new("lake-wide.jpg").breakpoint("lg")]}>
///             <h1>{ "Heron Lake" }</h1>
///         </LazyBackground>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The server sends the background as an inline style, without the `sources` that need a media
/// query. CSS has no lazy loading, so the browser fetches it at once; hydration keeps it. With a
/// `loader`, or a `Manual` or `Never` trigger, nothing is sent.
#[component]
pub fn LazyBackground(props: &LazyBackgroundProps) -> Html {
	let node_ref = use_element_ref(&props.node_ref);
	let mut settings = use_settings(props.load_options());
	let view = use_html_placeholder(&settings).and_then(|it| it.view(&mut settings));
	let children = match view {
		// An empty list, so that a tag which cannot have children is still allowed.
		None if props.children == Html::default() => Html::default(),
		view => html! { <>{ view.map(|(_, view)| view) }{ props.children.clone() }</> },
	};
	settings.problems = props.markup_problems(&children);
	let focus_problem = props.focus.and_then(Focus::problem);
	settings.problems.extend(focus_problem);
	let mut backdrop = Backdrop::new(&props.layers, props.selection(), &mut settings);
	backdrop.fit = props.fit_defaults();

	let mut element = props.with_element_props(wrapper(&props.tag, children), &node_ref);
	let mut style = Style::of(backdrop.fit.clone());
	let sent = settings.sends_source().then(|| backdrop.server_css());
	if let Some(css) = sent.flatten() {
		style.sent_after = [";background-image:", &css].concat();
		set_attribute(&mut element, SERVER_BACKGROUND, css);
	}
	style.apply(&mut element);
	use_load::<BackgroundDriver>(&node_ref, settings, backdrop);
	element.into()
}

impl LazyBackgroundProps {
	fn fit_defaults(&self) -> Vec<Declaration> {
		let mut all = Vec::new();
		if let Some(fit) = self.fit {
			all.push(("background-size", fit.css().to_owned()));
			all.push(("background-repeat", "no-repeat".to_owned()));
		}
		let focus = self.focus.or(self.fit.map(|_| Focus::default()));
		all.extend((focus.and_then(Focus::css)).map(|focus| ("background-position", focus)));
		all
	}
}
