use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::element::{add_attribute, holding};
use super::focus::Focus;
use super::props::props;
use super::sizing::Fit;
use super::stand_in::{use_html_placeholder, with_stand_in};
use super::style::Style;
use crate::hooks::{use_element_ref, use_load, use_settings};
use crate::media::video::{Clip, VideoDriver};
use crate::source::{Env, Selection, Source, rewrite};

/// How much of a video is fetched once it is near, before anyone plays it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Preload {
	/// Only the poster. The video counts as loaded at once, so a bad file gets no error or fallback.
	None,
	/// Enough to know its size and length.
	#[default]
	Metadata,
	/// As much as the browser sees fit.
	Auto,
}

props! {
	/// The props of [`LazyVideo`].
	pub struct LazyVideoProps {
		/// The video's URL. It is tried after the `sources`.
		#[prop_or_default] pub src: Option<AttrValue>,
		/// Files by type, media query or breakpoint. The first that plays is used.
		#[prop_or_default] pub sources: Vec<Source>,
		/// The image that shows until it plays.
		#[prop_or_default] pub poster: Option<AttrValue>,
		/// How much is fetched before it plays. Default: [`Preload::Metadata`].
		#[prop_or_default] pub preload: Preload,
		/// Plays while any of it is in view, and pauses outside. It stays paused if the user
		/// paused it or asks for reduced motion. Browsers allow this only if it is `muted`.
		#[prop_or_default] pub autoplay: bool,
		/// Turns the sound off.
		#[prop_or_default] pub muted: bool,
		/// Starts again at the end.
		#[prop_or_default] pub looping: bool,
		/// Shows the browser's controls.
		#[prop_or_default] pub controls: bool,
		/// How the video fills its box. Default: `Contain`, or `Cover` with `fill`.
		#[prop_or_default] pub fit: Option<Fit>,
		/// The point that `fit` keeps in place. Default: the centre.
		#[prop_or_default] pub focus: Option<Focus>,
		/// The `crossorigin` attribute.
		#[prop_or_default] pub crossorigin: Option<AttrValue>,
		/// Its `<track>` elements.
		#[prop_or_default] pub children: Html,
	}
	size { width, height, ratio, fill }
	element { class, style, id, title, attrs, node_ref, onclick }
	load {
		trigger, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
		breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event, fallbacks
	}
}

/// A `<video>` whose poster and files are requested when the user comes near.
///
/// It is loaded once its size and length are known. A stream has no end to wait for, so it takes no
/// place in the queue and no part in the `concurrency` limit; its default `margin` is half a
/// screen. `fallbacks` are videos. It plays inline on phones.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Lake() -> Html {
///     let sources = vec![Source::new("lake.webm").mime("video/webm")];
///     html! {
///         <LazyVideo {sources} src="lake.mp4" poster="lake.jpg" width={640} height={360}
///             autoplay=true muted=true looping=true controls=true />
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The server sends the poster and the sources with `preload="none"`, so a video with `controls`
/// plays without scripts. Hydration does not interrupt it.
#[component]
pub fn LazyVideo(props: &LazyVideoProps) -> Html {
	let node_ref = use_element_ref(&props.node_ref);
	let mut settings = use_settings(props.load_options());
	settings.problems = props.attrs.problems();
	let sizing = props.sizing().with_fit(props.fit, props.focus);
	let sizing = sizing.checked(&mut settings.problems);
	let selection =
		settings.select(Selection { src: props.src.clone(), sources: props.sources.clone(), ..Selection::default() });
	let poster = props.poster.as_ref();
	let poster = poster.filter(|poster| !poster.trim_ascii().is_empty());
	let clip = Clip {
		poster: poster.map(|poster| rewrite(&selection.rules, poster)),
		preload: AttrValue::Static(match props.preload {
			Preload::None => "none",
			Preload::Metadata => "metadata",
			Preload::Auto => "auto",
		}),
		muted: Some(props.muted),
		autoplay: props.autoplay.then(|| settings.scope.clone()),
		..Clip::of(selection.resolve(&Env::default()))
	};
	settings.derive_placeholder_from(clip.poster.as_deref());
	let shape = (&node_ref, sizing, &props.class, &props.style);
	let stand_in = use_html_placeholder(&settings).and_then(|it| it.stand_in(&mut settings, shape));

	// Only a server declares URLs. In a browser the driver writes them, and Yew must not.
	let sends = settings.sends_source();
	let sent = |value: Option<&AttrValue>| value.filter(|_| sends).cloned();
	let sources = clip.sources.iter().map(|source| {
		let mut tag = VTag::new("source");

		add_attribute(&mut tag, "type", &source.mime);
		add_attribute(&mut tag, "media", &source.media);
		add_attribute(&mut tag, "src", &sent(Some(&source.srcset)));
		Html::from(tag)
	});
	let children = html! { <>{ sources.collect::<Html>() }{ props.children.clone() }</> };
	let mut video = props.with_element_props(holding("video", children), &node_ref);
	let flag = |on: bool| on.then(AttrValue::default);
	sizing.apply(&mut video);
	Style::of(sizing.defaults()).apply(&mut video);
	add_attribute(&mut video, "controls", &flag(props.controls));
	add_attribute(&mut video, "loop", &flag(props.looping));
	add_attribute(&mut video, "muted", &flag(props.muted));
	add_attribute(&mut video, "playsinline", &flag(true));
	add_attribute(&mut video, "crossorigin", &props.crossorigin);
	add_attribute(&mut video, "preload", &sent(Some(&"none".into())));
	add_attribute(&mut video, "poster", &sent(clip.poster.as_ref()));
	add_attribute(&mut video, "src", &sent(clip.src.as_ref()));
	use_load::<VideoDriver>(&node_ref, settings, clip);
	with_stand_in(video, stand_in)
}
