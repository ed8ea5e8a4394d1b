//! # Start from a job
//!
//! Whole pieces of a page, ready to paste, and a measured comparison with native lazy loading.
//!
//! - [`hero_image`]
//! - [`product_grid`]
//! - [`product_gallery_lightbox`]
//! - [`avatars`]
//! - [`markdown_article`]
//! - [`router_feed`]
//! - [`image_cdn`]
//! - [`native_lazy_comparison`]

pub mod avatars;
pub mod hero_image;
pub mod image_cdn;
pub mod markdown_article;
pub mod native_lazy_comparison;
pub mod product_gallery_lightbox;
pub mod product_grid;
pub mod router_feed;
