//! Where is an element, and where will it be? Distances are in screens of whatever clips it.

use std::ops::Range;

use super::motion::Motion;

const TOUCHING_SCREENS: f64 = 0.001;
const NO_BOX_SCREENS: f64 = 1000.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Span {
	pub start_px: f64,
	pub end_px: f64,
}

/// A box: across, then down.
pub(super) type Area = [Span; 2];

/// The viewport, or an element that clips its content.
#[derive(Clone, Copy, Default)]
pub(super) struct Scrollport {
	pub area: Area,
	pub motion: [Motion; 2],
	/// It has just scrolled, so what observers last said may be out of date.
	pub scrolling: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Reach {
	/// Also on both sides, until a reader has gone either way.
	pub forward_screens: f64,
	pub backward_screens: f64,
}

#[derive(Clone, Copy)]
pub(super) struct LookAhead {
	/// When a load that starts now would finish.
	pub lead_ms: f64,
	/// As far as we follow a scroll.
	pub horizon_ms: f64,
	/// Along an axis of so many pixels, with this motion.
	pub reach: fn(f64, &Motion) -> Reach,
}

/// An element's distances from the screen, 0 being on it.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
	pub now_screens: f64,
	pub at_lead_screens: f64,
	pub at_horizon_screens: f64,
	/// The least from the lead to the horizon.
	pub nearest_screens: f64,
	/// How much of `now_screens` lies behind the reader.
	pub behind_screens: f64,
	/// `now_screens` as a multiple of the reach, so up to 1 is within it.
	pub reach_ratio: f64,
	pub stops_by_horizon: bool,
	pub screens_per_ms: f64,
	pub top_px: f64,
	pub left_px: f64,
}

#[derive(Clone, Copy, Default)]
struct Distance {
	screens: f64,
	behind_screens: f64,
	reach_ratio: f64,
}

impl Place {
	/// `scrollports` go from the innermost to the viewport. `reported` is what an observer last said,
	/// which at rest outranks geometry: it knows of clips and positioning that we do not.
	pub(super) fn of(
		area: Option<Area>,
		scrollports: &[Scrollport],
		reported: Option<bool>,
		look_ahead: LookAhead,
	) -> Self {
		let measured = |from, to| match area {
			Some(area) => distance(area, scrollports, from..to, look_ahead),
			None => Distance { screens: NO_BOX_SCREENS, behind_screens: 0.0, reach_ratio: NO_BOX_SCREENS },
		};
		// Observers also count a box that only touches the edge.
		let reported = reported.filter(|_| {
			!scrollports.iter().any(|scrollport| scrollport.scrolling) && measured(0.0, 0.0).screens != TOUCHING_SCREENS
		});
		let between = |from, to| {
			let mut distance = measured(from, to);
			match reported {
				Some(true) => distance = Distance::default(),
				Some(false) => distance.screens = distance.screens.max(TOUCHING_SCREENS),
				None => {}
			}
			distance
		};
		let (lead_ms, horizon_ms) = (look_ahead.lead_ms, look_ahead.horizon_ms);
		let now = between(0.0, 0.0);
		let (mut stops_by_horizon, mut screens_per_ms) = (true, 0.0);
		for Scrollport { area, motion, .. } in scrollports {
			for (view, motion) in area.iter().zip(motion) {
				stops_by_horizon &= motion.stops_within(horizon_ms);
				screens_per_ms = (motion.px_per_ms / view.length_px()).max(screens_per_ms);
			}
		}
		let [across, down] = area.unwrap_or_default();
		Self {
			now_screens: now.screens,
			at_lead_screens: between(lead_ms, lead_ms).screens,
			at_horizon_screens: between(horizon_ms, horizon_ms).screens,
			nearest_screens: between(lead_ms, horizon_ms).screens,
			behind_screens: now.behind_screens,
			reach_ratio: now.reach_ratio,
			stops_by_horizon,
			screens_per_ms,
			top_px: down.start_px,
			left_px: across.start_px,
		}
	}
}

impl Span {
	pub(super) const fn new(start_px: f64, length_px: f64) -> Self {
		let end_px = start_px + length_px;
		Self { start_px, end_px }
	}

	fn length_px(&self) -> f64 {
		(self.end_px - self.start_px).max(1.0)
	}
}

fn distance(mut area: Area, scrollports: &[Scrollport], during_ms: Range<f64>, look_ahead: LookAhead) -> Distance {
	let mut total = Distance::default();
	for scrollport in scrollports {
		for (axis, span) in area.iter_mut().enumerate() {
			let (view, motion) = (&scrollport.area[axis], &scrollport.motion[axis]);
			let first_px = motion.shift_px(during_ms.start);
			let last_px = motion.shift_px(during_ms.end);
			let start = span.start_px - first_px.max(last_px);
			let end = span.end_px - first_px.min(last_px);
			let (gap, side) =
				if start >= view.end_px { (start - view.end_px, 1.0) } else { (view.start_px - end, -1.0) };
			// An empty box on the edge is inside; any other only touches.
			if gap > 0.0 || (gap == 0.0 && end > start) {
				let screens = (gap / view.length_px()).max(TOUCHING_SCREENS);
				let reach = (look_ahead.reach)(view.length_px(), motion);
				total.screens += screens;
				if side * motion.reading_direction < 0.0 {
					total.behind_screens += screens;
					total.reach_ratio += screens / reach.backward_screens;
				} else {
					total.reach_ratio += screens / reach.forward_screens;
				}
				*span = *view;
			} else {
				// The scrollports further out see only the part that this one shows.
				span.start_px = start.max(view.start_px);
				span.end_px = end.min(view.end_px);
			}
		}
	}
	total
}
