//! The detector and group that a component's ancestors provide.

use yew::prelude::*;

use crate::observe::Scope;

#[hook]
pub(crate) fn use_scope() -> Scope {
    use_context::<Scope>().unwrap_or_default()
}
