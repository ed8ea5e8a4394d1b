//! Keeps a tracker in step with a component's renders.

use std::rc::Rc;

use yew::prelude::*;

use super::use_scope::use_scope;
use crate::observe::{InViewOptions, Owner, Tracker};

/// The component's tracker, and the ref that it follows.
#[hook]
pub(crate) fn use_watch(options: InViewOptions) -> (Rc<Tracker>, NodeRef) {
    let mut options = options;
    let scope = use_scope();
    let update = use_force_update();
    let kept: Rc<(Owner, NodeRef)> = use_ref(|| {
        let owner = Tracker::start(None, move || update.force_update());
        (owner, NodeRef::default())
    });
    let (Owner(tracker), own_ref) = &*kept;
    let node_ref = options
        .node_ref
        .get_or_insert_with(|| own_ref.clone())
        .clone();
    tracker.set_initial(options.initial);
    let configured = tracker.clone();
    use_effect(move || configured.configure(options, scope));
    (tracker.clone(), node_ref)
}
