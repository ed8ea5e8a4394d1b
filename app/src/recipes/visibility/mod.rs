//! # React to visibility
//!
//! Know when an element is in view, how much of it, and from which side.
//!
//! - [`in_view_basics`]
//! - [`reveal_on_scroll`]
//! - [`playground`]
//! - [`delay_and_pause`]
//! - [`scroll_spy`]
//! - [`infinite_scroll`]
//! - [`plain_function`]
//! - [`detectors`]
//! - [`occlusion`]
//! - [`fake_viewport`]

pub mod delay_and_pause;
pub mod detectors;
pub mod fake_viewport;
pub mod in_view_basics;
pub mod infinite_scroll;
pub mod occlusion;
pub mod plain_function;
pub mod playground;
pub mod reveal_on_scroll;
pub mod scroll_spy;
