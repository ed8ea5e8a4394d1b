//! # React to visibility
//!
//! Know when an element is in view, how much of it, and from which side.
//!
//! - [`in_view_basics`]
//! - [`reveal_on_scroll`]
//! - [`playground`]
//! - [`ratio_and_edges`]
//! - [`measurements`]
//! - [`enter_and_leave`]
//! - [`delay_and_pause`]
//! - [`changing_elements`]
//! - [`scroll_spy`]
//! - [`growing_list`]
//! - [`infinite_scroll`]
//! - [`endless_row`]
//! - [`grouped_rows`]
//! - [`release_together`]
//! - [`plain_function`]
//! - [`detectors`]
//! - [`occlusion`]
//! - [`fake_viewport`]

pub mod changing_elements;
pub mod delay_and_pause;
pub mod detectors;
pub mod endless_row;
pub mod enter_and_leave;
pub mod fake_viewport;
pub mod grouped_rows;
pub mod growing_list;
pub mod in_view_basics;
pub mod infinite_scroll;
pub mod measurements;
pub mod occlusion;
pub mod plain_function;
pub mod playground;
pub mod ratio_and_edges;
pub mod release_together;
pub mod reveal_on_scroll;
pub mod scroll_spy;
