//! # Control loading
//!
//! Decide when each load starts, in what order, and what happens when it fails.
