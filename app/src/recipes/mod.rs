//! # Recipes
//!
//! One self-contained file for each demo. The navigation shows the groups in this order:
//!
//! - [`jobs`]
//! - [`images`]
//! - [`loading`]
//! - [`media`]
//! - [`scrolling`]
//! - [`visibility`]
//! - [`deferring`]
//! - [`exposure`]

pub mod deferring;
pub mod exposure;
pub mod images;
pub mod jobs;
pub mod loading;
pub mod media;
pub mod scrolling;
pub mod visibility;
