//! The props that components share, declared once so that they cannot drift apart.

/// Declares a props struct: its own fields, and then those of each set that follows them.
///
/// A set is written with the names of all its props, as in the pattern below, so that a component's file shows every
/// prop that it has. A macro can make a part optional only around a variable, so one name of each set is matched as one.
macro_rules! props {
	(
		$(#[$meta:meta])*
		pub struct $props:ident {
			// Yew's derive cannot reach a default that comes whole from the caller, for hygiene, so it is taken apart.
			$($(#[$attribute:ident $(= $doc:literal)? $(($default:expr))?])* pub $name:ident: $type:ty,)*
		}
		$(files { $src:ident, srcset, sizes, sources, candidates })?
		$(size { $width:ident, height, ratio, fill })?
		$(element { $class:ident, style, id, title, attrs, node_ref, onclick })?
		$(wrapper { $tag:ident })?
		$(load {
			$trigger:ident, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
			breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event
			$(, $fallbacks:ident)?
		})?
	) => {
		$(#[$meta])*
		#[derive(Clone, Debug, PartialEq, ::yew::Properties)]
		#[non_exhaustive]
		pub struct $props {
			$($(#[$attribute $(= $doc)? $(($default))?])* pub $name: $type,)*
			$(
				/// The image's URL. Without any source it goes to the fallbacks, or waits for one.
				#[prop_or_default] pub $src: Option<::yew::AttrValue>,
				/// The same image in several widths or densities.
				#[prop_or_default] pub srcset: $crate::Srcset,
				/// How wide it is shown, for a `srcset` of widths. `auto` measures the box.
				#[prop_or_default] pub sizes: $crate::Sizes,
				/// Other images by media query, type or breakpoint.
				#[prop_or_default] pub sources: Vec<$crate::Source>,
				/// Files of known size, of which the best fit takes the place of `src`.
				#[prop_or_default] pub candidates: Option<$crate::Candidates>,
			)?
			$(
				/// The width in pixels. Any two of `width`, `height` and `ratio` reserve the box.
				#[prop_or_default] pub $width: Option<u32>,
				/// The height in pixels.
				#[prop_or_default] pub height: Option<u32>,
				/// The width over the height. Alone, it makes the box as wide as its parent.
				#[prop_or_default] pub ratio: Option<f64>,
				/// Takes the size of the parent or of the window.
				#[prop_or_default] pub fill: Option<$crate::Fill>,
			)?
			$(
				/// The element's classes.
				#[prop_or_default] pub $class: ::yew::Classes,
				/// The element's inline style.
				#[prop_or_default] pub style: Option<::yew::AttrValue>,
				/// The element's id.
				#[prop_or_default] pub id: Option<::yew::AttrValue>,
				/// The element's title.
				#[prop_or_default] pub title: Option<::yew::AttrValue>,
				/// Further attributes, such as `aria-*` and `data-*`.
				#[prop_or_default] pub attrs: $crate::Attrs,
				/// Your own ref to the element.
				#[prop_or_default] pub node_ref: Option<::yew::NodeRef>,
				/// Hears clicks on the element.
				#[prop_or_default] pub onclick: Option<::yew::Callback<::yew::MouseEvent>>,
			)?
			$(
				/// The element's tag. Default: `div`.
				#[prop_or(::yew::AttrValue::Static("div"))] pub $tag: ::yew::AttrValue,
			)?
			$(
				/// What sets the load off. Default: [`Trigger::Near`](crate::Trigger::Near).
				#[prop_or_default] pub $trigger: Option<$crate::Trigger>,
				// Yew converts text, refs and markup only for a prop that is no `Option`. So `root`, `margin`,
				// `breakpoints` and the placeholders each have a value that stands for not set.
				/// The scroller that `margin` is measured from. Default: the viewport.
				#[prop_or_default] pub root: $crate::Root,
				/// How near is near: everything within it loads. By default the scheduler decides, from the scroll and
				/// the network. With a `delay` the default is 0; with a `stage` or a `root`, half a screen.
				#[prop_or($crate::Margin::unset())] pub margin: $crate::Margin,
				/// How long the element must stay near before it loads. Default: no time.
				#[prop_or_default] pub delay: Option<::std::time::Duration>,
				/// How long after mounting it loads wherever it is, and whatever its stage waits for. Default: never.
				#[prop_or_default] pub deadline: Option<::std::time::Duration>,
				/// Whether an attempt is aborted when the element leaves. Default: `true`.
				#[prop_or_default] pub cancel: Option<bool>,
				/// Waits until the loads that are due in lower stages, under the same provider, have settled. A load
				/// with no stage neither waits nor is waited for.
				#[prop_or_default] pub stage: Option<u32>,
				/// A name by which the controller can load it. It often goes with
				/// [`Trigger::Manual`](crate::Trigger::Manual).
				#[prop_or_default] pub group: Option<::yew::AttrValue>,
				/// How long an attempt may take before it counts as failed. Default: without end.
				#[prop_or_default] pub timeout: Option<::std::time::Duration>,
				/// How a failed source is tried again. Default: not at all.
				#[prop_or_default] pub retry: Option<$crate::Retry>,
				/// Fetches in place of the browser.
				#[prop_or_default] pub loader: Option<$crate::Loader>,
				/// Rewrites every URL, in order.
				#[prop_or_default] pub url_rules: Option<Vec<$crate::UrlRule>>,
				/// Changes to the widths that named breakpoints stand for.
				#[prop_or_default] pub breakpoints: $crate::Breakpoints,
				/// What shows until the content does.
				#[prop_or_default] pub placeholder: $crate::Placeholder,
				/// What shows after the last attempt has failed. Default: the placeholder stays.
				#[prop_or_default] pub error_placeholder: $crate::Placeholder,
				/// How the content appears. Default: [`Reveal::Instant`](crate::Reveal::Instant).
				#[prop_or_default] pub reveal: Option<$crate::Reveal>,
				/// Class names for each state.
				#[prop_or_default] pub state_classes: Option<$crate::StateClasses>,
				/// Hears that the content has arrived.
				#[prop_or_default] pub on_load: Option<::yew::Callback<$crate::LoadEvent>>,
				/// Hears that the last attempt has failed, or that a prop is malformed.
				#[prop_or_default] pub on_error: Option<::yew::Callback<$crate::Error>>,
				/// Hears every event.
				#[prop_or_default] pub on_event: Option<::yew::Callback<$crate::LoadEvent>>,
				$(
					/// URLs to try in order when the source fails or is missing.
					#[prop_or_default] pub $fallbacks: Vec<::yew::AttrValue>,
				)?
			)?
		}

		impl $props {
			$(fn selection(&self) -> $crate::source::Selection {
				$crate::source::Selection {
					src: self.$src.clone(),
					srcset: self.srcset.clone(),
					sizes: self.sizes.clone(),
					sources: self.sources.clone(),
					candidates: self.candidates.clone(),
					..Default::default()
				}
			})?

			$(fn sizing(&self) -> $crate::components::sizing::Sizing {
				let (width, height, ratio, fill) = (self.$width, self.height, self.ratio, self.fill);
				$crate::components::sizing::Sizing { width, height, ratio, fill, fit: None, focus: None }
			})?

			$(fn with_element_props(
				&self,
				mut tag: ::yew::virtual_dom::VTag,
				node_ref: &::yew::NodeRef,
			) -> ::yew::virtual_dom::VTag {
				use $crate::components::element::{add_attribute, add_click, class_text};
				tag.node_ref = node_ref.clone();
				self.attrs.apply(&mut tag);
				add_attribute(&mut tag, "class", &class_text(&self.$class));
				add_attribute(&mut tag, "id", &self.id);
				add_attribute(&mut tag, "style", &self.style);
				add_attribute(&mut tag, "title", &self.title);
				add_click(&mut tag, &self.onclick);
				tag
			})?

			$(
				fn markup_problems(&self, children: &::yew::Html) -> Vec<$crate::Error> {
					let mut problems = self.attrs.problems();
					problems.extend($crate::components::element::tag_problem(&self.$tag, children));
					problems
				}
			)?

			$(fn load_options(&self) -> $crate::LoadOptions {
				$crate::LoadOptions {
					trigger: self.$trigger.clone(),
					root: self.root.given(),
					margin: self.margin.given(),
					delay: self.delay,
					deadline: self.deadline,
					cancel: self.cancel,
					stage: self.stage,
					group: self.group.clone(),
					timeout: self.timeout,
					retry: self.retry.clone(),
					loader: self.loader.clone(),
					url_rules: self.url_rules.clone(),
					breakpoints: self.breakpoints.given(),
					placeholder: self.placeholder.given(),
					error_placeholder: self.error_placeholder.given(),
					reveal: self.reveal,
					state_classes: self.state_classes.clone(),
					on_load: self.on_load.clone(),
					on_error: self.on_error.clone(),
					on_event: self.on_event.clone(),
					fallbacks: None$(.or(Some(self.$fallbacks.clone())))?.unwrap_or_default(),
					node_ref: None,
				}
			})?
		}
	};
}

pub(crate) use props;
