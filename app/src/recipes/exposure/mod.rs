//! # Measure what was seen
//!
//! Count impressions once, with dwell time, and deliver them in batches.
