//! When to fetch? One pipeline serves every kind of content.
//!
//! An [`item::Item`] follows one element. It feeds what happens to a [`machine::Machine`], which decides, and carries
//! the decisions out through the scheduler and a [`driver::Driver`]. A [`hub::Hub`] joins the items of a subtree.

pub(crate) mod before_paint;
pub(crate) mod controller;
pub(crate) mod crawler;
pub(crate) mod driver;
pub(crate) mod event;
pub(crate) mod hub;
pub(crate) mod idle;
pub(crate) mod item;
pub(crate) mod loader;
pub(crate) mod look;
pub(crate) mod machine;
pub(crate) mod options;
pub(crate) mod page;
pub(crate) mod reporting;
pub(crate) mod retry;
pub(crate) mod settings;
pub(crate) mod stages;
pub(crate) mod state;
pub(crate) mod trigger;

pub use controller::{LazyController, LoadTarget, Settled};
pub use event::{LoadEvent, LoadEventKind};
pub use loader::{Fetched, Loader, LoaderRequest};
pub use look::{Reveal, StateClasses};
pub use options::LoadOptions;
pub use reporting::LogLevel;
pub use retry::{FailedAttempt, Retry, RetryPlan};
pub use state::{LoadProgress, LoadState};
pub use trigger::Trigger;
