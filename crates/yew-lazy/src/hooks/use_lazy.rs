//! The controller and the live counts.

use yew::prelude::*;

use super::use_load::use_load_context;
use crate::load::hub::News;
use crate::load::{LazyController, Progress};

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
///         lazy.load(Select::Group("extras".into()));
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
///
/// # See also
///
/// [`use_lazy_progress`]
#[hook]
pub fn use_lazy() -> LazyController {
    LazyController(use_load_context().hub)
}

/// The counts of the loads that [`use_lazy`] controls. The component re-renders as they change.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Bar() -> Html {
///     let progress = use_lazy_progress();
///     html! { <progress value={progress.settled().to_string()} max={progress.total().to_string()} /> }
/// }
/// ```
///
/// # Server rendering
///
/// Every count is 0, as it is in the client's first render.
#[hook]
pub fn use_lazy_progress() -> Progress {
    let progress = use_state_eq(Progress::default);
    let setter = progress.setter();
    let lazy = use_lazy();
    use_effect_with(lazy, move |lazy| {
        setter.set(lazy.progress());
        let listener = lazy.0.listen(move |news| {
            if let News::Changed(counts) = news {
                setter.set(*counts);
            }
        });
        move || drop(listener)
    });
    *progress
}
