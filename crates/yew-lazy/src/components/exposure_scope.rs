use yew::prelude::*;

use crate::exposure::{ExposureBatch, ExposureContext, ExposureOptions};

#[derive(PartialEq, Properties)]
pub(crate) struct ExposureScopeProviderProps {
	pub defaults: Option<ExposureOptions>,
	pub batch: Option<ExposureBatch>,
	pub children: Html,
}

#[component]
pub(crate) fn ExposureScopeProvider(props: &ExposureScopeProviderProps) -> Html {
	let outer = use_context::<ExposureContext>().unwrap_or_default();
	let scope = (*use_memo(outer.scope, |outer| outer.nested())).clone();
	let options = props.defaults.clone().unwrap_or_default();
	let context = ExposureContext { scope: scope.clone(), rules: options.rules.or(&outer.rules) };

	// Set while rendering, as the children's effects run first and may have an error to report.
	scope.set_options(options);
	use_effect_with((scope.clone(), props.batch.clone()), |(scope, batch)| {
		scope.set_batch(batch.clone());
	});
	use_effect_with(scope, |scope| {
		let scope = scope.clone();
		move || scope.set_batch(None)
	});

	html! {
		<ContextProvider<ExposureContext> {context}>
			{ props.children.clone() }
		</ContextProvider<ExposureContext>>
	}
}
