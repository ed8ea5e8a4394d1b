//! The ref to the element that a hook or component acts on.

use yew::prelude::*;

/// The caller's ref if there is one, else the component's own.
#[hook]
pub(crate) fn use_element_ref(given: &Option<NodeRef>) -> NodeRef {
    // Yew's `use_node_ref` would bring the code and the allocations of a reducer.
    let own = use_ref(NodeRef::default);
    given.as_ref().unwrap_or(&own).clone()
}
