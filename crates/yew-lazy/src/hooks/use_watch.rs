//! Keeps a tracker in step with a component's renders.

use std::rc::Rc;

use yew::functional::{Hook, HookContext};
use yew::prelude::*;

use super::use_scope::{UseScope, scope_hook};
use crate::observe::{Config, InViewOptions, Owner, Scope, Tracker};

struct Kept {
    owner: Owner,
    own_ref: NodeRef,
    /// Chosen at the first render, since every render must call the same hooks.
    use_scope: Option<UseScope>,
}

/// The hook that calls `use_scope` if there is one.
struct OptionalScope(Option<UseScope>);

impl Hook for OptionalScope {
    type Output = Scope;

    fn run(self, context: &mut HookContext) -> Scope {
        self.0.map(|hook| hook(context)).unwrap_or_default()
    }
}

fn use_optional_scope(hook: Option<UseScope>) -> OptionalScope {
    OptionalScope(hook)
}

/// The component's tracker, and the ref that it follows.
#[hook]
pub(crate) fn use_watch(options: InViewOptions) -> (Rc<Tracker>, NodeRef) {
    let mut options = options;
    let update = use_force_update();
    let kept = use_ref(|| Kept {
        owner: Tracker::start(None, move || update.force_update()),
        own_ref: NodeRef::default(),
        use_scope: scope_hook(),
    });
    let scope = use_optional_scope(kept.use_scope);
    let node_ref = options.node_ref.get_or_insert_with(|| kept.own_ref.clone());
    let (tracker, node_ref) = (&kept.owner.tracker, node_ref.clone());
    tracker.set_initial(options.initial);
    let (configured, config) = (tracker.clone(), Config::new(options, scope));
    use_effect(move || configured.configure(config));
    (tracker.clone(), node_ref)
}
