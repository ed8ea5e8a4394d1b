//! Names for viewport widths.

use yew::AttrValue;
use yew::html::{ImplicitClone, IntoPropValue};

/// Names for minimum viewport widths, which [`Source::breakpoint`](crate::Source::breakpoint) uses.
///
/// The defaults are `sm` 480, `md` 768, `lg` 1280 and `xl` 1440. A value holds changes to the
/// table around it, so an element can alter one name of its provider's and keep the rest.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Breakpoints {
    changes: Vec<(AttrValue, Option<u32>)>,
}

impl Breakpoints {
    /// The table with no changes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a name, or changes its minimum width in CSS pixels.
    #[must_use]
    pub fn set(mut self, name: impl Into<AttrValue>, min_width: u32) -> Self {
        self.changes.push((name.into(), Some(min_width)));
        self
    }

    /// Removes a name. Sources that use it are left out, with no error.
    #[must_use]
    pub fn remove(mut self, name: impl Into<AttrValue>) -> Self {
        self.changes.push((name.into(), None));
        self
    }

    /// These changes, made after those of `outer`.
    pub(crate) fn over(&self, outer: &Self) -> Self {
        let changes = outer.changes.iter().chain(&self.changes).cloned().collect();
        Self { changes }
    }

    /// `None` for a name that was never known, and `Some(None)` for one that was removed.
    pub(super) fn find(&self, name: &str) -> Option<Option<u32>> {
        if let Some((_, width)) = self.changes.iter().rfind(|(known, _)| known == name) {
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

impl IntoPropValue<Breakpoints> for Option<Breakpoints> {
    fn into_prop_value(self) -> Breakpoints {
        self.unwrap_or_default()
    }
}

impl ImplicitClone for Breakpoints {}
