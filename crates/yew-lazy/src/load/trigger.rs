use web_sys::Element;
use yew::Callback;
use yew::html::ImplicitClone;

use super::machine::TriggerKind;

/// What sets a load off. The controller, a `deadline` and printing can do so earlier.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Trigger {
	/// Coming within the `margin` of the screen, and staying for the `delay` if there is one.
	#[default]
	Near,
	/// Mounting, wherever the element is and even if it is hidden.
	Eager,
	/// As `Eager`, ahead of everything else and with a high `fetchpriority`.
	Priority,
	/// The first task after mounting.
	NextTick,
	/// The browser being idle, or two seconds passing. Where it cannot tell, 200 ms.
	Idle,
	/// Only the controller, a handle, a `deadline` or printing.
	Manual,
	/// The browser's own `loading="lazy"`. Content that has no such attribute, or has an `Html` placeholder, uses `Near`.
	Native,
	/// Nothing at all: loading is switched off.
	Never,
	/// Whatever a function answers for the element. Only [`Trigger::from_fn`] makes one.
	#[non_exhaustive]
	Choose(Callback<Element, Trigger>),
}

impl Trigger {
	/// Lets `choose` pick the trigger, for instance to skip laziness or to switch loading off. It is asked after
	/// each render. A server cannot ask, and renders as for `Near`.
	pub fn from_fn(choose: impl Fn(Element) -> Trigger + 'static) -> Self {
		Self::Choose(choose.into())
	}

	pub(super) fn kind(&self, element: &Element) -> TriggerKind {
		let chosen = match self {
			Self::Choose(choose) => Some(choose.emit(element.clone())),
			_ => None,
		};
		match chosen.as_ref().unwrap_or(self) {
			Self::Near | Self::Choose(_) => TriggerKind::Near,
			Self::Eager => TriggerKind::Eager,
			Self::Priority => TriggerKind::Priority,
			Self::NextTick => TriggerKind::NextTick,
			Self::Idle => TriggerKind::Idle,
			Self::Manual => TriggerKind::Manual,
			Self::Native => TriggerKind::Native,
			Self::Never => TriggerKind::Never,
		}
	}
}

impl ImplicitClone for Trigger {}
