//! # Show pictures
//!
//! The right file for the screen, with a placeholder before it and a fallback behind it.
//!
//! - [`grid`]
//! - [`photo_folder`]
//! - [`placeholders`]
//! - [`states`]
//! - [`boxes`]
//! - [`responsive`]
//! - [`art_direction`]
//! - [`best_fit`]
//! - [`fallbacks`]
//! - [`url_rules`]
//! - [`custom_loader`]
//! - [`own_element`]

pub mod art_direction;
pub mod best_fit;
pub mod boxes;
pub mod custom_loader;
pub mod fallbacks;
pub mod grid;
pub mod own_element;
pub mod photo_folder;
pub mod placeholders;
pub mod responsive;
pub mod states;
pub mod url_rules;
