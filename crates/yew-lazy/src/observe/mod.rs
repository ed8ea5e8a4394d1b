//! Is it in view?

mod bindings;
mod detector;
mod entry;
#[cfg(feature = "testing")]
pub(crate) mod fake;
mod group;
mod in_view;
mod margin;
mod mutations;
mod pool;
mod rect;
mod refs;
mod root;
mod scope;
mod spec;
mod threshold;
mod tree;
mod watch;

pub use bindings::supports_occlusion;
pub(crate) use bindings::{Displayed, get, set, style};
pub use detector::{Detector, ScrollDetector};
pub(crate) use detector::{measure, port_size, recheck};
pub use entry::Entry;
pub(crate) use group::{HELD_ATTRIBUTE, hold_backgrounds};
pub(crate) use in_view::{Config, Facet, Owner, Tracker};
pub use in_view::{Edges, InViewOptions, ScrollDirection, ViewState, Visibility, observe_element, observe_selector};
pub use margin::Margin;
pub(crate) use mutations::MutationWatch;
pub use rect::Rect;
pub(crate) use refs::{RefFollower, recheck_refs};
pub use root::Root;
pub(crate) use scope::Scope;
pub(crate) use spec::Spec;
pub use spec::Subscription;
pub use threshold::{Precision, Threshold};
pub(crate) use threshold::{WHOLE_RATIO, thresholds};
pub(crate) use tree::{PerRoot, lineage, parent, roots};
pub(crate) use watch::{is_in_view_now, measure_now, watch};
