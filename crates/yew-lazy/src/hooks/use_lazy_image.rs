//! The load pipeline on the caller's own `<img>`.

use std::fmt;

use yew::prelude::*;

use super::use_load::{LoadRef, use_load, use_load_state, use_settings};
use crate::load::drivers::image::{ImageContent, ImageDriver};
use crate::load::{LoadOptions, LoadState};
use crate::source::{Candidates, Selection, Sizes, Source, Srcset};

/// The files that [`use_lazy_image`] chooses from. A plain URL converts into one.
///
/// Each setter stands for the [`LazyImg`](crate::LazyImg) prop of the same name.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ImageSource {
    selection: Selection,
    decode: bool,
}

impl ImageSource {
    /// One file. An empty URL stands for a source that has yet to arrive.
    pub fn new(src: impl Into<AttrValue>) -> Self {
        let mut source = Self::default();
        source.selection.src = Some(src.into());
        source
    }

    /// The same picture in several widths or densities.
    #[must_use]
    pub fn srcset(mut self, srcset: impl Into<Srcset>) -> Self {
        self.selection.srcset = srcset.into();
        self
    }

    /// How wide the picture is shown.
    #[must_use]
    pub fn sizes(mut self, sizes: impl Into<Sizes>) -> Self {
        self.selection.sizes = sizes.into();
        self
    }

    /// Other pictures by media query, type or breakpoint. The `<img>` must be inside a `<picture>`.
    #[must_use]
    pub fn sources(mut self, sources: impl IntoIterator<Item = Source>) -> Self {
        self.selection.sources = sources.into_iter().collect();
        self
    }

    /// Files of known size, of which the best fit is taken.
    #[must_use]
    pub fn candidates(mut self, candidates: Candidates) -> Self {
        self.selection.candidates = Some(candidates);
        self
    }

    /// Whether the picture is decoded before it shows. Default: `false`.
    #[must_use]
    pub fn decode(mut self, decode: bool) -> Self {
        self.decode = decode;
        self
    }
}

impl<T: Into<AttrValue>> From<T> for ImageSource {
    fn from(src: T) -> Self {
        Self::new(src)
    }
}

/// What [`use_lazy_image`] returns.
#[derive(Clone)]
pub struct UseLazyImageHandle {
    node_ref: NodeRef,
    state: LoadState,
    load: LoadRef,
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

    /// Loads the picture now, wherever it is.
    pub fn load(&self) {
        self.load.item().inspect(|item| item.demand());
    }

    /// Loads the picture again, whether it had loaded or failed.
    pub fn reload(&self) {
        self.load.item().inspect(|item| item.reload());
    }
}

impl PartialEq for UseLazyImageHandle {
    fn eq(&self, other: &Self) -> bool {
        self.node_ref == other.node_ref && self.state == other.state
    }
}

impl fmt::Debug for UseLazyImageHandle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("UseLazyImageHandle")
            .field(&self.state)
            .finish()
    }
}

/// Loads a picture lazily on your own `<img>`, and re-renders as its state changes.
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
///
/// # See also
///
/// [`use_lazy_image_with_options`]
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
    let node_ref = use_node_ref();
    let mut settings = use_settings(options);
    let state = use_load_state(&mut settings, true).unwrap_or_default();
    let source: ImageSource = source.into();
    let selection = settings.select(source.selection);
    let content = ImageContent::new(selection, &settings, source.decode);
    let load = use_load::<ImageDriver>(&node_ref, settings, content);
    UseLazyImageHandle {
        node_ref,
        state,
        load,
    }
}
