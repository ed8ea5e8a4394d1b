//! All that a load is told at each render.

use std::rc::Rc;

use yew::{AttrValue, Callback, NodeRef};

use super::hub::Hub;
use super::{LoadOptions, LoadState, Trigger};
use crate::clock::window;
use crate::error::Error;
use crate::observe::Scope;
use crate::source::Selection;

#[derive(Clone)]
pub(crate) struct Settings {
    /// With the provider's defaults filled in.
    pub options: LoadOptions,
    pub scope: Scope,
    pub hub: Rc<Hub>,
    pub crawler: bool,
    /// The provider's own empty picture.
    pub blank: Option<AttrValue>,
    /// What is wrong with the props. Each is reported once.
    pub problems: Vec<Error>,
    /// What holds an `Html` placeholder in the element's place. Whenever it is filled, it is watched and measured.
    pub stand_in: Option<NodeRef>,
    /// Hears the state at each change and after each render.
    pub on_state: Option<Callback<LoadState>>,
    /// Hears just as often which state's `Html` placeholder should show, if any.
    pub on_view: Option<Callback<Option<LoadState>>>,
}

impl Settings {
    /// Completes `selection` with the rules and breakpoints in force, and notes its problems.
    pub(crate) fn select(&mut self, mut selection: Selection) -> Selection {
        selection.rules = self.options.rules().to_vec();
        selection.breakpoints = self.options.breakpoints.clone().unwrap_or_default();
        self.problems.extend(selection.problems());
        selection
    }

    /// Whether this is a server's render, and one that should hold the real URLs. It should not if the browser must
    /// not fetch them unasked, or could not without the loader.
    pub(crate) fn sends_source(&self) -> bool {
        let withheld = matches!(self.options.trigger, Some(Trigger::Manual | Trigger::Never));
        window().is_none() && !withheld && self.options.loader.is_none()
    }

    pub(crate) fn has_priority(&self) -> bool {
        self.options.trigger == Some(Trigger::Priority)
    }

    /// Whether the server's markup should have `loading="lazy"`.
    pub(crate) fn sends_lazily(&self) -> bool {
        !matches!(
            self.options.trigger,
            Some(Trigger::Eager | Trigger::Priority)
        )
    }
}
