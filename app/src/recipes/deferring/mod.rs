//! # Defer rendering
//!
//! Mount components only when they are needed.
//!
//! - [`chart_on_demand`]
//! - [`only_while_visible`]
//! - [`async_work`]
//! - [`print_everything`]

pub mod async_work;
pub mod chart_on_demand;
pub mod only_while_visible;
pub mod print_everything;
