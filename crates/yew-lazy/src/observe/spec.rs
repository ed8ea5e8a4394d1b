use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::rc::Rc;

use web_sys::Node;

use super::{Entry, Margin};
use crate::error::Error;

pub(super) type Listener = Rc<dyn Fn(&Entry)>;
pub(crate) type WatchResult = Result<Subscription, Error>;

/// What to measure an element against, and when to report. Equal specs share an observer.
#[derive(Clone, Default)]
pub(crate) struct Spec {
	pub root: Option<Node>,
	pub margin: Margin,
	/// The ratios to report at besides 0, as [`thresholds`](super::thresholds) lists them.
	/// Test an entry against one with [`Entry::reaches`].
	pub thresholds: Cow<'static, [f64]>,
	pub occlusion: bool,
	/// A detector's own test may put the element out of view, but not in. Observers ignore it, and so does `==`.
	pub must_intersect: bool,
}

impl PartialEq for Spec {
	fn eq(&self, other: &Self) -> bool {
		self.root == other.root
			&& self.margin.measures_like(&other.margin)
			&& self.thresholds == other.thresholds
			&& self.occlusion == other.occlusion
	}
}

/// Keeps callbacks coming. Dropping it ends them, also from inside one of them.
#[must_use = "the callbacks end when this is dropped"]
pub struct Subscription {
	_guard: Box<dyn Any>,
}

impl Subscription {
	pub(crate) fn new(guard: impl Any) -> Self {
		Self { _guard: Box::new(guard) }
	}
}

impl fmt::Debug for Subscription {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_struct("Subscription").finish_non_exhaustive()
	}
}
