//! Reads the contexts of providers and groups, at no cost to an app that has none.

use std::marker::PhantomData;

use yew::prelude::*;

use crate::opt_in::PROVIDERS;

/// Whether a component may have a provider above it. Ancestors render first, so one that mounts before any provider
/// has rendered never will.
#[derive(Clone, Copy)]
pub(crate) struct MayHaveProvider(bool);

impl MayHaveProvider {
	/// Keep the result, since every render of a component must call the same hooks.
	pub(crate) fn at_first_render() -> Self {
		Self(PROVIDERS.is_on())
	}
}

/// As `use_context`, which it calls only if there may be a provider.
pub(crate) fn use_provided<T>(may_have: MayHaveProvider) -> impl Hook<Output = Option<T>>
where
	T: Clone + PartialEq + 'static,
{
	struct Provided<T>(MayHaveProvider, PhantomData<T>);

	impl<T: Clone + PartialEq + 'static> Hook for Provided<T> {
		type Output = Option<T>;

		fn run(self, context: &mut HookContext) -> Option<T> {
			let Self(MayHaveProvider(may_have), _) = self;
			(PROVIDERS.is_on() && may_have).then(|| use_context::<T>().run(context))?
		}
	}

	Provided(may_have, PhantomData)
}
