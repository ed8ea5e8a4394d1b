use yew::AttrValue;
use yew::html::ImplicitClone;

use super::text::{absolute_unit_px, css_number, refuse, split_outside_brackets};
use super::tokens::normalize;
use super::{Env, media};
use crate::error::Error;
use crate::opt_in::{MEASURED_SOURCES, OptInRc};

/// How wide an image is laid out, so that the browser can choose among the widths of a
/// [`Srcset`](crate::Srcset): the `sizes` of HTML.
///
/// Write it as text, as in `"(min-width: 800px) 50vw, 100vw"` or `"auto"`, or build it, as in
/// `Sizes::vw(100).when("(min-width: 800px)", "50vw")`. A malformed entry is left out and reported through `on_error`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sizes(Option<OptInRc<Entries>>);

#[derive(Clone, Debug, Default, PartialEq)]
struct Entries {
	auto: bool,
	/// The entries that a browser may pass over, each followed by a comma and a space.
	cases: String,
	otherwise: Option<AttrValue>,
	problem: Option<Error>,
}

impl Sizes {
	/// The measured width of the element, in every browser. A box that grows gets a larger file.
	/// An image that covers its box counts with the width at which it is drawn.
	///
	/// CSS must give the element its width. In text, entries after `auto` serve where nothing can be measured.
	pub fn auto() -> Self {
		Self::of(Entries { auto: true, ..Entries::default() })
	}

	/// A width in CSS pixels.
	pub fn px(width: u32) -> Self {
		Self::parse(&(width.to_string() + "px"))
	}

	/// A share of the viewport's width, in percent.
	pub fn vw(percent: u32) -> Self {
		Self::parse(&(percent.to_string() + "vw"))
	}

	/// Uses the CSS length `width` where the media `condition` holds. The first match wins.
	#[must_use]
	pub fn when(self, condition: impl AsRef<str>, width: impl AsRef<str>) -> Self {
		let mut entries = self.0.as_deref().cloned().unwrap_or_default();
		match normalize("the size", width.as_ref()) {
			Ok(width) => entries.add(Some(condition.as_ref()), width.trim_ascii()),
			Err(problem) => entries.note(problem),
		}
		Self::of(entries)
	}

	fn of(entries: Entries) -> Self {
		if entries.auto {
			MEASURED_SOURCES.turn_on();
		}
		Self((entries != Entries::default()).then(|| OptInRc::new(entries)))
	}

	fn parse(text: &str) -> Self {
		let mut sizes = Entries::default();
		let text = normalize("`sizes`", text).map_err(|problem| sizes.note(problem));
		for (index, (condition, width)) in entries(&text.unwrap_or_default()).enumerate() {
			// `100dvw, 100vw` serves browsers that lack the newer unit.
			if let Some(newer) = sizes.otherwise.take_if(|width| !is_known_everywhere(width)) {
				sizes.cases.extend([&newer, ", "]);
			}
			if sizes.otherwise.is_some() {
				let why = "is never used: the entry with no condition must come last";
				sizes.note(refuse("the size", width, why));
			} else if (index, condition, width) == (0, None, "auto") {
				sizes.auto = true;
			} else {
				sizes.add(condition, width);
			}
		}
		Self::of(sizes)
	}

	pub(crate) fn is_auto(&self) -> bool {
		self.0.as_ref().is_some_and(|entries| entries.auto)
	}

	pub(crate) fn problem(&self) -> Option<Error> {
		self.0.as_ref()?.problem.clone()
	}

	pub(super) fn text(&self, env: &Env) -> Option<AttrValue> {
		let sizes = self.0.as_ref()?;
		let start = match env.drawn_width() {
			_ if !sizes.auto && sizes.cases.is_empty() => return sizes.otherwise.clone(),
			Some(width) if sizes.auto && width >= 1.0 => {
				return Some(((width.ceil() as u32).to_string() + "px").into());
			}
			// A server leaves the measuring to those browsers that can do it themselves.
			None if sizes.auto => "auto, ",
			_ => "",
		};
		let otherwise = sizes.otherwise.as_deref().unwrap_or("100vw");
		Some([start, &sizes.cases, otherwise].concat().into())
	}
}

impl Entries {
	/// `width` is normalized.
	fn add(&mut self, condition: Option<&str>, width: &str) {
		if let Some(why) = fault(width) {
			return self.note(refuse("the size", width, why));
		}
		let Some(condition) = condition.map(media::queries) else {
			self.otherwise = Some(width.to_owned().into());
			return;
		};
		if condition.text.as_deref() == Some("") {
			self.note(refuse("the size", width, "has an empty condition"));
		}
		// Each query of a list becomes an entry, since a comma ends one.
		for query in split_outside_brackets(&condition.text.unwrap_or_default(), |c| c == ',') {
			self.cases.extend([query, " ", width, ", "]);
		}
		self.problem = self.problem.take().or(condition.problem);
	}

	fn note(&mut self, problem: Error) {
		self.problem.get_or_insert(problem);
	}
}

pub(super) fn entries(text: &str) -> impl Iterator<Item = (Option<&str>, &str)> {
	let entries = split_outside_brackets(text, |c| c == ',').into_iter();
	entries.filter_map(|entry| {
		let width = *split_outside_brackets(entry, |c| c == ' ').last()?;
		let condition = entry.strip_suffix(width)?.trim_ascii();
		Some(((!condition.is_empty()).then_some(condition), width))
	})
}

fn is_among(word: &str, words: &str) -> bool {
	words.split(' ').any(|known| known == word)
}

fn is_known_everywhere(width: &str) -> bool {
	css_number(width).is_some_and(|(_, unit)| {
		unit.is_empty() || absolute_unit_px(unit).is_some() || is_among(unit, "em rem ex ch vw vh vmin vmax")
	})
}

/// Why no browser takes `width`. What is inside a function is for the browser to judge.
fn fault(width: &str) -> Option<&'static str> {
	const FUNCTIONS: &str = "calc min max clamp round mod rem abs hypot -webkit-calc";
	let is_newer_unit = |unit: &str| {
		let axis = ["v", "sv", "lv", "dv", "cq"].iter().find_map(|kind| unit.strip_prefix(kind));
		axis.is_some_and(|axis| is_among(axis, "w h i b min max")) || is_among(unit, "rex rch lh rlh cap rcap ic ric")
	};
	let is_length = match (css_number(width), width.split_once('(')) {
		_ if width.contains('%') => {
			return Some("is a percentage, which `sizes` does not allow; use vw or auto");
		}
		(Some((value, "")), _) => value == 0.0,
		(Some((value, unit)), _) => value >= 0.0 && (is_known_everywhere(width) || is_newer_unit(unit)),
		(None, Some((function, _))) => {
			is_among(function, FUNCTIONS) && split_outside_brackets(width, |c| c == ' ' || c == ',').len() == 1
		}
		(None, None) => false,
	};
	(!is_length).then_some("must be a CSS length, such as 300px, 50vw or calc(100vw - 2rem)")
}

impl ImplicitClone for Sizes {}

from_text!(Sizes, Sizes::parse);
prop_takes!(Sizes: &'static str, String, AttrValue);
prop_takes_option!(Sizes: Sizes, &'static str, String, AttrValue);
