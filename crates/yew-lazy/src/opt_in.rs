//! Three ways to keep a feature's code out of an app that never makes the feature's value: a [`Linked`] function in the
//! value, an [`OptInRc`] as its inside, and an [`OptIn`] switch for code that lies in higher layers.

use std::fmt;
use std::ops::Deref;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};

/// `LazyProvider` and `LazyGroup`: whatever hands down defaults.
pub(crate) static PROVIDERS: OptIn = OptIn::new();
/// Any `Placeholder`.
pub(crate) static PLACEHOLDERS: OptIn = OptIn::new();
/// `Placeholder::html`.
pub(crate) static HTML_PLACEHOLDERS: OptIn = OptIn::new();
/// `StateClasses::when`.
pub(crate) static STATE_CLASSES: OptIn = OptIn::new();
/// `Retry`.
pub(crate) static RETRIES: OptIn = OptIn::new();
/// `Loader`.
pub(crate) static LOADERS: OptIn = OptIn::new();
/// `UrlRule`.
pub(crate) static URL_RULES: OptIn = OptIn::new();
/// `Attrs`.
pub(crate) static ATTRS: OptIn = OptIn::new();
/// `Source`, and `UrlRule::format`: whatever makes a `<picture>`.
pub(crate) static PICTURE_SOURCES: OptIn = OptIn::new();
/// `Sizes::auto` and `Candidates`: whatever chooses a file by the element's box.
pub(crate) static MEASURED_SOURCES: OptIn = OptIn::new();
/// `LazyContainer`.
pub(crate) static RAW_HTML: OptIn = OptIn::new();

/// The value's constructor turns it on, and the code that acts on such a value asks it first. In an app that never calls
/// the constructor, link-time optimisation finds it always off and drops what it guards.
pub(crate) struct OptIn(AtomicBool);

// Unless these are inlined, the optimiser cannot tell which switch a call writes to.
impl OptIn {
	const fn new() -> Self {
		Self(AtomicBool::new(false))
	}

	#[inline(always)]
	pub(crate) fn turn_on(&self) {
		self.0.store(true, Ordering::Relaxed);
	}

	#[inline(always)]
	pub(crate) fn is_on(&self) -> bool {
		self.0.load(Ordering::Relaxed)
	}

	/// `value`, which can only be there if the switch is on. `Option::filter` would hide that from the optimiser.
	#[inline(always)]
	pub(crate) fn guard<T>(&self, value: Option<T>) -> Option<T> {
		if self.is_on() { value } else { None }
	}
}

/// A function that only a constructor names, so that the linker drops it from an app that never calls that
/// constructor. It is no part of a value's identity.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Linked<F>(pub F);

impl<F> PartialEq for Linked<F> {
	fn eq(&self, _: &Self) -> bool {
		true
	}
}

/// An `Rc` whose code for comparing and dropping `T` only [`new`](Self::new) links. As the inside of a prop's type, it
/// also keeps the props of a component small.
pub(crate) struct OptInRc<T>(Rc<dyn Holds<T>>);

trait Holds<T> {
	fn get(&self) -> &T;
	fn equals(&self, other: &T) -> bool;
}

impl<T: PartialEq> Holds<T> for T {
	fn get(&self) -> &T {
		self
	}

	fn equals(&self, other: &T) -> bool {
		self == other
	}
}

impl<T: PartialEq + 'static> OptInRc<T> {
	pub(crate) fn new(value: T) -> Self {
		Self(Rc::new(value))
	}
}

impl<T> Deref for OptInRc<T> {
	type Target = T;

	fn deref(&self) -> &T {
		self.0.get()
	}
}

impl<T> Clone for OptInRc<T> {
	fn clone(&self) -> Self {
		Self(self.0.clone())
	}
}

impl<T> PartialEq for OptInRc<T> {
	fn eq(&self, other: &Self) -> bool {
		self.0.equals(other)
	}
}

impl<T: fmt::Debug> fmt::Debug for OptInRc<T> {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		T::fmt(self, f)
	}
}
