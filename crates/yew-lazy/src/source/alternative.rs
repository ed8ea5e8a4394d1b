//! An alternative to the main source, and when it applies.

use yew::AttrValue;
use yew::html::ImplicitClone;

use super::arrange::{Arrange, arrange};
use super::text::refuse;
use super::{Breakpoints, Linked, Sizes, Srcset, media};
use crate::error::Error;
use crate::opt_in::PICTURE_SOURCES;

/// An alternative file for some screens or formats: a `<source>` of a picture, background or video.
///
/// Write sources in any order. They are tried widest breakpoint first; at one width, portrait
/// first, and those with a media type before those with none. A source whose only condition is a
/// [`media`](Self::media) query keeps its place. A malformed source is left out and reported
/// through `on_error`.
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
    pub(super) arrange: Linked<Arrange>,
    breakpoint: Option<AttrValue>,
    min_width: u32,
    /// A condition that could not be read.
    problem: Option<Error>,
}

impl Source {
    /// A source that always applies. Text is read as a `srcset`; for a URL that may hold spaces,
    /// pass [`Srcset::url`].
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
        }
    }

    /// Applies only where this media query matches.
    #[must_use]
    pub fn media(mut self, query: impl AsRef<str>) -> Self {
        self.media = self.keep(media::query(query.as_ref()));
        self
    }

    /// Applies only if the browser can decode this media type, such as `image/avif`.
    #[must_use]
    pub fn mime(mut self, mime: impl AsRef<str>) -> Self {
        self.mime = self.keep(media::mime(mime.as_ref()));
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

    fn keep(&mut self, checked: Result<String, Error>) -> Option<AttrValue> {
        let kept = checked.map_err(|problem| self.problem = Some(problem));
        kept.ok().map(Into::into)
    }

    /// The viewport width from which it applies, or `None` if it is left out.
    pub(super) fn start(&self, breakpoints: &Breakpoints) -> Option<u32> {
        match &self.breakpoint {
            _ if self.problem.is_some() => None,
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
