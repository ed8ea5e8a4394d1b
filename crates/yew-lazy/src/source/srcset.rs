use yew::AttrValue;
use yew::html::ImplicitClone;

use super::text::{css_number, number, push_escape, refuse, url_characters};
use super::{Env, Linked, Resolved, Selection};
use crate::error::Error;
use crate::opt_in::OptInRc;

/// One image in several widths or pixel densities: the `srcset` of HTML.
///
/// Write it as text, with any spacing, letter case or trailing comma, or build it from URLs, which
/// may then hold spaces and commas. A malformed entry is left out and reported through `on_error`.
///
/// ```
/// use yew_lazy::Srcset;
///
/// let built = Srcset::from_fn([400, 800], |width| format!("heron-{width}.jpg"));
/// assert_eq!(built, Srcset::from("heron-400.jpg 400w, heron-800.jpg 800w"));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Srcset(Option<OptInRc<List>>);

#[derive(Debug, PartialEq)]
struct List {
	files: Vec<File>,
	problem: Option<Error>,
	resolve: Linked<fn(&Selection, &Env, &mut Resolved)>,
}

#[derive(Debug, PartialEq)]
pub(super) struct File {
	pub url: AttrValue,
	pub descriptor: Descriptor,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Descriptor {
	Width(u32),
	/// In thousandths.
	Density(u32),
}

impl Descriptor {
	pub const PLAIN: Self = Self::Density(1000);

	fn density(density: f64) -> Self {
		Self::Density((density * 1000.0 + 0.5) as u32)
	}

	fn parse(text: &str) -> Option<Self> {
		let words: Vec<&str> = text.split_ascii_whitespace().take(3).collect();
		// HTML lets a height go with a width, and ignores it.
		let is_height = |word: &str| matches!(number(word), Some((_, "h" | "H")));
		let width = match words[..] {
			[] => return Some(Self::PLAIN),
			[word] if word.ends_with(['x', 'X']) && !word.starts_with('+') => {
				let (density, unit) = css_number(word)?;
				return (density >= 0.0 && unit.len() == 1).then(|| Self::density(density));
			}
			[width] => width,
			[width, height] | [height, width] if is_height(height) => width,
			_ => return None,
		};
		let (width, unit) = number(width)?;
		(matches!(unit, "w" | "W") && f64::from(width as u32) == width).then_some(Self::Width(width as u32))
	}

	fn is_width(self) -> bool {
		matches!(self, Self::Width(_))
	}
}

impl List {
	fn new() -> Self {
		Self { files: Vec::new(), problem: None, resolve: Linked(Selection::resolve_srcset) }
	}

	fn add(&mut self, url: AttrValue, descriptor: Descriptor) {
		/// Keeps the search for repeats quick on absurd input.
		const MAX_ENTRIES: usize = 256;
		let files = &self.files;
		let why = if url_characters(&url).next().is_none() {
			"has no URL"
		} else if descriptor == Descriptor::Width(0) {
			"needs a width above zero"
		} else if files.len() == MAX_ENTRIES {
			"is past the limit of 256 entries"
		} else if files.iter().any(|file| file.descriptor == descriptor) {
			"repeats the width or density of an earlier one"
		} else {
			return self.files.push(File { url, descriptor });
		};
		self.refuse(&url, why);
	}

	fn refuse(&mut self, entry: &str, why: &str) {
		self.problem.get_or_insert_with(|| refuse("the srcset entry", entry, why));
	}
}

impl Srcset {
	/// One file, whatever characters its URL holds.
	pub fn url(url: impl Into<AttrValue>) -> Self {
		Self::collect([(url.into(), Descriptor::PLAIN)].into_iter())
	}

	/// Files with their widths in pixels. Pair it with [`Sizes`](crate::Sizes).
	pub fn widths<U: Into<AttrValue>>(files: impl IntoIterator<Item = (U, u32)>) -> Self {
		let files = files.into_iter();
		Self::collect(files.map(|(url, width)| (url.into(), Descriptor::Width(width))))
	}

	/// Files with the pixel densities that they are for, such as 2.0 for a HiDPI variant.
	pub fn densities<U: Into<AttrValue>>(files: impl IntoIterator<Item = (U, f64)>) -> Self {
		let files = files.into_iter();
		Self::collect(files.map(|(url, density)| (url.into(), Descriptor::density(density))))
	}

