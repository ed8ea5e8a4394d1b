use web_sys::HtmlMediaElement;
use yew::AttrValue;

use crate::observe::Scope;
use crate::source::{Resolved, ResolvedSource, media_matches};

#[derive(Clone, Default)]
pub(crate) struct Clip {
	/// The element's own `src`, which outranks its sources.
	pub src: Option<AttrValue>,
	/// One for each `<source>` child, in order. Its `srcset` is a single URL, or empty.
	pub sources: Vec<ResolvedSource>,
	pub poster: Option<AttrValue>,
	pub preload: AttrValue,
	/// `None` leaves it to the markup.
	pub muted: Option<bool>,
	/// The scope to watch in, if it plays while in view.
	pub autoplay: Option<Scope>,
}

impl Clip {
	/// The files of `resolved`. Its `src` comes after its sources, as it does for a picture.
	pub(crate) fn of(resolved: Resolved) -> Self {
		let (mut src, mut sources) = (resolved.src, resolved.sources);
		// An inherited format rule is meant for pictures.
		let is_image = |mime: &AttrValue| mime.starts_with("image/");
		sources.retain(|source| !source.mime.as_ref().is_some_and(is_image));
		for source in &mut sources {
			let first = source.srcset.split(' ').next().unwrap_or_default();
			source.srcset = first.trim_end_matches(',').to_owned().into();
		}
		if let Some(srcset) = src.take_if(|_| !sources.is_empty()) {
			sources.push(ResolvedSource { srcset, ..ResolvedSource::default() });
		}
		Self { src, sources, ..Self::default() }
	}

	pub(super) fn urls(&self) -> impl Iterator<Item = &AttrValue> {
		let sources = self.sources.iter().map(|source| &source.srcset);
		self.src.iter().chain(sources).filter(|url| !url.is_empty())
	}

	pub(super) fn pick(&self, media: &HtmlMediaElement) -> Option<AttrValue> {
		let playable = |source: &&ResolvedSource| {
			!source.srcset.is_empty()
				&& source.media.as_deref().is_none_or(media_matches)
				&& (source.mime.as_ref()).is_none_or(|mime| !media.can_play_type(mime).is_empty())
		};
		(self.src.clone()).or_else(|| Some(self.sources.iter().find(playable)?.srcset.clone()))
	}
}
