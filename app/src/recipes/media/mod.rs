//! # Load other media
//!
//! Backgrounds, video, frames and HTML that you did not write.
//!
//! - [`backgrounds`]
//! - [`layered_backgrounds`]
//! - [`video_in_view`]
//! - [`embeds`]
//! - [`raw_html`]
//! - [`your_own_marks`]

pub mod backgrounds;
pub mod embeds;
pub mod layered_backgrounds;
pub mod raw_html;
pub mod video_in_view;
pub mod your_own_marks;