	/// A file for each width, at the URL that `url` gives for it.
	pub fn from_fn<U: Into<AttrValue>>(widths: impl IntoIterator<Item = u32>, mut url: impl FnMut(u32) -> U) -> Self {
		Self::widths(widths.into_iter().map(|width| (url(width), width)))
	}

	fn collect(files: impl Iterator<Item = (AttrValue, Descriptor)>) -> Self {
		let mut list = List::new();
		for (url, descriptor) in files {
			match descriptor {
				Descriptor::Density(0) => list.refuse(&url, "needs a density above zero"),
				_ => list.add(url, descriptor),
			}
		}
		if list.files.is_empty() && list.problem.is_none() {
			list.problem = Some(Error::invalid("the srcset is empty; list a file"));
		}
		Self(Some(OptInRc::new(list)))
	}

	/// Follows HTML: a URL runs to the next whitespace, and may hold commas.
	fn parse(text: &str) -> Self {
		let mut list = List::new();
		let mut rest = text;
		loop {
			rest = rest.trim_start_matches(|c: char| c == ',' || c.is_ascii_whitespace());
			if rest.is_empty() {
				break;
			}
			let (url, after) = rest.split_once(|c: char| c.is_ascii_whitespace()).unwrap_or((rest, ""));
			let descriptor;
			(descriptor, rest) = if url.ends_with(',') {
				("", after)
			} else {
				let mut in_brackets = false;
				let ends_entry = |character: char| {
					in_brackets = character == '(' || (in_brackets && character != ')');
					character == ',' && !in_brackets
				};
				after.split_once(ends_entry).unwrap_or((after, ""))
			};
			match Descriptor::parse(descriptor) {
				Some(parsed) => list.add(url.trim_end_matches(',').to_owned().into(), parsed),
				None => list.refuse(
					&[url, " ", descriptor.trim_ascii()].concat(),
					"must be a URL and then a width (400w) or a density (2x)",
				),
			}
		}
		Self((list != List::new()).then(|| OptInRc::new(list)))
	}

	pub(super) fn files(&self) -> &[File] {
		self.0.as_ref().map_or(&[], |list| &list.files)
	}

	pub(super) fn has_widths(&self) -> bool {
		(self.files().iter()).any(|file| file.descriptor.is_width())
	}

	pub(crate) fn problem(&self) -> Option<Error> {
		self.0.as_ref()?.problem.clone()
	}

	pub(super) fn resolve(&self, selection: &Selection, env: &Env, resolved: &mut Resolved) {
		if let Some(list) = &self.0 {
			(list.resolve.0)(selection, env, resolved);
		}
	}

	pub(super) fn text(&self, rewrite: &dyn Fn(&AttrValue) -> AttrValue) -> String {
		let mut out = String::new();
		for file in self.files() {
			push_entry(&mut out, &rewrite(&file.url), file.descriptor);
		}
		out
	}
}

/// Appends an entry to the text of a `srcset`, so that a browser reads `url` as one URL.
pub(super) fn push_entry(out: &mut String, url: &str, descriptor: Descriptor) {
	let mut characters = url_characters(url).peekable();
	let Some(&first) = characters.peek() else {
		return;
	};
	if !out.is_empty() {
		out.push_str(", ");
	}
	if first == ',' {
		out.push_str("./");
	}
	while let Some(character) = characters.next() {
		if character <= ' ' || (character == ',' && characters.peek().is_none()) {
			push_escape(out, character as u8);
		} else {
			out.push(character);
		}
	}
	let (whole, mut thousandths, unit) = match descriptor {
		Descriptor::PLAIN => return,
		Descriptor::Width(width) => (width, 0, 'w'),
		Descriptor::Density(density) => (density / 1000, density % 1000, 'x'),
	};
	out.push(' ');
	out.push_str(&whole.to_string());
	if thousandths > 0 {
		out.push('.');
	}
	while thousandths > 0 {
		out.push(char::from(b'0' + (thousandths / 100) as u8));
		thousandths = thousandths % 100 * 10;
	}
	out.push(unit);
}

impl ImplicitClone for Srcset {}

from_text!(Srcset, Srcset::parse);
prop_takes!(Srcset: &'static str, String, AttrValue);
prop_takes_option!(Srcset: Srcset, &'static str, String, AttrValue);
