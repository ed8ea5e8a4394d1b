//! Keeps a tracker in step with a component's renders.

use std::rc::Rc;

use yew::prelude::*;

use super::use_scope::ScopeHook;
use crate::observe::{Config, InViewOptions, Owner, Tracker};

struct Kept {
    owner: Owner,
    own_ref: NodeRef,
    scope_hook: ScopeHook,
}

/// The component's tracker, and the ref that it follows.
#[hook]
pub(crate) fn use_watch(options: InViewOptions) -> (Rc<Tracker>, NodeRef) {
    let mut options = options;
    let update = use_force_update();
    let kept = use_ref(|| Kept {
        owner: Tracker::start(None, move || update.force_update()),
        own_ref: NodeRef::default(),
        scope_hook: ScopeHook::for_first_render(),
    });
    // `#[hook]` runs what a call returns only if the name starts with `use_`.
    let use_kept_scope = || kept.scope_hook;
    let scope = use_kept_scope();
    let node_ref = options.node_ref.get_or_insert_with(|| kept.own_ref.clone());
    let (tracker, node_ref) = (&kept.owner.tracker, node_ref.clone());
    tracker.set_initial(options.initial);
    let (configured, config) = (tracker.clone(), Config::new(options, scope));
    use_effect(move || configured.configure(config));
    (tracker.clone(), node_ref)
}
