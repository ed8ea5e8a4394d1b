mod native;
mod parse;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::str::FromStr;

use wasm_bindgen::JsValue;
use web_sys::Node;
use yew::AttrValue;
use yew::html::ImplicitClone;

use super::Rect;
use crate::error::Error;
use crate::opt_in::Linked;

/// Layout engines overflow at about 33 million pixels.
const MAX_PX: f32 = 1e7;
const MAX_PERCENT: f32 = 1e5;

/// Widens the root, or narrows it where negative. The default is 0.
///
/// Text follows CSS: one to four lengths in `px` or `%`, clockwise from the top. A percentage is
/// a share of the root's height at the top and bottom, and of its width at the sides. A positive
/// margin also widens every scroller between the element and the root.
///
/// A prop takes text or a number of pixels too. Malformed text is reported when the margin is
/// used; [`str::parse`] reports it at once.
///
/// ```
/// use yew_lazy::Margin;
///
/// let ahead = Margin::px(0).bottom(Margin::percent(50.0)).horizontal(-10);
/// assert_eq!("0 -10px 50%".parse(), Ok(ahead));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Margin {
	/// Clockwise from the top.
	sides: [Side; 4],
	problem: Option<Error>,
	unset: bool,
	write: Linked<Option<WriteOptions>>,
}

type WriteOptions = fn(&[Side; 4], Option<&Node>, &JsValue);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Side {
	value: f32,
	percent: bool,
}

impl Side {
	fn new(value: f32, percent: bool) -> Self {
		let most = if percent { MAX_PERCENT } else { MAX_PX };
		Self { value: value.max(-most).min(most), percent: percent && value != 0.0 }
	}

	fn pixels(self, whole: f64) -> f64 {
		f64::from(self.value) * if self.percent { whole / 100.0 } else { 1.0 }
	}
}

impl Margin {
	/// The same number of CSS pixels on every side.
	pub fn px(pixels: i32) -> Self {
		Self::of([Side::new(pixels as f32, false); 4])
	}

	/// The same share of the root on every side: 100 is one whole root.
	pub fn percent(percent: f32) -> Self {
		if percent.is_finite() {
			Self::of([Side::new(percent, true); 4])
		} else {
			let why = "a margin's percentage must be a finite number";
			Self::bad(Error::invalid(why))
		}
	}

	/// Takes the top side from `margin`.
	#[must_use]
	pub fn top(self, margin: impl Into<Self>) -> Self {
		self.with_sides([true, false, false, false], margin.into())
	}

	/// Takes the right side from `margin`.
	#[must_use]
	pub fn right(self, margin: impl Into<Self>) -> Self {
		self.with_sides([false, true, false, false], margin.into())
	}

	/// Takes the bottom side from `margin`.
	#[must_use]
	pub fn bottom(self, margin: impl Into<Self>) -> Self {
		self.with_sides([false, false, true, false], margin.into())
	}

	/// Takes the left side from `margin`.
	#[must_use]
	pub fn left(self, margin: impl Into<Self>) -> Self {
		self.with_sides([false, false, false, true], margin.into())
	}

	/// Takes the top and bottom sides from `margin`.
	#[must_use]
	pub fn vertical(self, margin: impl Into<Self>) -> Self {
		self.with_sides([true, false, true, false], margin.into())
	}

	/// Takes the left and right sides from `margin`.
	#[must_use]
	pub fn horizontal(self, margin: impl Into<Self>) -> Self {
		self.with_sides([false, true, false, true], margin.into())
	}

	/// No margin given, which is not 0: the provider's or the default one holds. A prop takes `None` for the same.
	///
	/// ```
	/// use yew_lazy::{LoadOptions, Margin};
	///
	/// assert_eq!(LoadOptions::new().margin(Margin::unset()), LoadOptions::new());
	/// ```
	pub fn unset() -> Self {
		Self { unset: true, ..Self::default() }
	}

	pub(crate) fn given(&self) -> Option<Self> {
		(!self.unset).then(|| self.clone())
	}

	pub(crate) fn problem(&self) -> Option<Error> {
		self.problem.clone()
	}

	pub(crate) fn grow(&self, rect: Rect) -> Rect {
		let [top, right, bottom, left] = self.sides;
		let (top, left) = (top.pixels(rect.height), left.pixels(rect.width));
		Rect {
			x: rect.x - left,
			y: rect.y - top,
			width: rect.width + left + right.pixels(rect.width),
			height: rect.height + top + bottom.pixels(rect.height),
		}
	}

	pub(crate) fn widens(&self) -> bool {
		self.sides.iter().any(|side| side.value > 0.0)
	}

	/// As `==`, but an unset margin is 0.
	pub(super) fn measures_like(&self, other: &Self) -> bool {
		self.sides == other.sides && self.problem == other.problem
	}

	pub(super) fn write_options(&self, root: Option<&Node>, options: &JsValue) {
		if let Linked(Some(write)) = self.write {
			write(&self.sides, root, options);
		}
	}

	pub(super) fn outward(&self) -> Self {
		let widening = |side: Side| Side::new(side.value.max(0.0), side.percent);
		Self::of(self.sides.map(widening))
	}

	fn of(sides: [Side; 4]) -> Self {
		Self { sides, write: Linked(Some(native::write)), ..Self::default() }
	}

	fn parse_or_bad(text: &str) -> Self {
		text.parse().unwrap_or_else(Self::bad)
	}

	fn bad(problem: Error) -> Self {
		Self { problem: Some(problem), ..Self::default() }
	}

	fn with_sides(mut self, which: [bool; 4], other: Self) -> Self {
		for ((side, new), wanted) in self.sides.iter_mut().zip(other.sides).zip(which) {
			if wanted {
				*side = new;
			}
		}
		self.problem = self.problem.or(other.problem);
		self.unset &= other.unset;
		self.write = Linked(Some(native::write));
		self
	}
}

impl FromStr for Margin {
	type Err = Error;

	fn from_str(text: &str) -> Result<Self, Error> {
		parse::sides(text).map(Self::of)
	}
}

impl From<i32> for Margin {
	fn from(pixels: i32) -> Self {
		Self::px(pixels)
	}
}

impl From<Option<Margin>> for Margin {
	fn from(margin: Option<Margin>) -> Self {
		margin.unwrap_or_else(Self::unset)
	}
}

from_text!(Margin, Margin::parse_or_bad);
prop_takes!(Margin: &str, String, AttrValue, i32, Option<Margin>);

impl ImplicitClone for Margin {}
