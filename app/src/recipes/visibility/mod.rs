//! # React to visibility
//!
//! Know when an element is in view, how much of it, and from which side.
