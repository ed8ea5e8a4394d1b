//! # Slide and scroll
//!
//! Sliders, carousels, marquees and panels that load what comes next.
