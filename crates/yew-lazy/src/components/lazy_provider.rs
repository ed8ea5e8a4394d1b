use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::exposure_scope::ExposureScopeProvider;
use super::props::props;
use crate::error::Error;
use crate::exposure::{ExposureBatch, ExposureOptions};
use crate::hooks::{LoadContext, use_load_context, use_problems};
use crate::load::crawler::user_agent;
use crate::load::{Hub, LazyController, LoadEvent, LoadOptions, LogLevel, reporting};
use crate::observe::{Detector, Scope};
use crate::opt_in::PROVIDERS;

props! {
	/// The props of [`LazyProvider`].
	pub struct LazyProviderProps {
		/// The subtree.
		#[prop_or_default] pub children: Html,
		/// The most loads that run at once in the subtree. Default: the outer provider's limit, or
		/// as many as the scheduler sees fit.
		#[prop_or_default] pub concurrency: Option<usize>,
		/// How visibility is measured. Default: the browser's `IntersectionObserver`.
		#[prop_or_default] pub detector: Option<Detector>,
		/// Defaults for exposures.
		#[prop_or_default] pub exposure: Option<ExposureOptions>,
		/// Collects the subtree's exposures into batches.
		#[prop_or_default] pub exposure_batch: Option<ExposureBatch>,
		/// How much is written to the console. Default: nothing.
		#[prop_or_default] pub log: LogLevel,
		/// Also dispatches each event as a bubbling DOM event, such as `lazy:loaded`.
		///
		/// Its `detail` has `url`, `width`, `height`, `attempt`, `fromCache`, `error` (the message),
		/// `stage`, and `waited` and `took` in milliseconds. What is not known is `undefined`.
		#[prop_or_default] pub dom_events: bool,
		/// Tells from the user agent whether the visitor is a crawler, for whom everything loads at
		/// once. Default: a test for words such as `bot` and `spider`.
		#[prop_or_default] pub crawler: Option<Callback<String, bool>>,
		/// The URL of a transparent image, for an `<img>` to hold while it waits. Give one if your
		/// content security policy forbids `data:`. Default: a `data:` URL.
		#[prop_or_default] pub blank: Option<AttrValue>,
	}
	load {
		trigger, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
		breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event
	}
}

/// Sets defaults for its subtree, and gives it a controller of its own. It renders no element.
///
/// Nested providers inherit and override, and a component's props override both. `on_load`, `on_error` and
/// `on_event` are no defaults: they hear every load in the subtree, beside that load's own callbacks.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn App() -> Html {
///     html! {
///         <LazyProvider retry={Retry::times(2)} placeholder={Placeholder::color("#8883")} concurrency={6}>
///             <LazyImg src="heron.jpg" alt="A heron" width={320} height={240} />
///         </LazyProvider>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// Its defaults shape the server's markup as they do the client's.
#[component]
pub fn LazyProvider(props: &LazyProviderProps) -> Html {
	PROVIDERS.turn_on();
	let outer = use_load_context();
	let outer_scope = use_context::<Scope>().unwrap_or_default();
	let hub = (*use_ref(|| Hub::under(outer.hub.clone()))).clone();
	let options = props.load_options();

	// Set while rendering, as the children's effects run first and already have things to tell.
	hub.limit.set_limit(props.concurrency);
	let (callbacks, log, dom_events) = (options.clone(), props.log, props.dom_events);
	let listener = use_ref(RefCell::<Callback<LoadEvent>>::default);
	listener.replace(Callback::from(move |event| {
		reporting::log(&event, log);
		if dom_events {
			reporting::dispatch(&event);
		}
		callbacks.deliver(&event);
	}));
	let latest = move |event| {
		let latest = listener.borrow().clone();
		latest.emit(event);
	};
	use_ref(|| LazyController(hub.clone()).subscribe(latest));
	let why = "`concurrency` is 0, which would load nothing; 1 is used instead";
	let problem = (props.concurrency == Some(0)).then(|| Error::invalid(why));
	use_problems(Vec::from_iter(problem), props.on_error.clone());

	let is_crawler = |test: &Callback<String, bool>| crate::clock::window().is_some() && test.emit(user_agent());
	let defaults = LoadOptions { on_load: None, on_error: None, on_event: None, ..options };
	let context = LoadContext {
		defaults: (defaults.inherit(&outer.defaults)).map_or(outer.defaults, Rc::new),
		hub,
		crawler: props.crawler.as_ref().map_or(outer.crawler, is_crawler),
		blank: props.blank.clone().or(outer.blank),
	};
	let scope = match props.detector.clone() {
		Some(detector) => outer_scope.with_detector(detector),
		None => outer_scope,
	};
	html! {
		<ContextProvider<LoadContext> {context}>
			<ContextProvider<Scope> context={scope}>
				<ExposureScopeProvider defaults={props.exposure.clone()} batch={props.exposure_batch.clone()}>
					{ props.children.clone() }
				</ExposureScopeProvider>
			</ContextProvider<Scope>>
		</ContextProvider<LoadContext>>
	}
}
