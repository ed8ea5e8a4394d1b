//! Viewport detection, lazy loading and exposure tracking for [Yew](https://yew.rs).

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
