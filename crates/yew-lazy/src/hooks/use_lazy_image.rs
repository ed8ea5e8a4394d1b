use std::fmt;
use std::rc::{Rc, Weak};

use yew::prelude::*;

use super::early_effects::EarlyEffect;
use super::use_element_ref::{use_element_ref, use_ref_changes};
use super::use_load::{use_load, use_load_state, use_settings};

use crate::load::{LoadOptions, LoadState};
use crate::media::image::{ImageContent, ImageDriver};
use crate::source::ImageSource;

/// What [`use_lazy_image`] returns.
#[derive(Clone)]
pub struct UseLazyImageHandle {
	node_ref: NodeRef,
	state: LoadState,
	effect: Weak<EarlyEffect>,
}

impl UseLazyImageHandle {
	/// Put this on an `<img>` that has no `src`, `srcset` or `sizes` of its own.
	pub fn node_ref(&self) -> NodeRef {
		self.node_ref.clone()
	}

	/// How far the load had come at this render.
	pub fn state(&self) -> LoadState {
		self.state
	}

	/// Loads the image now, wherever it is.
	pub fn load(&self) {
		self.effect.upgrade().inspect(|it| it.owner.request(false));
	}

	/// Loads the image again, whether it had loaded or failed.
	pub fn reload(&self) {
		self.effect.upgrade().inspect(|it| it.owner.request(true));
	}
}

impl PartialEq for UseLazyImageHandle {
	fn eq(&self, other: &Self) -> bool {
		self.node_ref == other.node_ref && self.state == other.state
	}
}

impl fmt::Debug for UseLazyImageHandle {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_tuple("UseLazyImageHandle").field(&self.state).finish()
	}
}

/// Loads an image lazily on your own `<img>`, and re-renders as its state changes.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Portrait() -> Html {
///     let image = use_lazy_image("heron.jpg");
///     html! {
///         <figure>
///             <img ref={image.node_ref()} alt="A heron" width="320" height="240" />
///             <figcaption>{ image.state().as_str() }</figcaption>
///         </figure>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The state is `Idle`, and your `<img>` has no source until the wasm runs. [`LazyImg`](crate::LazyImg) sends a
/// real one.
#[hook]
pub fn use_lazy_image<S>(source: S) -> UseLazyImageHandle
where
	S: Into<ImageSource>,
{
	use_lazy_image_with_options(source, LoadOptions::new())
}

/// [`use_lazy_image`] with options. An `Html` placeholder is yours to render, from the state.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Portrait() -> Html {
///     let source = ImageSource::new("heron.jpg").srcset("heron@2x.jpg 2x");
///     let options = LoadOptions::new().retry(Retry::times(2)).fallbacks(["bird.jpg"]);
///     let image = use_lazy_image_with_options(source, options);
///     html! { <img ref={image.node_ref()} alt="A heron" width="320" height="240" /> }
/// }
/// ```
#[hook]
pub fn use_lazy_image_with_options<S>(source: S, options: LoadOptions) -> UseLazyImageHandle
where
	S: Into<ImageSource>,
{
	let node_ref = use_element_ref(&options.node_ref);
	let render = use_force_update();
	use_ref_changes(&node_ref, move |_| render.force_update());
	let mut settings = use_settings(options);
	let state = use_load_state(&mut settings, true).unwrap_or_default();
	let source: ImageSource = source.into();
	let selection = settings.select(source.selection);
	let content = ImageContent::new(selection, &settings, source.decode);
	let effect = use_load::<ImageDriver>(&node_ref, settings, content);
	UseLazyImageHandle { node_ref, state, effect: Rc::downgrade(&effect) }
}
