//! # Defer rendering
//!
//! Mount components only when they are needed.
//!
//! - [`chart_on_demand`]
//! - [`mount_triggers`]
//! - [`only_while_visible`]
//! - [`async_work`]
//! - [`print_everything`]
//! - [`servers_and_crawlers`]

pub mod async_work;
pub mod chart_on_demand;
pub mod mount_triggers;
pub mod only_while_visible;
pub mod print_everything;
pub mod servers_and_crawlers;
