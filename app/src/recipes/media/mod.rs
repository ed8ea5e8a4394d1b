//! # Load other media
//!
//! Backgrounds, video, frames and HTML that was written for another library.
//!
//! - [`backgrounds`]
//! - [`video_in_view`]
//! - [`embeds`]
//! - [`your_own_marks`]

pub mod backgrounds;
pub mod embeds;
pub mod video_in_view;
pub mod your_own_marks;
