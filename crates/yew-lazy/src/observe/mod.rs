//! Is it in view?

mod bindings;
mod detector;
mod entry;
mod margin;
mod pool;
mod rect;
mod root;
mod scope;
mod threshold;
mod watch;

pub use bindings::supports_occlusion;
pub(crate) use detector::recheck;
pub use detector::{Detector, ScrollDetector};
pub use entry::Entry;
pub use margin::Margin;
pub use rect::Rect;
pub use root::Root;
pub(crate) use scope::Scope;
pub use threshold::{Precision, Threshold};
pub use watch::Subscription;
pub(crate) use watch::{Spec, watch};
