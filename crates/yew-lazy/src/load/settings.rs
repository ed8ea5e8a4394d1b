use std::rc::Rc;

use web_sys::Element;
use yew::{AttrValue, NodeRef};

use super::driver::Driver;
use super::hub::Hub;
use super::machine::TriggerKind;
use super::{LoadOptions, LoadState, Trigger};
use crate::clock::window;
use crate::error::Error;
use crate::observe::Scope;
use crate::source::{Placeholder, Selection};

#[derive(Clone, Default)]
pub(crate) struct Settings {
	/// With the provider's defaults filled in. Loads that set none of their own share the provider's.
	pub options: Rc<LoadOptions>,
	pub scope: Scope,
	pub hub: Rc<Hub>,
	pub crawler: bool,
	pub blank: Option<AttrValue>,
	pub problems: Vec<Error>,
	/// What holds an `Html` placeholder in the element's place. Whenever it is filled, it is watched and measured.
	pub stand_in: Option<NodeRef>,
	/// Hears the state at each change and after each render, and whether its `Html` placeholder should show.
	pub on_show: Option<Rc<OnShow>>,
}

pub(crate) type OnShow = dyn Fn(LoadState, bool);

impl Settings {
	pub(crate) fn options_mut(&mut self) -> &mut LoadOptions {
		Rc::make_mut(&mut self.options)
	}

	/// Has a derived placeholder come from `picture`, for content whose own URL is no picture.
	pub(crate) fn derive_placeholder_from(&mut self, picture: Option<&str>) {
		let placeholder = self.options.placeholder.as_ref();
		if let Some(derived) = placeholder.and_then(|it| it.derived_from(picture)) {
			self.options_mut().placeholder = Some(derived);
		}
	}

	/// Completes `selection` with the rules and breakpoints in force, and notes its problems.
	pub(crate) fn select(&mut self, mut selection: Selection) -> Selection {
		selection.rules = self.options.rules().to_vec();
		selection.breakpoints = self.options.breakpoints.clone().unwrap_or_default();
		self.problems.extend(selection.problems());
		selection
	}

	pub(super) fn choose_trigger(&self, element: &Element, driver: &dyn Driver) -> TriggerKind {
		use TriggerKind::{Eager, Idle, Native, Near};
		let options = &self.options;
		// An `Html` placeholder hides the element, and a browser never loads a lazy one that is hidden.
		let view = (options.active_placeholder(LoadState::Idle)).and_then(Placeholder::view);
		let native = driver.traits().has_native_loading && options.loader.is_none();
		match options.trigger.as_ref().map_or(Near, |it| it.kind(element)) {
			Near | Idle | Native if self.crawler => Eager,
			Native if view.is_some() || !native => Near,
			chosen => chosen,
		}
	}

	pub(crate) fn sends_source(&self) -> bool {
		window().is_none() && self.lets_browser_fetch()
	}

	/// It does not if the browser must not fetch the content unasked, or could not without the loader.
	pub(crate) fn lets_browser_fetch(&self) -> bool {
		self.loads_unasked() && self.options.loader.is_none()
	}

	pub(crate) fn loads_unasked(&self) -> bool {
		!matches!(self.options.trigger, Some(Trigger::Manual | Trigger::Never))
	}

	/// Whether a load would do the same under `other`, leaving aside what belongs to one element.
	pub(crate) fn has_effect_of(&self, other: &Self) -> bool {
		(&self.options, &self.scope) == (&other.options, &other.scope)
			&& (self.crawler, &self.blank) == (other.crawler, &other.blank)
			&& Rc::ptr_eq(&self.hub, &other.hub)
	}

	pub(crate) fn has_priority(&self) -> bool {
		matches!(self.options.trigger, Some(Trigger::Priority))
	}

	pub(crate) fn sends_lazily(&self) -> bool {
		!self.has_priority() && !matches!(self.options.trigger, Some(Trigger::Eager))
	}
}
