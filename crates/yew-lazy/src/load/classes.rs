use std::any::Any;

use web_sys::Element;
use yew::Classes;
use yew::html::ImplicitClone;

use super::state::LoadState;
use crate::on_drop::OnDrop;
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

	pub(super) fn add(&self, element: &Element, state: LoadState) -> Option<Box<dyn Any>> {
		let list = self.bearer(element)?.class_list();
		let all = self.classes.as_ref()?;
		let current = all.iter().filter(|(when, _)| *when == state);
		let names = current.flat_map(|(_, names)| names);
		let added = names.filter(|name| !list.contains(name) && list.add_1(name).is_ok());
		let names: Vec<_> = added.collect();
		let remove = move || names.iter().for_each(|name| drop(list.remove_1(name)));
		Some(Box::new(OnDrop(remove)))
	}

	pub(crate) fn remove_copied(&self, copy: &Element, state: &str) -> Option<()> {
		let list = self.bearer(copy)?.class_list();
		let copied = (self.classes.as_ref()?.iter()).filter(|(when, _)| when.as_str() == state);
		(copied.flat_map(|(_, names)| names)).for_each(|name| drop(list.remove_1(&name)));
		Some(())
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
