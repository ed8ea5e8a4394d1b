//! The detector and group that a component's ancestors provide.

use std::cell::Cell;

use yew::functional::{Hook, HookContext};
use yew::prelude::*;

use crate::observe::Scope;

/// [`use_scope`], as a plain function.
pub(super) type UseScope = fn(&mut HookContext) -> Scope;

thread_local! {
    static USE_SCOPE: Cell<Option<UseScope>> = const { Cell::new(None) };
}

/// A component that provides a scope must call this, on every render.
#[hook]
pub(crate) fn use_scope() -> Scope {
    USE_SCOPE.set(Some(run_use_scope));
    use_context::<Scope>().unwrap_or_default()
}

fn run_use_scope(context: &mut HookContext) -> Scope {
    use_scope().run(context)
}

/// [`use_scope`], if any component has called it. Ancestors render first, so one that is given
/// `None` has no provider above it, and an app with no provider links no code for contexts.
pub(super) fn scope_hook() -> Option<UseScope> {
    USE_SCOPE.get()
}
