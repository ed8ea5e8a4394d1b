//! The hooks and components, with what they take and return, for one glob import.
//!
//! Props structs, and names as common as [`Error`](crate::Error) and [`Rect`](crate::Rect), are
//! left out. Import those from the crate's root.

pub use crate::{
	Breakpoints, Candidates, DataNames, Detector, Exposure, ExposureBatch, ExposureEvent, ExposureOptions, FeedState,
	Fetched, Fill, Fit, Focus, ImageAsset, ImageLayout, ImageSource, InViewOptions, Layers, LazyBackground,
	LazyContainer, LazyController, LazyGroup, LazyIframe, LazyImg, LazyMount, LazyProvider, LazyVideo, LoadEvent,
	LoadEventKind, LoadOptions, LoadProgress, LoadState, LoadTarget, Loader, LoaderRequest, LogLevel, Margin,
	MountMode, MountTask, NextPage, Placeholder, Precision, Preload, Retry, RetryPlan, Reveal, Root, ScrollDetector,
	ScrollDirection, Sizes, Source, Srcset, StateClasses, Threshold, Trigger, UrlRule, UseExposureHandle,
	UseExposureScopeHandle, UseInViewHandle, UseInfiniteScrollHandle, UseLazyImageHandle, ViewState, Visibility,
	VisibilityObserver, observe_element, observe_selector, supports_occlusion, use_exposure, use_exposure_scope,
	use_exposure_with_options, use_in_view, use_in_view_with_options, use_infinite_scroll, use_infinite_scroll_from,
	use_infinite_scroll_with_options, use_lazy, use_lazy_image, use_lazy_image_with_options, use_lazy_progress,
	use_on_in_view,
};
