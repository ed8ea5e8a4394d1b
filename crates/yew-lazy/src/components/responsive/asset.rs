use web_sys::Url;
use yew::AttrValue;

use super::{Completed, LazyImgProps, complete_from_asset};
use crate::clock::window;
use crate::observe::get;
use crate::opt_in::Linked;
use crate::source::{Placeholder, Source, Srcset};

/// An image with its size, files and preview, for the `image` prop of [`LazyImg`](crate::LazyImg).
///
/// The `yew-lazy-images` command writes one for each photo in a folder.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// const HERON: &ImageAsset = &ImageAsset::new("/images/", "heron", 800, 600).with_files(&[400, 800], &["webp", "jpg"]);
///
/// assert_eq!(HERON.src(), "/images/heron-800.jpg");
/// let _ = html! { <LazyImg image={HERON} alt="A heron" /> };
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct ImageAsset {
	folder: &'static str,
	stem: &'static str,
	width: u32,
	height: u32,
	widths: &'static [u32],
	extensions: &'static [&'static str],
	preview: Option<&'static str>,
	pub(super) preload_sizes: Option<&'static str>,
	pub(super) complete: Linked<fn(&LazyImgProps, &Self) -> Box<Completed>>,
}

impl ImageAsset {
	/// `folder` is a URL that ends in a slash, and `stem` begins the name of each file. The size is the widest file's.
	pub const fn new(folder: &'static str, stem: &'static str, width: u32, height: u32) -> Self {
		let complete = Linked(complete_from_asset as _);
		Self { folder, stem, width, height, widths: &[], extensions: &[], preview: None, preload_sizes: None, complete }
	}

	/// There is a file `stem-width.extension` for each pair, or with no widths a `stem.extension`. Widths rise. The
	/// best format comes first, and every browser must decode the last.
	#[must_use]
	pub const fn with_files(self, widths: &'static [u32], extensions: &'static [&'static str]) -> Self {
		Self { widths, extensions, ..self }
	}

	/// A tiny copy, for [`Placeholder::blur`].
	#[must_use]
	pub const fn with_preview(self, url: &'static str) -> Self {
		Self { preview: Some(url), ..self }
	}

	/// The page preloads it with these `sizes`. So `LazyImg` has them too, and `Trigger::Priority`.
	#[must_use]
	pub const fn preloaded(self, sizes: &'static str) -> Self {
		Self { preload_sizes: Some(sizes), ..self }
	}

	/// The width of the widest file, in pixels.
	pub const fn width(&self) -> u32 {
		self.width
	}

	/// The height of the widest file, in pixels.
	pub const fn height(&self) -> u32 {
		self.height
	}

	/// The URL of the widest file, in the format that every browser decodes.
	pub fn src(&self) -> AttrValue {
		url(&self.start(), self.widths.last().copied(), self.plain_extension())
	}

	/// Each width in the format that every browser decodes.
	pub fn srcset(&self) -> Srcset {
		self.files(self.plain_extension())
	}

	/// A source for each format, the best first. Give each the same condition to show it on some screens only.
	pub fn sources(&self) -> impl Iterator<Item = Source> {
		self.newer_sources().chain([Source::new(self.srcset())])
	}

	/// The blurred preview, or else the provider's placeholder.
	pub fn placeholder(&self) -> Placeholder {
		self.preview.map(Placeholder::blur).unwrap_or_default()
	}

	pub(super) fn has_widths(&self) -> bool {
		!self.widths.is_empty()
	}

	pub(super) fn newer_sources(&self) -> impl Iterator<Item = Source> {
		let newer = self.extensions.split_last().map_or(&[][..], |(_, newer)| newer);
		newer.iter().map(|extension| Source::new(self.files(extension)).mime(["image/", extension].concat()))
	}

	fn plain_extension(&self) -> &'static str {
		self.extensions.last().copied().unwrap_or_default()
	}

	fn files(&self, extension: &str) -> Srcset {
		let start = self.start();
		match self.widths {
			[] => Srcset::url(url(&start, None, extension)),
			widths => Srcset::from_fn(widths.iter().copied(), |width| url(&start, Some(width), extension)),
		}
	}

	fn start(&self) -> String {
		from_first_page(self.folder).unwrap_or_else(|| self.folder.into()) + self.stem
	}
}

fn url(start: &str, width: Option<u32>, extension: &str) -> AttrValue {
	let width = width.map(|width| ["-", &width.to_string()].concat()).unwrap_or_default();
	[start, &width, if extension.is_empty() { "" } else { "." }, extension].concat().into()
}

/// A relative folder, as the page that loaded the app meant it. A router has changed the document's URL since, and with
/// it the meaning, unless there is a `<base>`.
fn from_first_page(folder: &str) -> Option<String> {
	let window = window().filter(|_| !folder.starts_with('/') && !folder.contains(':'))?;
	if window.document()?.query_selector("base[href]").ok()?.is_some() {
		return None;
	}
	let navigation = window.performance()?.get_entries_by_type("navigation").get(0);
	let page = get(&navigation, "name").as_string()?;
	Some(Url::new_with_base(folder, &page).ok()?.pathname())
}
