//! Class names that follow a load's state.

use web_sys::{DomTokenList, Element};
use yew::html::ImplicitClone;
use yew::{AttrValue, Classes};

use super::state::LoadState;
use crate::opt_in::{OptInRc, STATE_CLASSES};

/// Class names for each state, for stylesheets that cannot use the `data-lazy` attribute.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StateClasses {
    classes: Option<OptInRc<Vec<(LoadState, Classes)>>>,
    on_parent: bool,
}

impl StateClasses {
    /// No classes yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds classes that the element has while it is in `state`.
    #[must_use]
    pub fn when(mut self, state: LoadState, classes: impl Into<Classes>) -> Self {
        STATE_CLASSES.turn_on();
        let mut all = self.classes.as_deref().cloned().unwrap_or_default();
        all.push((state, classes.into()));
        self.classes = Some(OptInRc::new(all));
        self
    }

    /// Puts the classes on the element's parent instead; for an image in a `<picture>`, on the parent of that.
    /// Default: `false`.
    #[must_use]
    pub fn parent(mut self, parent: bool) -> Self {
        self.on_parent = parent;
        self
    }

    /// Adds the classes of `state` that are not there yet.
    pub(super) fn add(&self, element: &Element, state: LoadState) -> Option<AddedClasses> {
        let list = self.bearer(element)?.class_list();
        let all = self.classes.as_ref()?;
        let current = all.iter().filter(|(when, _)| *when == state);
        let names = current.flat_map(|(_, names)| names);
        let added = names.filter(|name| !list.contains(name) && list.add_1(name).is_ok());
        let names = added.collect();
        Some(AddedClasses { list, names })
    }

    fn bearer(&self, element: &Element) -> Option<Element> {
        if !self.on_parent {
            return Some(element.clone());
        }
        let parent = element.parent_element()?;
        match parent.local_name().as_str() {
            "picture" => parent.parent_element(),
            _ => Some(parent),
        }
    }
}

impl ImplicitClone for StateClasses {}

/// Takes the classes off when it is dropped: the element, or its parent, may outlive the load.
pub(super) struct AddedClasses {
    list: DomTokenList,
    names: Vec<AttrValue>,
}

impl Drop for AddedClasses {
    fn drop(&mut self) {
        for name in &self.names {
            let _ = self.list.remove_1(name);
        }
    }
}
