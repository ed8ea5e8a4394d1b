//! Turns a folder of photos into responsive pictures, and a Rust module that hands them to yew-lazy's `LazyImg`.
//!
//! The `yew-lazy-images` command is a thin layer over [`run`].
//!
//! ```no_run
//! let mut options = yew_lazy_images::Options::new("photos");
//! options.widths = vec![400, 800, 1200];
//! let report = yew_lazy_images::run(&options, &|_progress| {})?;
//! for error in &report.errors {
//!     eprintln!("{error}");
//! }
//! # Ok::<(), yew_lazy_images::Error>(())
//! ```
//!
//! Cargo builds a build script's dependencies unoptimised, and Trunk copies assets while it runs. So use the command
//! as a Trunk hook, and not this library in a `build.rs`.

#![deny(missing_docs)]
#![cfg_attr(not(test), deny(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

mod cache;
mod error;
mod files;
mod make;
mod names;
mod options;
mod output;
mod picture;
mod run;
mod scan;

pub use error::Error;
pub use options::Options;
pub use run::{Progress, Report, run};
