use yew::prelude::*;

use super::use_watch::use_watch;
use crate::observe::InViewOptions;

/// Runs the callbacks in `options` for the element under the returned ref, and never causes a
/// render. The newest callbacks are used, and changing them does not restart the watch.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[derive(Properties, PartialEq)]
/// struct Props {
///     on_reach: Callback<()>,
/// }
///
/// #[component]
/// fn Footer(props: &Props) -> Html {
///     let footer = use_on_in_view(InViewOptions::new().on_enter(props.on_reach.reform(|_| ())));
///     html! { <footer ref={footer} /> }
/// }
/// ```
///
/// On a server nothing is called. See also [`use_in_view`](crate::use_in_view).
#[hook]
pub fn use_on_in_view(options: InViewOptions) -> NodeRef {
	let (_tracker, node_ref) = use_watch(options);
	node_ref
}
