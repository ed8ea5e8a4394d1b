//! The detector and group that a component's ancestors provide.

use std::cell::Cell;

use yew::prelude::*;

use crate::observe::Scope;

thread_local! {
    static SCOPE_HOOK: Cell<ScopeHook> = const { Cell::new(ScopeHook(None)) };
}

/// A component that provides a scope must call this.
#[hook]
pub(crate) fn use_scope() -> Scope {
    SCOPE_HOOK.set(ScopeHook(Some(ScopeHook::read_context)));
    use_context::<Scope>().unwrap_or_default()
}

/// Runs [`use_scope`] only if some component has called it. Ancestors render first, so until then
/// no provider is above, and an app that has none links no code for contexts.
#[derive(Clone, Copy)]
pub(super) struct ScopeHook(Option<fn(&mut HookContext) -> Scope>);

impl ScopeHook {
    /// Keep the result, since every render of a component must call the same hooks.
    pub fn for_first_render() -> Self {
        SCOPE_HOOK.get()
    }

    fn read_context(context: &mut HookContext) -> Scope {
        use_scope().run(context)
    }
}

impl Hook for ScopeHook {
    type Output = Scope;

    fn run(self, context: &mut HookContext) -> Scope {
        self.0.map(|read| read(context)).unwrap_or_default()
    }
}
