//! # Show pictures
//!
//! The right file for the screen, with a placeholder before it and a fallback behind it.
