//! One file per hook. Each joins Yew's lifecycle to the framework-free layers.

pub(crate) mod use_exposure;
pub(crate) mod use_in_view;
pub(crate) mod use_infinite_scroll;
pub(crate) mod use_lazy;
pub(crate) mod use_lazy_image;
pub(crate) mod use_load;
pub(crate) mod use_on_in_view;
pub(crate) mod use_scope;
pub(crate) mod use_watch;

pub use use_exposure::*;
pub use use_in_view::*;
pub use use_infinite_scroll::*;
pub use use_lazy::*;
pub use use_lazy_image::*;
pub use use_on_in_view::*;
