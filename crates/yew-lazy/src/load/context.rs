use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;

use super::driver::{Driver, Report};
use super::machine::Machine;
use super::message::Address;
use super::{LoadOptions, Settings};
use crate::observe::{Margin, Root, Spec, is_in_view_now};
use crate::opt_in::HTML_PLACEHOLDERS;

pub(super) struct Context {
	pub element: Element,
	pub driver: Rc<dyn Driver>,
	pub settings: RefCell<Rc<Settings>>,
	pub address: Address,
	/// Parts only read it.
	pub machine: Cell<Machine>,
}

impl Context {
	pub(super) fn settings(&self) -> Rc<Settings> {
		self.settings.borrow().clone()
	}

	pub(super) fn options(&self) -> Rc<LoadOptions> {
		self.settings.borrow().options.clone()
	}

	pub(super) fn report(&self) -> Report {
		let (load, token) = (self.address.clone(), self.machine.get().token);
		Report { load, token }
	}

	pub(super) fn stand_in(&self) -> Option<Element> {
		let settings = self.settings.borrow();
		HTML_PLACEHOLDERS.guard(settings.stand_in.as_ref())?.cast()
	}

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

	/// Whether an observer would now find it within its margin. It forces a layout.
	pub(super) fn is_near_now(&self) -> bool {
		let settings = self.settings();
		let spec = Spec {
			root: settings.options.resolve_root().flatten(),
			margin: self.fixed_margin(&settings.options).unwrap_or_default(),
			..Spec::default()
		};
		is_in_view_now(&self.shown_element(), &spec, &settings.scope)
	}
}
