//! # Control loading
//!
//! Decide when each load starts, in what order, and what happens when it fails.
//!
//! - [`triggers`]
//! - [`queue`]
//! - [`retry`]
//! - [`stages`]
//! - [`controller`]
//! - [`provider`]

pub mod controller;
pub mod provider;
pub mod queue;
pub mod retry;
pub mod stages;
pub mod triggers;
