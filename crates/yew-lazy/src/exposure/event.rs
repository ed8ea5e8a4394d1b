//! What exposure callbacks receive.

use std::time::Duration;

use web_sys::Element;
use yew::AttrValue;

/// An exposure, or the leave that follows one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ExposureEvent {
    pub(super) key: Option<AttrValue>,
    pub(super) element: Element,
    pub(super) seen_for: Duration,
    pub(super) time: f64,
}

impl ExposureEvent {
    /// The element's [key](crate::ExposureOptions::key) at the time.
    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// The element that was seen. It may have left the document since.
    pub fn element(&self) -> &Element {
        &self.element
    }

    /// How long the element has met its threshold, in a visible tab, since it came into view.
    pub fn seen_for(&self) -> Duration {
        self.seen_for
    }

    /// When it happened, in milliseconds on the clock of `performance.now()`.
    pub fn time(&self) -> f64 {
        self.time
    }
}
