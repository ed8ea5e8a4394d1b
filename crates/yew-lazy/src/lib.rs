//! Viewport detection, lazy loading and exposure tracking for [Yew](https://yew.rs).
//!
//! ```
//! use yew::prelude::*;
//! use yew_lazy::prelude::*;
//!
//! #[component]
//! fn Heron() -> Html {
//!     html! { <LazyImg src="heron.jpg" alt="A heron" width={320} height={240} /> }
//! }
//! ```
//!
//! Start from [`LazyImg`] or [`use_in_view`](fn@use_in_view). The manual, which is `docs/` in the
//! repository, has a tutorial and says which hook or component fits each job.
//!
//! Everything works with no provider and no stylesheet, and renders on a server. A bad option
//! gives an [`Error`] to `on_error`, never a panic, and the content still shows.
//!
//! # Cargo features
//!
//! - `blurhash`, `thumbhash`: those kinds of [`Placeholder`].
//! - `testing`: a fake viewport and clock for your own tests.

#![deny(missing_docs)]
#![cfg_attr(not(test), deny(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

#[macro_use]
mod conversions;

mod clock;
mod components;
mod dom;
mod error;
mod exposure;
mod hooks;
mod load;
mod media;
mod observe;
mod on_drop;
mod opt_in;
pub mod prelude;
mod schedule;
mod source;
#[cfg(feature = "testing")]
pub mod testing;
mod weak;

pub use components::{
	Attrs, Exposure, ExposureProps, Fill, Fit, Focus, ImageAsset, ImageLayout, LazyBackground, LazyBackgroundProps,
	LazyContainer, LazyContainerProps, LazyGroup, LazyGroupProps, LazyIframe, LazyIframeProps, LazyImg, LazyImgProps,
	LazyMount, LazyMountProps, LazyProvider, LazyProviderProps, LazyVideo, LazyVideoProps, Preload, VisibilityObserver,
	VisibilityObserverProps,
};
pub use error::{Error, ErrorKind};
pub use exposure::{ExposureBatch, ExposureEvent, ExposureOptions};
pub use hooks::{
	FeedState, NextPage, UseExposureHandle, UseExposureScopeHandle, UseInViewHandle, UseInfiniteScrollHandle,
	UseLazyImageHandle, use_exposure, use_exposure_scope, use_exposure_with_options, use_in_view,
	use_in_view_with_options, use_infinite_scroll, use_infinite_scroll_from, use_infinite_scroll_with_options,
	use_lazy, use_lazy_image, use_lazy_image_with_options, use_lazy_progress, use_on_in_view,
};
pub use load::{
	FailedAttempt, Fetched, LazyController, LoadEvent, LoadEventKind, LoadOptions, LoadProgress, LoadState, LoadTarget,
	Loader, LoaderRequest, LogLevel, Retry, RetryPlan, Reveal, Settled, StateClasses, Trigger,
};
pub use media::markup::DataNames;
pub use media::mount::{MountMode, MountTask};
pub use observe::{
	Detector, Edges, Entry, InViewOptions, Margin, Precision, Rect, Root, ScrollDetector, ScrollDirection,
	Subscription, Threshold, ViewState, Visibility, observe_element, observe_selector, supports_occlusion,
};
pub use source::{Breakpoints, Candidates, ImageSource, Layers, Placeholder, Sizes, Source, Srcset, UrlRule};
