//! # Load other media
//!
//! Backgrounds, video, frames and HTML that you did not write.
