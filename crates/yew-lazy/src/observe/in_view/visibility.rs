use std::fmt;

use web_sys::Element;

use super::{Edges, ScrollDirection, edges};
use crate::observe::Entry;

/// Whether an element is in view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ViewState {
	/// Not yet decided: on a server, before the first measurement, or during a first delay.
	#[default]
	Unknown,
	/// In view.
	In,
	/// Out of view, or gone from the page.
	Out,
}

impl ViewState {
	/// The value of `data-visibility`: `unknown`, `in` or `out`.
	pub fn as_str(self) -> &'static str {
		match self {
			Self::Unknown => "unknown",
			Self::In => "in",
			Self::Out => "out",
		}
	}
}

impl fmt::Display for ViewState {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.pad(self.as_str())
	}
}

/// What was last reported about an element.
///
/// Reports come only when the element crosses a threshold, the edge, or into or out of full view.
/// Between them the ratio and the edges are those of the last report.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visibility {
	pub(super) state: ViewState,
	pub(super) initial: bool,
	pub(super) entry: Option<Entry>,
	pub(super) previous: Option<Entry>,
}

impl Visibility {
	/// Whether the element is in view; the `initial` option while that is unknown.
	pub fn in_view(&self) -> bool {
		match self.state {
			ViewState::Unknown => self.initial,
			state => state == ViewState::In,
		}
	}

	/// In, out or not yet known.
	pub fn state(&self) -> ViewState {
		self.state
	}

	/// Whether the element is in view and at least 99% of it shows.
	pub fn fully_in_view(&self) -> bool {
		self.state == ViewState::In && self.entry().is_some_and(|entry| entry.reaches(1.0))
	}

	/// The share of the element that showed, from 0 to 1.
	pub fn ratio(&self) -> f64 {
		self.entry().map_or(0.0, Entry::ratio)
	}

	/// The edges that the element stuck out of, or lay beyond.
	pub fn edges(&self) -> Edges {
		self.entry().map(edges::of).unwrap_or_default()
	}

	/// The way that the user was scrolling. The first report has none.
	pub fn direction(&self) -> Option<ScrollDirection> {
		edges::direction(self.previous.as_ref()?, self.entry()?)
	}

	/// The last measurement.
	pub fn entry(&self) -> Option<&Entry> {
		self.entry.as_ref()
	}

	/// The element that was last measured.
	pub fn element(&self) -> Option<Element> {
		self.entry()?.element()
	}

	pub(super) fn changes(&self, other: &Self) -> u8 {
		let amount = |it: &Self| it.entry().map(|it| (it.is_intersecting(), it.ratio()));
		let state = self.state != other.state;
		let bit = |facet: Facet, changed: bool| if changed { facet as u8 } else { 0 };
		bit(Facet::InView, self.in_view() != other.in_view())
			| bit(Facet::State, state)
			| bit(Facet::Fully, self.fully_in_view() != other.fully_in_view())
			| bit(Facet::Report, state || amount(self) != amount(other))
	}
}

/// A part of a [`Visibility`] that a component can depend on.
#[derive(Clone, Copy)]
pub(crate) enum Facet {
	InView = 1,
	State = 2,
	Fully = 4,
	Report = 8,
}
