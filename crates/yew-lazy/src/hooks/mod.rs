mod early_effects;
mod use_element_ref;
mod use_exposure;
mod use_exposure_scope;
mod use_in_view;
mod use_infinite_scroll;
mod use_lazy;
mod use_lazy_image;
mod use_lazy_progress;
mod use_load;
mod use_on_in_view;
mod use_problems;
mod use_provided;
mod use_watch;

pub(crate) use early_effects::{Timing, use_early_effect};
pub(crate) use use_element_ref::use_element_ref;
pub use use_exposure::{UseExposureHandle, use_exposure, use_exposure_with_options};
pub use use_exposure_scope::{UseExposureScopeHandle, use_exposure_scope};
pub use use_in_view::{UseInViewHandle, use_in_view, use_in_view_with_options};
pub use use_infinite_scroll::{
	FeedState, NextPage, UseInfiniteScrollHandle, use_infinite_scroll, use_infinite_scroll_from,
	use_infinite_scroll_with_options,
};
pub use use_lazy::use_lazy;
pub use use_lazy_image::{UseLazyImageHandle, use_lazy_image, use_lazy_image_with_options};
pub use use_lazy_progress::use_lazy_progress;
pub(crate) use use_load::{LoadContext, use_load, use_load_context, use_load_state, use_settings};
pub use use_on_in_view::use_on_in_view;
pub(crate) use use_problems::use_problems;
pub(crate) use use_watch::use_watch;
