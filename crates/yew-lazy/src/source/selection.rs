use yew::AttrValue;

use super::arrange::MAX_SOURCES;
use super::pick::Picker;
use super::{Breakpoints, Candidates, Sizes, Source, Srcset, UrlRule, rewrite};
use crate::error::Error;
use crate::opt_in::{MEASURED_SOURCES, PICTURE_SOURCES};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Selection {
	pub src: Option<AttrValue>,
	pub srcset: Srcset,
	pub sizes: Sizes,
	pub sources: Vec<Source>,
	pub candidates: Option<Candidates>,
	pub breakpoints: Breakpoints,
	pub rules: Vec<UrlRule>,
}

/// What is known of the element and its screen. The default is a server's view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Env {
	/// The element's width and height in CSS pixels, once measured.
	pub size: Option<(f64, f64)>,
	pub density: f64,
	/// The width over the height of a picture that covers the box, where both are known.
	pub covering: Option<f64>,
}

impl Default for Env {
	fn default() -> Self {
		Self { size: None, density: 1.0, covering: None }
	}
}

impl Env {
	/// How wide the picture is drawn. One that covers a narrower box reaches beyond its sides.
	pub(crate) fn drawn_width(&self) -> Option<f64> {
		let (width, height) = self.size?;
		Some(width.max(height * self.covering.unwrap_or(0.0)))
	}
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Resolved {
	pub src: Option<AttrValue>,
	pub srcset: Option<AttrValue>,
	pub sizes: Option<AttrValue>,
	pub sources: Vec<ResolvedSource>,
	pub picker: Picker,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct ResolvedSource {
	pub srcset: AttrValue,
	pub sizes: Option<AttrValue>,
	pub media: Option<AttrValue>,
	pub mime: Option<AttrValue>,
}

impl Selection {
	pub(crate) fn problems(&self) -> Vec<Error> {
		let mut problems = Vec::new();
		problems.extend(self.srcset.problem());
		problems.extend(self.sizes.problem());
		problems.extend(self.candidates.as_ref().and_then(Candidates::problem));
		if PICTURE_SOURCES.is_on() {
			for source in self.sources.iter().take(MAX_SOURCES) {
				source.problems(&self.breakpoints, &mut problems);
			}
			let excess = "the sources past the limit of 256 are left out";
			problems.extend((self.sources.len() > MAX_SOURCES).then(|| Error::invalid(excess)));
			problems.extend(self.rules.iter().filter_map(UrlRule::problem));
		}
		problems
	}

	#[inline(always)]
	pub(crate) fn needs_box(&self) -> bool {
		MEASURED_SOURCES.is_on()
			&& (self.sizes.is_auto()
				|| self.sources.iter().any(|source| source.sizes.is_auto())
				|| self.candidates.as_ref().is_some_and(Candidates::needs_box))
	}

	pub(crate) fn resolve(&self, env: &Env) -> Resolved {
		let is_filled = |url: &AttrValue| !url.trim_ascii().is_empty();
		let rewrite = |url: &AttrValue| rewrite(&self.rules, url);
		let best = self.candidates.as_ref().and_then(|list| list.best(env));
		let src = best.or_else(|| self.src.clone()).filter(is_filled);
		let mut resolved = Resolved { src: src.as_ref().map(rewrite).filter(is_filled), ..Resolved::default() };
		self.srcset.resolve(self, env, &mut resolved);
		let arrange = (self.sources.first().map(|source| source.arrange))
			.or_else(|| self.rules.iter().find_map(UrlRule::arrange));
		if let Some(arrange) = PICTURE_SOURCES.guard(arrange) {
			(arrange.0)(self, env, src.as_ref(), &mut resolved);
		}
		resolved
	}

	/// The part of [`resolve`](Self::resolve) that only a [`Srcset`] links.
	pub(super) fn resolve_srcset(&self, env: &Env, resolved: &mut Resolved) {
		let srcset = self.srcset.text(&|url| rewrite(&self.rules, url));
		resolved.srcset = (!srcset.is_empty()).then(|| srcset.into());
		resolved.sizes = (self.srcset.has_widths().then(|| self.sizes.text(env))).flatten();
		resolved.picker = Picker::among_files();
	}
}

impl Resolved {
	pub(crate) fn of(url: AttrValue) -> Self {
		Self { src: Some(url), ..Self::default() }
	}

	#[inline(always)]
	pub(crate) fn sources(&self) -> &[ResolvedSource] {
		if PICTURE_SOURCES.is_on() { &self.sources } else { &[] }
	}

	pub(crate) fn is_empty(&self) -> bool {
		let is_empty = |source: &ResolvedSource| source.srcset.is_empty();
		self.src.is_none() && self.srcset.is_none() && self.sources().iter().all(is_empty)
	}

	pub(crate) fn has_files_of(&self, other: &Self) -> bool {
		let same = |(ours, theirs): (&ResolvedSource, &ResolvedSource)| {
			(&ours.srcset, &ours.media, &ours.mime) == (&theirs.srcset, &theirs.media, &theirs.mime)
		};
		(&self.src, &self.srcset) == (&other.src, &other.srcset)
			&& self.sources().len() == other.sources().len()
			&& self.sources().iter().zip(&other.sources).all(same)
	}
}
