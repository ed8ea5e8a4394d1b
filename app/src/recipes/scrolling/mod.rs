//! # Slide and scroll
//!
//! Sliders, carousels, marquees and panels that load what comes next.
//!
//! - [`slider`]
//! - [`carousel`]
//! - [`marquee`]
//! - [`scroll_panels`]
//! - [`carousel_rows`]
//! - [`tabs`]
//! - [`masonry`]
//! - [`ten_thousand`]

pub mod carousel;
pub mod carousel_rows;
pub mod marquee;
pub mod masonry;
pub mod scroll_panels;
pub mod slider;
pub mod tabs;
pub mod ten_thousand;
