use yew::prelude::*;

use super::use_lazy;
use crate::load::{LoadProgress, Notice};

/// The counts of the loads that [`use_lazy`](fn@use_lazy) controls. The component re-renders as they change.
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
pub fn use_lazy_progress() -> LoadProgress {
	let progress = use_state_eq(LoadProgress::default);
	let setter = progress.setter();
	let lazy = use_lazy();
	use_effect_with(lazy, move |lazy| {
		setter.set(lazy.progress());
		let listener = lazy.0.listen(move |notice| {
			if let Notice::Changed(counts) = notice {
				setter.set(*counts);
			}
		});
		move || drop(listener)
	});
	*progress
}
