//! One file per component: markup over a hook.

mod attrs;
mod element;
mod exposure;
mod exposure_scope;
mod facade;
mod focus;
mod lazy_background;
mod lazy_container;
mod lazy_group;
mod lazy_iframe;
mod lazy_img;
mod lazy_mount;
mod lazy_provider;
mod lazy_video;
mod props;
mod raw_html;
mod responsive;
mod sizing;
mod stand_in;
mod stand_in_box;
mod style;
mod visibility_observer;

pub use attrs::Attrs;
pub use exposure::{Exposure, ExposureProps};
pub use focus::Focus;
pub use lazy_background::{LazyBackground, LazyBackgroundProps};
pub use lazy_container::{LazyContainer, LazyContainerProps};
pub use lazy_group::{LazyGroup, LazyGroupProps};
pub use lazy_iframe::{LazyIframe, LazyIframeProps};
pub use lazy_img::{LazyImg, LazyImgProps};
pub use lazy_mount::{LazyMount, LazyMountProps};
pub use lazy_provider::{LazyProvider, LazyProviderProps};
pub use lazy_video::{LazyVideo, LazyVideoProps, Preload};
pub use responsive::{ImageAsset, ImageLayout};
pub use sizing::{Fill, Fit};
pub use visibility_observer::{VisibilityObserver, VisibilityObserverProps};
