//! One file per component: markup over a hook.

pub(crate) mod element;
pub(crate) mod exposure;
pub(crate) mod exposure_scope;
pub(crate) mod lazy_background;
pub(crate) mod lazy_container;
pub(crate) mod lazy_group;
pub(crate) mod lazy_iframe;
pub(crate) mod lazy_img;
pub(crate) mod lazy_mount;
pub(crate) mod lazy_provider;
pub(crate) mod lazy_video;
pub(crate) mod props;
pub(crate) mod sizing;
pub(crate) mod stand_in;
pub(crate) mod visibility_observer;

pub use element::*;
pub use exposure::*;
pub use lazy_background::*;
pub use lazy_container::*;
pub use lazy_group::*;
pub use lazy_iframe::*;
pub use lazy_img::*;
pub use lazy_mount::*;
pub use lazy_provider::*;
pub use lazy_video::*;
pub use sizing::{Fill, Fit};
pub use visibility_observer::*;
