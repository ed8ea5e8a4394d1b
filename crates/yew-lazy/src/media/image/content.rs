use yew::AttrValue;

use super::authored::Authored;
use super::waiting::BLANK;
use crate::load::Trigger::{Idle, Native, Near};
use crate::load::{Reveal, Settings};
use crate::opt_in::OptInRc;
use crate::source::{Env, Resolved, Selection, rewrite};

#[derive(Clone, Default)]
pub(crate) struct ImageContent {
	pub selection: Selection,
	/// The sources as a server sees them: what tells one picture from another.
	pub identity: Resolved,
	/// The fallback that a server sends in place of a missing source.
	pub sent_fallback: Option<AttrValue>,
	pub decode: bool,
	pub whole: bool,
	/// Only a debug build asks.
	pub is_lazy: bool,
	pub blank: Option<AttrValue>,
	/// An error placeholder or a stand-in shows in place of the alt text, whose box a stand-in must not copy.
	pub covers_failure: bool,
	pub authored: Option<OptInRc<Authored>>,
}

impl ImageContent {
	pub(crate) fn new(selection: Selection, settings: &Settings, decode: bool) -> Self {
		let options = &settings.options;
		let identity = selection.resolve(&Env::default());
		let fallback = options.fallbacks.first().filter(|_| identity.is_empty());
		Self {
			sent_fallback: fallback.map(|url| rewrite(options.rules(), url)),
			identity,
			selection,
			decode,
			whole: decode || !matches!(options.reveal, None | Some(Reveal::Instant)),
			is_lazy: cfg!(debug_assertions) && matches!(options.trigger, None | Some(Near | Native | Idle)),
			blank: settings.blank.clone(),
			covers_failure: options.error_placeholder.is_some() || settings.stand_in.is_some(),
			authored: None,
		}
	}

	pub(crate) fn as_sent(&self) -> Resolved {
		let mut sent = self.identity.clone();
		sent.src = sent.src.or_else(|| self.sent_fallback.clone());
		sent
	}

	pub(super) fn blank_url(&self) -> AttrValue {
		self.blank.clone().unwrap_or(AttrValue::Static(BLANK))
	}
}
