use yew::prelude::*;

use crate::error::{Error, warn};

#[hook]
pub(crate) fn use_problems(problems: Vec<Error>, on_error: Option<Callback<Error>>) {
	use_effect_with(problems, move |problems| {
		for problem in problems {
			warn(problem.message());
			if let Some(on_error) = &on_error {
				on_error.emit(problem.clone());
			}
		}
	});
}
