//! What an element's ancestors have decided about how it is watched.

use std::rc::Rc;

use web_sys::Element;

use super::watch::Listener;
use super::{Detector, ScrollDetector, Spec, Subscription};
use crate::error::Error;

/// A detector, behind a vtable so that an app that names none links none.
pub(super) trait Detect {
    fn watch(&self, element: &Element, spec: &Spec, listener: Listener) -> Subscription;
    fn settings(&self) -> &ScrollDetector;
    fn equals(&self, other: &ScrollDetector) -> bool;
    /// Whether an element can be in view only if a box around it is.
    fn is_geometric(&self) -> bool;
}

/// A group, behind a vtable for the same reason.
pub(super) trait Gather {
    fn watch(
        &self,
        element: &Element,
        spec: &Spec,
        scope: &Scope,
        listener: Listener,
    ) -> Result<Subscription, Error>;
}

/// The detector and the innermost group in force. It is a Yew context.
#[derive(Clone, Default)]
pub(crate) struct Scope {
    /// `None` for the browser's observer.
    pub(super) detector: Option<Rc<dyn Detect>>,
    pub(super) group: Option<Rc<dyn Gather>>,
}

impl Scope {
    pub(crate) fn with_detector(&self, detector: Detector) -> Self {
        Self {
            detector: match detector {
                Detector::Observer => None,
                Detector::Scroll(detector) => Some(Rc::new(detector)),
            },
            group: self.group.clone(),
        }
    }
}

impl PartialEq for Scope {
    fn eq(&self, other: &Self) -> bool {
        let detectors = match (&self.detector, &other.detector) {
            (Some(ours), Some(theirs)) => ours.equals(theirs.settings()),
            (ours, theirs) => ours.is_none() && theirs.is_none(),
        };
        let groups = match (&self.group, &other.group) {
            (Some(ours), Some(theirs)) => Rc::ptr_eq(ours, theirs),
            (ours, theirs) => ours.is_none() && theirs.is_none(),
        };
        detectors && groups
    }
}
