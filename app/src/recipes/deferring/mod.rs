//! # Defer rendering
//!
//! Mount components, and ask for more rows, only when they are needed.
