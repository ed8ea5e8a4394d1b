//! # Measure what was seen
//!
//! Count impressions once, with dwell time, and deliver them in batches.
//!
//! - [`exposure_log`]
//! - [`dwell_presets`]
//! - [`hidden_slots`]
//! - [`keys_and_resets`]
//! - [`impression_dashboard`]

pub mod dwell_presets;
pub mod exposure_log;
pub mod hidden_slots;
pub mod impression_dashboard;
pub mod keys_and_resets;
