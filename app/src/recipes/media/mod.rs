//! # Load other media
//!
//! Backgrounds, video, frames and HTML that you did not write.
//!
//! - [`backgrounds`]
//! - [`layered_backgrounds`]
//! - [`video_in_view`]
//! - [`embeds`]
//! - [`your_own_marks`]

pub mod backgrounds;
pub mod embeds;
pub mod layered_backgrounds;
pub mod video_in_view;
pub mod your_own_marks;
