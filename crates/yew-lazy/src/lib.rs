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
//! | To | Use |
//! | --- | --- |
//! | know whether an element is in view | [`use_in_view`](fn@use_in_view), [`use_on_in_view`](fn@use_on_in_view), [`VisibilityObserver`] |
//! | handle long lists | [`use_infinite_scroll`](fn@use_infinite_scroll), [`LazyGroup`] |
//! | load content when it is near | [`LazyImg`], [`LazyBackground`], [`LazyVideo`], [`LazyIframe`], [`LazyContainer`], [`use_lazy_image`](fn@use_lazy_image) |
//! | render a component later | [`LazyMount`] |
//! | count what was really seen | [`Exposure`], [`use_exposure`](fn@use_exposure) |
//! | set defaults, or take control | [`LazyProvider`], [`use_lazy`](fn@use_lazy) |
//!
//! Everything works with no provider and no stylesheet, and renders on a server. A bad option
//! gives an [`Error`] to `on_error`, never a panic, and the content still shows.
//!
//! # Cargo features
//!
//! - `blurhash`, `thumbhash`: those kinds of [`Placeholder`].
//! - `testing`: a fake viewport and clock for your own tests.

#![deny(missing_docs)]
#![cfg_attr(
    not(test),
    deny(clippy::unwrap_used, clippy::expect_used, clippy::panic)
)]

mod clock;
mod components;
mod error;
mod exposure;
mod hooks;
mod load;
mod observe;
mod source;
#[cfg(feature = "testing")]
pub mod testing;

pub use components::*;
pub use error::{Error, ErrorKind};
pub use exposure::*;
pub use hooks::*;
pub use load::*;
pub use observe::*;
pub use source::*;

/// Everything that an app needs, for one glob import.
pub mod prelude {
    pub use crate::components::*;
    pub use crate::exposure::*;
    pub use crate::hooks::*;
    pub use crate::load::*;
    pub use crate::observe::*;
    pub use crate::source::*;
}
