//! # Measure what was seen
//!
//! Count impressions once, with dwell time, and deliver them in batches.
//!
//! - [`exposure_log`]
//! - [`dwell_presets`]
//! - [`impression_dashboard`]

pub mod dwell_presets;
pub mod exposure_log;
pub mod impression_dashboard;
