//! # Load other media
//!
//! Backgrounds, video, frames and HTML that you did not write.
//!
//! - [`backgrounds`]
//! - [`video_in_view`]
//! - [`embeds`]
//! - [`raw_html`]

pub mod backgrounds;
pub mod embeds;
pub mod raw_html;
pub mod video_in_view;
