//! Was it seen?
//!
//! An [`ExposureTracker`] gathers what is known of one element: its place from the observer pool, its
//! condition from `sight`, and the moments to look again from `changes`. `evidence` decides what
//! to believe, `dwell` when that makes an exposure, `ledger` that a key counts once, and `scope` and `batch` who is told.

mod batch;
mod changes;
mod dwell;
mod event;
mod evidence;
mod ledger;
mod options;
mod rules;
mod scope;
mod sight;
mod tracker;

pub use batch::ExposureBatch;
pub use event::ExposureEvent;
pub use options::ExposureOptions;
pub(crate) use rules::Rules;
pub(crate) use scope::{ExposureContext, ExposureScope};
pub(crate) use tracker::{ExposureTracker, Setup};
