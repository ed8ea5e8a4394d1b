//! What all the parts of a load work on.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::NodeRef;

use super::driver::Driver;
use super::message::Address;
use super::options::LoadOptions;
use super::settings::Settings;
use crate::observe::{Margin, Root};
use crate::opt_in::HTML_PLACEHOLDERS;

pub(super) struct Context {
    pub element: Element,
    pub driver: Rc<dyn Driver>,
    /// Those of the latest render.
    pub settings: RefCell<Rc<Settings>>,
    pub address: Address,
}

impl Context {
    pub(super) fn settings(&self) -> Rc<Settings> {
        self.settings.borrow().clone()
    }

    pub(super) fn options(&self) -> Rc<LoadOptions> {
        self.settings.borrow().options.clone()
    }

    /// What holds an `Html` placeholder in the element's place, while there is one.
    pub(super) fn stand_in(&self) -> Option<Element> {
        let settings = HTML_PLACEHOLDERS.is_on().then(|| self.settings())?;
        settings.stand_in.as_ref().and_then(NodeRef::cast)
    }

    /// The element that has the load's box on screen.
    pub(super) fn shown_element(&self) -> Element {
        self.stand_in().unwrap_or_else(|| self.element.clone())
    }

    /// Whether everything within a margin loads. Otherwise the scheduler decides.
    pub(super) fn has_fixed_margin(&self, options: &LoadOptions) -> bool {
        options.valid_margin().is_some()
            || options.delay.is_some()
            // A stage must not wait for a load that the scheduler may never start.
            || options.stage.is_some()
            || matches!(options.root, Some(Root::Document | Root::Node(_)))
            || !self.driver.traits().scheduled
    }

    pub(super) fn fixed_margin(&self, options: &LoadOptions) -> Option<Margin> {
        (self.has_fixed_margin(options)).then(|| options.margin_or_default())
    }
}
