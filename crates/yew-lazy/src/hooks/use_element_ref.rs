//! The ref to the element that a hook or component acts on.

use yew::prelude::*;

/// The caller's ref if there is one, else the component's own.
#[hook]
pub(crate) fn use_element_ref(given: &Option<NodeRef>) -> NodeRef {
    let own = use_node_ref();
    given.clone().unwrap_or(own)
}
