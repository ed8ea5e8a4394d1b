use yew::AttrValue;

use super::{Candidates, Selection, Sizes, Source, Srcset};

/// The files that [`use_lazy_image`](crate::use_lazy_image) chooses from. A plain URL converts into one.
///
/// Each setter stands for the [`LazyImg`](crate::LazyImg) prop of the same name.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ImageSource {
	pub(crate) selection: Selection,
	pub(crate) decode: bool,
}

impl ImageSource {
	/// One file. An empty URL stands for a source that has yet to arrive.
	pub fn new(src: impl Into<AttrValue>) -> Self {
		let mut source = Self::default();
		source.selection.src = Some(src.into());
		source
	}

	/// The same image in several widths or densities.
	#[must_use]
	pub fn srcset(mut self, srcset: impl Into<Srcset>) -> Self {
		self.selection.srcset = srcset.into();
		self
	}

	/// How wide the image is shown.
	#[must_use]
	pub fn sizes(mut self, sizes: impl Into<Sizes>) -> Self {
		self.selection.sizes = sizes.into();
		self
	}

	/// Other images by media query, type or breakpoint. The `<img>` must be inside a `<picture>`.
	#[must_use]
	pub fn sources(mut self, sources: impl IntoIterator<Item = Source>) -> Self {
		self.selection.sources = sources.into_iter().collect();
		self
	}

	/// Files of known size, of which the best fit is taken.
	#[must_use]
	pub fn candidates(mut self, candidates: Candidates) -> Self {
		self.selection.candidates = Some(candidates);
		self
	}

	/// Whether the image is decoded before it shows. Default: `false`.
	#[must_use]
	pub fn decode(mut self, decode: bool) -> Self {
		self.decode = decode;
		self
	}
}

impl<T: Into<AttrValue>> From<T> for ImageSource {
	fn from(src: T) -> Self {
		Self::new(src)
	}
}
