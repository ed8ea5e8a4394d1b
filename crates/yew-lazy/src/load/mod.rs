//! Where does one load stand? Nothing here knows a tag: each kind of media brings a [`driver::Driver`].
//!
//! A [`lifecycle::Load`] hands what happens to the pure [`machine::Machine`], and what that decides to its three parts:
//! `watchers`, `attempts` and `appearance`. Everything else reaches a load by sending a `message` to its address.

mod appearance;
mod attempts;
pub(crate) mod before_paint;
mod classes;
mod context;
mod controller;
pub(crate) mod crawler;
pub(crate) mod driver;
mod event;
mod hub;
mod lifecycle;
mod loader;
mod machine;
mod message;
mod options;
mod owner;
mod preview;
mod printing;
pub(crate) mod reporting;
mod retry;
mod reveal;
mod settings;
mod stages;
mod state;
mod trigger;
mod watchers;
mod weak_list;

pub use classes::StateClasses;
pub use controller::{LazyController, LoadTarget, Settled};
pub use event::{LoadEvent, LoadEventKind};
pub(crate) use hub::{Hub, Notice};
pub use loader::{Fetched, Loader, LoaderRequest};
pub use options::LoadOptions;
pub(crate) use owner::{AnyContent, ContentFor, LoadOwner};
pub(crate) use printing::is_printing;
pub use reporting::LogLevel;
pub use retry::{FailedAttempt, Retry, RetryPlan};
pub use reveal::Reveal;
pub(crate) use settings::Settings;
pub(crate) use stages::HoldKind;
pub use state::{LoadProgress, LoadState};
pub use trigger::Trigger;
