use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;

use super::driver::{Attach, Driver};
use super::lifecycle::Load;
use super::machine::Input;
use super::message::Recipient;
use super::settings::Settings;
use crate::error::{Error, warn};

/// One render's content with its kind of driver hidden, so that all kinds share the code that runs them.
pub(crate) trait AnyContent {
	fn attach(self: Box<Self>, element: &Element) -> Result<Rc<dyn Driver>, Error>;

	fn update(self: Box<Self>, driver: &dyn Any) -> bool;
}

pub(crate) struct ContentFor<D: Attach>(pub D::Content);

impl<D: Attach> AnyContent for ContentFor<D> {
	fn attach(self: Box<Self>, element: &Element) -> Result<Rc<dyn Driver>, Error> {
		Ok(D::attach(element, self.0)?)
	}

	fn update(self: Box<Self>, driver: &dyn Any) -> bool {
		(driver.downcast_ref::<D>()).is_some_and(|driver| driver.update(self.0))
	}
}

/// Dropping it aborts the load and releases everything.
#[derive(Default)]
pub(crate) struct LoadOwner(RefCell<Option<Rc<Load>>>);

impl LoadOwner {
	/// Updates the load on `element`, or mounts one there in place of that on another element.
	pub(crate) fn render(&self, element: Option<Element>, settings: Settings, content: Box<dyn AnyContent>) {
		if let Some(load) = (self.load()).filter(|load| Some(load.element()) == element.as_ref()) {
			return load.update(settings, content.update(load.driver()));
		}
		self.unmount();
		let Some(element) = element else { return };
		match content.attach(&element) {
			Ok(driver) => drop(self.0.replace(Some(Load::mount(element, driver, settings)))),
			Err(error) => {
				warn(error.message());
				(settings.options.on_error.as_ref()).inspect(|on_error| on_error.emit(error));
			}
		}
	}

	/// Sets the load off wherever it is. With `again`, it first drops what it has.
	pub(crate) fn request(&self, again: bool) {
		let Some(load) = self.load() else { return };
		if again {
			load.send(Input::Reset.into());
		}
		load.send(Input::Requested.into());
	}

	pub(crate) fn load(&self) -> Option<Rc<Load>> {
		self.0.borrow().clone()
	}

	pub(crate) fn unmount(&self) {
		self.0.take().inspect(|load| load.unmount());
	}
}

impl Drop for LoadOwner {
	fn drop(&mut self) {
		self.unmount();
	}
}
