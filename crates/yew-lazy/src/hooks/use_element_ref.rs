use yew::prelude::*;

use crate::observe::RefFollower;

#[hook]
pub(crate) fn use_element_ref(given: &Option<NodeRef>) -> NodeRef {
	// Yew's `use_node_ref` would bring the code and the allocations of a reducer.
	let own = use_ref(NodeRef::default);
	given.as_ref().unwrap_or(&own).clone()
}

/// Calls the first render's `on_change` when a child changes what `node_ref` is on.
#[hook]
pub(super) fn use_ref_changes<F>(node_ref: &NodeRef, on_change: F)
where
	F: Fn(&NodeRef) + 'static,
{
	let (follower, node_ref) = (use_ref(|| RefFollower::new(on_change)), node_ref.clone());
	use_effect(move || follower.follow(node_ref));
}
