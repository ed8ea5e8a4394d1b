use std::time::Duration;

use web_sys::Node;
use yew::{AttrValue, Callback, NodeRef};

use super::{LoadEvent, LoadEventKind, LoadState, Loader, Retry, Reveal, StateClasses, Trigger};
use crate::error::Error;
use crate::observe::{Margin, Root};
use crate::opt_in::{LOADERS, PLACEHOLDERS, PROVIDERS, RETRIES, URL_RULES};
use crate::source::{Breakpoints, Placeholder, UrlRule};

const DEFAULT_MARGIN_PERCENT: f32 = 50.0;

/// The options of a load, for hooks. Components take them as props, under the same names.
///
/// What is not set here comes from the nearest [`LazyProvider`](crate::LazyProvider).
/// Callbacks, `fallbacks` and `node_ref` belong to one load, and are not inherited.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct LoadOptions {
	pub(crate) trigger: Option<Trigger>,
	pub(crate) root: Option<Root>,
	pub(crate) margin: Option<Margin>,
	pub(crate) delay: Option<Duration>,
	pub(crate) deadline: Option<Duration>,
	pub(crate) cancel: Option<bool>,
	pub(crate) stage: Option<u32>,
	pub(crate) group: Option<AttrValue>,
	pub(crate) timeout: Option<Duration>,
	pub(crate) retry: Option<Retry>,
	pub(crate) loader: Option<Loader>,
	pub(crate) url_rules: Option<Vec<UrlRule>>,
	pub(crate) breakpoints: Option<Breakpoints>,
	pub(crate) placeholder: Option<Placeholder>,
	pub(crate) error_placeholder: Option<Placeholder>,
	pub(crate) reveal: Option<Reveal>,
	pub(crate) state_classes: Option<StateClasses>,
	pub(crate) on_load: Option<Callback<LoadEvent>>,
	pub(crate) on_error: Option<Callback<Error>>,
	pub(crate) on_event: Option<Callback<LoadEvent>>,
	pub(crate) fallbacks: Vec<AttrValue>,
	pub(crate) node_ref: Option<NodeRef>,
}

macro_rules! setters {
	($(fn $name:ident($value:ident: $type:ty) => $stored:expr;)*) => {$(
		#[doc = concat!("As [the prop](crate::LazyImgProps::", stringify!($name), ").")]
		pub fn $name(mut self, $value: $type) -> Self {
			self.$name = $stored;
			self
		}
	)*};
}

impl LoadOptions {
	/// Nothing set.
	pub fn new() -> Self {
		Self::default()
	}

	setters! {
		fn trigger(trigger: Trigger) => Some(trigger);
		fn root(root: impl Into<Root>) => root.into().given();
		fn margin(margin: impl Into<Margin>) => margin.into().given();
		fn delay(delay: Duration) => Some(delay);
		fn deadline(deadline: Duration) => Some(deadline);
		fn cancel(cancel: bool) => Some(cancel);
		fn stage(stage: u32) => Some(stage);
		fn group(group: impl Into<AttrValue>) => Some(group.into());
		fn timeout(timeout: Duration) => Some(timeout);
		fn retry(retry: Retry) => Some(retry);
		fn loader(loader: Loader) => Some(loader);
		fn url_rules(rules: impl Into<Vec<UrlRule>>) => Some(rules.into());
		fn breakpoints(breakpoints: impl Into<Breakpoints>) => breakpoints.into().given();
		fn placeholder(placeholder: impl Into<Placeholder>) => placeholder.into().given();
		fn error_placeholder(placeholder: impl Into<Placeholder>) => placeholder.into().given();
		fn reveal(reveal: Reveal) => Some(reveal);
		fn state_classes(classes: StateClasses) => Some(classes);
		fn on_load(callback: impl Into<Callback<LoadEvent>>) => Some(callback.into());
		fn on_error(callback: impl Into<Callback<Error>>) => Some(callback.into());
		fn on_event(callback: impl Into<Callback<LoadEvent>>) => Some(callback.into());
		fn fallbacks(urls: impl IntoIterator<Item = impl Into<AttrValue>>) => urls.into_iter().map(Into::into).collect();
	}

	/// Your own ref to the element. Default: the hook makes one.
	pub fn node_ref(mut self, node_ref: NodeRef) -> Self {
		self.node_ref = Some(node_ref);
		self
	}

	/// Fills what is not set from `defaults`. It is `None` if nothing is set, so that `defaults` can be shared.
	pub(crate) fn inherit(mut self, defaults: &Self) -> Option<Self> {
		let mut any_set = false;
		macro_rules! fill {
			($($name:ident)*) => {$(
				any_set |= self.$name.is_some();
				if PROVIDERS.is_on() && self.$name.is_none() {
					self.$name.clone_from(&defaults.$name);
				}
			)*};
		}
		let outer = PROVIDERS.guard(defaults.breakpoints.as_ref());
		if let (Some(own), Some(outer)) = (&mut self.breakpoints, outer) {
			*own = own.over(outer);
		}
		fill!(trigger root margin delay deadline cancel stage group timeout retry loader url_rules);
		fill!(breakpoints placeholder error_placeholder reveal state_classes);
		let hears = self.on_load.is_some() || self.on_error.is_some() || self.on_event.is_some();
		(any_set || hears || !self.fallbacks.is_empty()).then_some(self)
	}

	pub(crate) fn deliver(&self, event: &LoadEvent) {
		match (event.kind, &self.on_load, &self.on_error, &event.error) {
			(LoadEventKind::Loaded, Some(on_load), ..) => on_load.emit(event.clone()),
			(LoadEventKind::Error | LoadEventKind::Invalid, _, Some(on_error), Some(error)) => {
				on_error.emit(error.clone())
			}
			_ => {}
		}
		if let Some(on_event) = &self.on_event {
			on_event.emit(event.clone());
		}
	}

	pub(crate) fn resolve_root(&self) -> Option<Option<Node>> {
		self.root.as_ref().map_or(Some(None), Root::resolve)
	}

	pub(crate) fn valid_margin(&self) -> Option<&Margin> {
		(self.margin.as_ref()).filter(|margin| margin.problem().is_none())
	}

	pub(crate) fn margin_or_default(&self) -> Margin {
		let percent = self.delay.map_or(DEFAULT_MARGIN_PERCENT, |_| 0.0);
		(self.valid_margin().cloned()).unwrap_or_else(|| Margin::percent(percent))
	}

	#[inline(always)]
	pub(crate) fn rules(&self) -> &[UrlRule] {
		URL_RULES.guard(self.url_rules.as_deref()).unwrap_or(&[])
	}

	#[inline(always)]
	pub(crate) fn active_loader(&self) -> Option<&Loader> {
		LOADERS.guard(self.loader.as_ref())
	}

	#[inline(always)]
	pub(crate) fn active_retry(&self) -> Option<&Retry> {
		RETRIES.guard(self.retry.as_ref())
	}

	#[inline(always)]
	pub(crate) fn active_placeholder(&self, state: LoadState) -> Option<&Placeholder> {
		match state {
			_ if !PLACEHOLDERS.is_on() => None,
			LoadState::Loaded => None,
			LoadState::Error => (self.error_placeholder.as_ref()).or(self.placeholder.as_ref()),
			_ => self.placeholder.as_ref(),
		}
	}
}
