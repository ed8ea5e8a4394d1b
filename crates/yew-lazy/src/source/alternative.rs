use yew::AttrValue;
use yew::html::ImplicitClone;

use super::arrange::{Arrange, arrange};
use super::media::Queries;
use super::text::refuse;
use super::{Breakpoints, Linked, Sizes, Srcset, media};
use crate::error::Error;
use crate::opt_in::PICTURE_SOURCES;

/// An alternative file for some screens or formats: a `<source>` of an image, background or video.
///
/// Write sources in any order. They are tried widest breakpoint first; at one width, portrait first, and those with a
/// media type before those with none. A source whose only condition is a [`media`](Self::media) query keeps its place.
/// A malformed source is left out and reported through `on_error`.
///
/// ```
/// use yew_lazy::Source;
///
/// let sources = vec![
///     Source::new("medium.jpg, medium@2x.jpg 2x").breakpoint("md"),
///     Source::new("tall.jpg").breakpoint("md").portrait(),
///     Source::new("wide.avif").min_width(1600).mime("image/avif"),
/// ];
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
	pub(super) srcset: Srcset,
	pub(super) sizes: Sizes,
	pub(super) media: Option<AttrValue>,
	pub(super) mime: Option<AttrValue>,
	pub(super) portrait: bool,
	/// It stands for an element of raw HTML, so it keeps its place, even with no file, and inherits no `sizes`.
	pub(super) is_element: bool,
	pub(super) arrange: Linked<Arrange>,
	breakpoint: Option<AttrValue>,
	min_width: u32,
	problem: Option<Error>,
	/// That leaves it no case in which it applies.
	unusable: bool,
}

impl Source {
	/// A source that always applies. Text is read as a `srcset`; for a URL that may hold spaces, pass [`Srcset::url`].
	pub fn new(srcset: impl Into<Srcset>) -> Self {
		PICTURE_SOURCES.turn_on();
		Self {
			srcset: srcset.into(),
			sizes: Sizes::default(),
			media: None,
			mime: None,
			portrait: false,
			arrange: Linked(arrange),
			breakpoint: None,
			min_width: 0,
			problem: None,
			unusable: false,
			is_element: false,
		}
	}

	/// Applies only where this media query matches. An empty one always does.
	#[must_use]
	pub fn media(mut self, query: impl AsRef<str>) -> Self {
		let Queries { text, problem } = media::queries(query.as_ref());
		self.unusable |= text.is_none();
		self.problem = problem.or(self.problem);
		self.media = text.filter(|text| !text.is_empty()).map(Into::into);
		self
	}

	/// Applies only if the browser can decode this media type, such as `image/avif`.
	#[must_use]
	pub fn mime(mut self, mime: impl AsRef<str>) -> Self {
		match media::mime(mime.as_ref()) {
			Ok(mime) => self.mime = Some(mime.into()),
			Err(problem) => (self.problem, self.unusable) = (Some(problem), true),
		}
		self
	}

	/// The laid-out width for this source. Default: the element's `sizes`.
	#[must_use]
	pub fn sizes(mut self, sizes: impl Into<Sizes>) -> Self {
		self.sizes = sizes.into();
		self
	}

	/// Applies from the viewport width that has this name in the [`Breakpoints`].
	#[must_use]
	pub fn breakpoint(mut self, name: impl Into<AttrValue>) -> Self {
		self.breakpoint = Some(name.into());
		self
	}

	/// Applies from this viewport width, in CSS pixels.
	#[must_use]
	pub fn min_width(mut self, width: u32) -> Self {
		(self.breakpoint, self.min_width) = (None, width);
		self
	}

	/// Applies only while the viewport is at least as tall as it is wide.
	#[must_use]
	pub fn portrait(mut self) -> Self {
		self.portrait = true;
		self
	}

	/// A `<source>` element. Its conditions are checked, but reach the browser as they were written.
	pub(crate) fn of_element(srcset: Srcset, sizes: Sizes, media: Option<AttrValue>, mime: Option<AttrValue>) -> Self {
		let checked = media.iter().fold(Self::new(srcset), Self::media);
		let checked = mime.iter().fold(checked, Self::mime);
		Self { sizes, media, mime, is_element: true, unusable: false, ..checked }
	}

	/// The viewport width from which it applies, or `None` if it is left out.
	pub(super) fn start(&self, breakpoints: &Breakpoints) -> Option<u32> {
		match &self.breakpoint {
			_ if self.unusable => None,
			Some(name) => breakpoints.find(name)?,
			None => Some(self.min_width),
		}
	}

	pub(super) fn problems(&self, breakpoints: &Breakpoints, problems: &mut Vec<Error>) {
		problems.extend(self.problem.clone());
		problems.extend(self.srcset.problem());
		problems.extend(self.sizes.problem());
		if self.srcset == Srcset::default() {
			problems.push(Error::invalid("a source has no URL"));
		}
		if let Some(name) = &self.breakpoint
			&& breakpoints.find(name).is_none()
		{
			let why = "is unknown; use sm, md, lg or xl, or add it with `Breakpoints::set`";
			problems.push(refuse("the breakpoint", name, why));
		}
	}
}

impl ImplicitClone for Source {}
