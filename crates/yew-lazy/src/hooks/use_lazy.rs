use yew::prelude::*;

use super::use_load::use_load_context;
use crate::load::LazyController;

/// The controller of the nearest [`LazyProvider`](crate::LazyProvider), or of the whole page if there is none.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Extras() -> Html {
///     let lazy = use_lazy();
///     let onclick = move |_| {
///         lazy.load(LoadTarget::Group("extras".into()));
///     };
///     html! {
///         <>
///             <button {onclick}>{ "Show more" }</button>
///             <LazyImg src="heron.jpg" alt="A heron" trigger={Trigger::Manual} group="extras" />
///         </>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The controller has no loads to act on, and its futures end at once.
#[hook]
pub fn use_lazy() -> LazyController {
	LazyController(use_load_context().hub)
}
