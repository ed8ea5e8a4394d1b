use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::element::{add_attribute, add_click, holding, set_attribute};
use super::focus::Focus;
use super::props::props;
use super::responsive::{ImageAsset, ImageLayout, complete};
use super::sizing::Fit;
use super::stand_in::{StandIn, use_html_placeholder, with_stand_in};
use super::style::Style;
use crate::hooks::{use_element_ref, use_load, use_settings};
use crate::load::{LoadState, Settings};
use crate::media::image::{ImageContent, ImageDriver};
use crate::source::ResolvedSource;

props! {
	/// The props of [`LazyImg`].
	pub struct LazyImgProps {
		/// What the image shows, for those who cannot see it. Empty if it is decoration.
		pub alt: AttrValue,
		/// A photo with its box, files and placeholder. Any other prop that you give outranks its part.
		#[prop_or_default] pub image: Option<&'static ImageAsset>,
		/// How wide it is shown. Default with `image`: constrained to `width`, or to the photo's.
		#[prop_or_default] pub layout: Option<ImageLayout>,
		/// How the image fills its box. Default: stretched, or `Cover` with `fill`, `image` or `layout`.
		#[prop_or_default] pub fit: Option<Fit>,
		/// The point that `fit` keeps in place. Default: the centre.
		#[prop_or_default] pub focus: Option<Focus>,
		/// Decodes the image before it shows, so that a large one costs no frame.
		#[prop_or_default] pub decode: bool,
		/// The `crossorigin` attribute.
		#[prop_or_default] pub crossorigin: Option<AttrValue>,
		/// The `referrerpolicy` attribute.
		#[prop_or_default] pub referrerpolicy: Option<AttrValue>,
		/// The `fetchpriority` attribute.
		#[prop_or_default] pub fetchpriority: Option<AttrValue>,
		/// The `decoding` attribute.
		#[prop_or_default] pub decoding: Option<AttrValue>,
	}
	files { src, srcset, sizes, sources, candidates }
	size { width, height, ratio, fill }
	element { class, style, id, title, attrs, node_ref, onclick }
	load {
		trigger, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
		breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event, fallbacks
	}
}

/// One `<img>` that keeps its box, and loads when the user comes near. With `sources` it is in a `<picture>`.
///
/// Its `data-lazy` attribute is `idle`, `loading`, `loaded` or `error`. A load costs no render, unless a placeholder
/// is `Html`: that shows in a `<span>` with the image's class, style and box, while the `<img>` is hidden.
///
/// When `src` changes, the old image stays until the new one has loaded, unless there is a placeholder to show. The
/// styles that `ratio`, `fill`, `fit` and `focus` bring are defaults, which your classes override.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Heron() -> Html {
///     html! {
///         <LazyImg src="heron.jpg" alt="A heron" width={320} height={240}
///             placeholder={Placeholder::color("#789")} fallbacks={vec!["bird.jpg".into()]} />
///     }
/// }
/// ```
///
/// `alt` is required:
///
/// ```compile_fail
/// # use yew::prelude::*;
/// # use yew_lazy::prelude::*;
/// let _ = html! { <LazyImg src="heron.jpg" /> };
/// ```
///
/// # Server rendering
///
/// The server sends a real image with `loading="lazy"`, and hydration adopts it with no second request. With a
/// `loader`, or a `Manual` or `Never` trigger, it sends the box alone.
#[component]
pub fn LazyImg(props: &LazyImgProps) -> Html {
	let completed = complete(props);
	let props = completed.as_ref().map_or(props, |it| &it.props);
	let node_ref = use_element_ref(&props.node_ref);
	let mut settings = use_settings(props.load_options());
	settings.problems = props.attrs.problems();
	let sizing = props.sizing().with_fit(props.fit, props.focus);
	let sizing = sizing.checked(&mut settings.problems);
	let mut style = Style::of(sizing.defaults());
	if let Some(completed) = &completed {
		style.defaults.extend_from_slice(&completed.defaults);
		settings.problems.extend_from_slice(&completed.problems);
	}
	let selection = settings.select(props.selection());
	let shape = (&node_ref, sizing, &props.class, &props.style);
	let mut stand_in = use_html_placeholder(&settings).and_then(|it| it.stand_in(&mut settings, shape));
	let content = ImageContent::new(selection, &settings, props.decode);
	if let Some(stand_in) = &mut stand_in {
		props.name_stand_in(stand_in);
	}

	let mut image = props.with_element_props(VTag::new("img"), &node_ref);
	sizing.apply(&mut image);
	set_attribute(&mut image, "alt", props.alt.clone());
	add_attribute(&mut image, "crossorigin", &props.crossorigin);
	add_attribute(&mut image, "referrerpolicy", &props.referrerpolicy);
	add_attribute(&mut image, "fetchpriority", &props.fetchpriority);
	add_attribute(&mut image, "decoding", &props.decoding);
	let sends = settings.sends_source();
	if sends {
		add_real_source(&mut image, &content, &settings);
		let src = content.identity.src.as_deref();
		style.send_placeholder(&settings, src, &sizing);
	}
	style.apply(&mut image);
	let image = match content.identity.sources() {
		[] => image,
		sources => picture(image, sources, sends, props.image.is_some()),
	};
	use_load::<ImageDriver>(&node_ref, settings, content);
	with_stand_in(image, stand_in)
}

/// Unless it `sends` them, the sources have no attributes: the driver writes them, and Yew must not.
///
/// One that the user did not ask for is `boxless`, so that the `<img>` is the item of a grid or a flex box.
fn picture(image: VTag, sources: &[ResolvedSource], sends: bool, boxless: bool) -> VTag {
	let sources = sources.iter().map(|source| {
		let mut tag = VTag::new("source");
		add_attribute(&mut tag, "hidden", &boxless.then(AttrValue::default));
		if sends {
			add_attribute(&mut tag, "media", &source.media);
			add_attribute(&mut tag, "type", &source.mime);
			add_attribute(&mut tag, "sizes", &source.sizes);
			set_attribute(&mut tag, "srcset", source.srcset.clone());
		}
		Html::from(tag)
	});
	let children = html! { <>{ sources.collect::<Html>() }{ Html::from(image) }</> };
	let mut picture = holding("picture", children);
	if boxless {
		Style::of(vec![("display", "contents".into())]).apply(&mut picture);
	}
	picture
}

impl LazyImgProps {
	fn name_stand_in(&self, StandIn { state, span }: &mut StandIn) {
		if !self.alt.is_empty() {
			// An error view may hold a button, which the role of an image would hide.
			let failed = *state == LoadState::Error;
			set_attribute(span, "role", if failed { "group" } else { "img" });
			set_attribute(span, "aria-label", self.alt.clone());
		}
		add_click(span, &self.onclick);
	}
}

/// The attributes that only a server writes. Hydration leaves them alone, and the driver adopts them.
fn add_real_source(image: &mut VTag, content: &ImageContent, settings: &Settings) {
	let resolved = content.as_sent();
	if settings.sends_lazily() {
		set_attribute(image, "loading", "lazy");
	}
	if settings.has_priority() && !image.attributes.iter().any(|(name, _)| name == "fetchpriority") {
		set_attribute(image, "fetchpriority", "high");
	}
	add_attribute(image, "sizes", &resolved.sizes);
	add_attribute(image, "srcset", &resolved.srcset);
	add_attribute(image, "src", &resolved.src);
}
