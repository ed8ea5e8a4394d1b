use yew::AttrValue;
use yew::html::ImplicitClone;

use crate::opt_in::OptInRc;

/// Names for minimum viewport widths, which [`Source::breakpoint`](crate::Source::breakpoint) uses.
///
/// The defaults are `sm` 480, `md` 768, `lg` 1280 and `xl` 1440. A value holds changes to the
/// table around it, so an element can alter one name of its provider's and keep the rest.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Breakpoints {
	changes: Option<OptInRc<Vec<Change>>>,
}

/// A name and its new width. `None` removes it.
type Change = (AttrValue, Option<u32>);

impl Breakpoints {
	/// The table with no changes.
	pub fn new() -> Self {
		Self::default()
	}

	/// Adds a name, or changes its minimum width in CSS pixels.
	#[must_use]
	pub fn set(self, name: impl Into<AttrValue>, min_width: u32) -> Self {
		self.with(&[(name.into(), Some(min_width))])
	}

	/// Removes a name. Sources that use it are left out, with no error.
	#[must_use]
	pub fn remove(self, name: impl Into<AttrValue>) -> Self {
		self.with(&[(name.into(), None)])
	}

	pub(crate) fn over(&self, outer: &Self) -> Self {
		outer.with(self.changes())
	}

	pub(crate) fn given(&self) -> Option<Self> {
		self.changes.is_some().then(|| self.clone())
	}

	fn changes(&self) -> &[Change] {
		self.changes.as_ref().map_or(&[], |changes| changes)
	}

	fn with(&self, later: &[Change]) -> Self {
		let changes = Some(OptInRc::new([self.changes(), later].concat()));
		Self { changes }
	}

	/// `None` for a name that was never known, and `Some(None)` for one that was removed.
	pub(super) fn find(&self, name: &str) -> Option<Option<u32>> {
		if let Some((_, width)) = self.changes().iter().rfind(|(known, _)| known == name) {
			return Some(*width);
		}
		Some(Some(match name {
			"sm" => 480,
			"md" => 768,
			"lg" => 1280,
			"xl" => 1440,
			_ => return None,
		}))
	}
}

prop_takes_option!(Breakpoints: Breakpoints);

impl ImplicitClone for Breakpoints {}
