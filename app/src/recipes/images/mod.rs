//! # Show images
//!
//! The right file for the screen, with a placeholder before it and a fallback behind it.
//!
//! - [`grid`]
//! - [`photo_folder`]
//! - [`placeholders`]
//! - [`boxes`]
//! - [`responsive`]
//! - [`custom_loader`]
//! - [`own_element`]

pub mod boxes;
pub mod custom_loader;
pub mod grid;
pub mod own_element;
pub mod photo_folder;
pub mod placeholders;
pub mod responsive;
