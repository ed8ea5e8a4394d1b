//! The one way in which the crate asks about an element.

use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::bindings::Displayed;
use super::{Entry, Margin, Scope, measure, pool, threshold};
use crate::error::{Error, warn};

pub(crate) type Listener = Rc<dyn Fn(&Entry)>;

/// What to measure an element against, and when to report.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Spec {
    pub root: Option<Node>,
    pub margin: Margin,
    /// In any order; 0 is always added. Test an entry against one with [`Entry::reaches`].
    pub thresholds: Cow<'static, [f64]>,
    pub occlusion: bool,
}

impl Spec {
    /// The form by which observers are shared: thresholds ascending from 0, each once.
    fn normalised(&self) -> Result<Self, Error> {
        if let Some(problem) = self.margin.problem() {
            return Err(problem);
        }
        Ok(Self {
            root: self.root.clone(),
            margin: self.margin.given().unwrap_or_default(),
            thresholds: threshold::normalised(&self.thresholds)?,
            occlusion: self.occlusion,
        })
    }
}

/// Keeps callbacks coming. Dropping it ends them, also from inside one of them.
#[must_use = "the callbacks end when this is dropped"]
pub struct Subscription {
    _guard: Box<dyn Any>,
}

impl Subscription {
    pub(crate) fn new(guard: impl Any) -> Self {
        Self {
            _guard: Box::new(guard),
        }
    }
}

impl fmt::Debug for Subscription {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Subscription")
            .finish_non_exhaustive()
    }
}

/// Calls `on_entry` with a first entry for `element`, then whenever it crosses a threshold.
///
/// It never calls back before it returns, and an entry may repeat the state of the one before.
/// An error means a bad option or no observer. It has been warned of; the caller fails open.
pub(crate) fn watch(
    element: &Element,
    spec: &Spec,
    scope: &Scope,
    on_entry: impl Fn(&Entry) + 'static,
) -> Result<Subscription, Error> {
    checked(element, spec, scope, Rc::new(on_entry))
}

/// Whether some of `element` shows within `spec`, ahead of any report. It forces a layout.
/// Where a detector or a fake decides what is in view, the answer is no.
pub(crate) fn is_in_view_now(element: &Element, spec: &Spec, scope: &Scope) -> bool {
    #[cfg(feature = "testing")]
    if super::fake::Viewport::installed().is_some() {
        return false;
    }
    // What lies in a closed `<details>` has a box if it is asked for one.
    scope.detector.is_none()
        && element.unchecked_ref::<Displayed>().is_rendered() != Ok(false)
        && measure(element, spec).ratio() > 0.0
}

fn checked(
    element: &Element,
    spec: &Spec,
    scope: &Scope,
    listener: Listener,
) -> Result<Subscription, Error> {
    if cfg!(debug_assertions)
        && let Some(root) = &spec.root
        && element.is_connected()
        && !root.contains(Some(element))
    {
        warn("the root is not an ancestor of the watched element, which will never be in view");
    }
    let subscription = spec.normalised().and_then(|spec| {
        #[cfg(feature = "testing")]
        if let Some(viewport) = super::fake::Viewport::installed() {
            return Ok(viewport.watch(element, spec, scope, listener));
        }
        route(element, &spec, scope, listener)
    });
    subscription.inspect_err(|error| warn(error.message()))
}

/// Hands a normalised `spec` to whoever measures in `scope`.
pub(super) fn route(
    element: &Element,
    spec: &Spec,
    scope: &Scope,
    listener: Listener,
) -> Result<Subscription, Error> {
    match &scope.group {
        Some(group) => group.watch(element, spec, scope, listener),
        None => ungrouped(element, spec, scope, listener),
    }
}

/// As [`route`], with no regard for the scope's group.
pub(super) fn ungrouped(
    element: &Element,
    spec: &Spec,
    scope: &Scope,
    listener: Listener,
) -> Result<Subscription, Error> {
    match &scope.detector {
        Some(detector) => Ok(detector.watch(element, spec, listener)),
        None => pool::watch(element, spec, listener),
    }
}
