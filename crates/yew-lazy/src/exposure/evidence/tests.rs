//! The evidence and the dwell clock together, in a page that scrolls, shifts and blocks, under each detector.

use seeded::*;

use super::*;
use crate::exposure::dwell::{Dwell, Step};

const TICK_MS: usize = 10;
const FRAME_TICKS: usize = 2;
const POLL_TICKS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Detector {
	Observer,
	Throttle(usize),
	Debounce(usize),
}

/// How the element comes to its next place.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Move {
	/// The user sees it at once, and the page learns of it in its next frame.
	Scroll,
	/// The layout changes, with a mutation.
	Shift,
	/// The layout changes, and nothing says so.
	SilentShift,
}

#[derive(Clone, Copy, Debug)]
struct Span {
	sight: Sight,
	by: Move,
	ticks: usize,
	blocked_ticks: usize,
}

/// A browser and a tracker, wired as `tracker/measure.rs` wires them.
struct Page {
	detector: Detector,
	dwell_ms: f64,
	now: usize,
	evidence: Evidence,
	dwell: Dwell,
	/// Where the main thread takes the element to be.
	layout: Sight,
	/// What the detector last reported, since it was last asked.
	reported: Option<Sight>,
	in_flight: Option<Sight>,
	measure_at: Option<usize>,
	poll_at: Option<usize>,
	wants_frame: bool,
	on_screen: bool,
	/// When each exposure came.
	exposures: Vec<usize>,
	/// The tick of each frame and poll that showed the element short of its threshold.
	seen_away: Vec<usize>,
}

impl Page {
	fn times(&self) -> (f64, Option<f64>) {
		((self.now * TICK_MS) as f64, self.dwell.due(self.dwell_ms))
	}

	fn look(&mut self, occasion: Occasion) {
		let ((now, due), layout) = (self.times(), Some(self.layout));
		let layout = layout.filter(|_| self.detector != Detector::Observer);
		let verdict = self.evidence.look(now, due, occasion, Sight::Seen, layout);
		self.act(verdict);
	}

	fn deliver(&mut self, place: Sight) {
		let (now, due) = self.times();
		self.on_screen = place != Sight::Gone;
		let condition = if self.on_screen { Sight::Seen } else { Sight::Gone };
		let verdict = self.evidence.report(now, due, place, condition);
		self.act(verdict);
	}

	fn act(&mut self, verdict: Verdict) {
		self.wants_frame |= verdict.needs_frame;
		if verdict.needs_entry {
			// An entry that is already on its way still arrives.
			(self.reported, self.measure_at) = (None, Some(self.now + 1));
		}
		let Some(sight) = verdict.sight else { return };
		let step = self.dwell.sample(self.times().0, sight, self.dwell_ms, true);
		self.exposures.extend(matches!(step, Some(Step::Expose(_))).then_some(self.now));
		let due = self.times().1.map(|due| due as usize / TICK_MS);
		self.poll_at = due.map(|due| due.min(self.now + POLL_TICKS));
	}

	fn measure(&mut self) -> Option<Sight> {
		(self.reported.replace(self.layout) != Some(self.layout)).then_some(self.layout)
	}

	fn frame(&mut self, scrolled_to: Option<Sight>) {
		if let Some(sight) = scrolled_to {
			self.layout = sight;
			match self.detector {
				Detector::Observer => {}
				Detector::Throttle(wait) => drop(self.measure_at.get_or_insert(self.now + wait)),
				Detector::Debounce(wait) if self.reported.is_some() => self.measure_at = Some(self.now + wait),
				Detector::Debounce(_) => {}
			}
			if self.on_screen && self.detector != Detector::Observer {
				self.look(Occasion::Task);
			}
		}
		if std::mem::take(&mut self.wants_frame) && self.on_screen {
			self.look(Occasion::Frame);
		}
		if self.detector == Detector::Observer {
			self.in_flight = self.measure();
		}
	}

	/// Timers come before entries, and both before the frame, which is the worst order.
	fn tasks(&mut self) {
		let now = self.now;
		if self.poll_at.take_if(|at| *at <= now).is_some() {
			if self.layout != Sight::Seen && self.detector != Detector::Observer {
				self.seen_away.push(now);
			}
			self.look(Occasion::Task);
		}
		let measures = self.detector != Detector::Observer && self.measure_at.take_if(|at| *at <= now).is_some();
		let entry = if measures { self.measure() } else { self.in_flight.take() };
		entry.into_iter().for_each(|place| self.deliver(place));
	}
}

/// Gives the page, and for each tick what the user saw and whether the page was blocked.
fn run(spans: &[Span], detector: Detector, dwell_ticks: usize) -> (Page, Vec<(Sight, bool)>) {
	let mut page = Page {
		detector,
		dwell_ms: (dwell_ticks * TICK_MS) as f64,
		now: 0,
		evidence: Evidence::default(),
		dwell: Dwell::default(),
		layout: Sight::Gone,
		reported: None,
		in_flight: None,
		measure_at: Some(0),
		poll_at: None,
		wants_frame: false,
		on_screen: false,
		exposures: Vec::new(),
		seen_away: Vec::new(),
	};
	let (mut truth, mut scrolled_to) = (Vec::new(), None);
	for span in spans {
		if span.by == Move::Scroll || scrolled_to.is_some() {
			scrolled_to = Some(span.sight);
		} else {
			page.layout = span.sight;
			page.wants_frame |= span.by == Move::Shift;
		}
		let is_announced = span.by != Move::SilentShift || detector == Detector::Observer;
		for tick in 0..span.ticks {
			let is_blocked = tick < span.blocked_ticks;
			page.now = truth.len();
			truth.push((span.sight, is_blocked));
			if is_blocked {
				continue;
			}
			page.tasks();
			if page.now.is_multiple_of(FRAME_TICKS) {
				page.frame(scrolled_to.take());
				page.seen_away.extend((is_announced && span.sight != Sight::Seen).then_some(page.now));
			}
		}
	}
	(page, truth)
}

fn span() -> impl Strategy<Value = Span> {
	let sight = prop_oneof![Just(Sight::Gone), Just(Sight::Present), Just(Sight::Seen), Just(Sight::Seen)];
	let by = prop_oneof![Just(Move::Scroll), Just(Move::Shift), Just(Move::SilentShift)];
	let ticks = prop_oneof![1..8usize, 1..90usize];
	let blocked = prop_oneof![Just(0), Just(0), 0..8usize, 0..90usize];
	(sight, by, ticks, blocked).prop_map(|(sight, by, ticks, blocked_ticks)| Span { sight, by, ticks, blocked_ticks })
}

fn detector() -> impl Strategy<Value = Detector> {
	prop_oneof![
		Just(Detector::Observer),
		(1..30usize).prop_map(Detector::Throttle),
		(1..200usize).prop_map(Detector::Debounce),
	]
}

proptest! {
	#![proptest_config(seeded_cases(2, 2000))]

	#[test]
	fn nothing_counts_that_was_not_seen(
		spans in prop::collection::vec(span(), 0..20),
		detector in detector(),
		dwell in 1..100usize,
	) {
		let (page, truth) = run(&spans, detector, dwell);
		for &at in &page.exposures {
			// The last frame before the exposure confirmed it, and the whole dwell lies before that.
			let is_frame = |tick: &usize| tick.is_multiple_of(FRAME_TICKS) && !truth[*tick].1;
			let confirmed = (0..at).rev().find(is_frame).unwrap();
			prop_assert!(confirmed >= dwell);
			prop_assert!(truth[confirmed..=at].iter().any(|(sight, _)| *sight == Sight::Seen));
			let during = confirmed - dwell..=confirmed;
			prop_assert!(!page.seen_away.iter().any(|tick| during.contains(tick)), "{at}: {:?}", page.seen_away);
			let mut blocks = truth[during].chunk_by(|one, next| one.1 == next.1);
			prop_assert!(blocks.all(|run| !run[0].1 || (run.len() * TICK_MS) as f64 <= MAX_BLIND_MS));
		}
	}

	#[test]
	fn what_is_scrolled_to_and_stays_counts_whatever_came_before(
		mut spans in prop::collection::vec(span(), 0..20),
		detector in detector(),
		dwell in 0..100usize,
	) {
		let stay = |sight, ticks| Span { sight, by: Move::Scroll, ticks, blocked_ticks: 0 };
		spans.extend([stay(Sight::Gone, 210), stay(Sight::Seen, 210 + dwell)]);
		let (page, truth) = run(&spans, detector, dwell);
		let start = truth.len() - 210 - dwell;
		let last: Vec<_> = page.exposures.iter().filter(|at| **at >= start).collect();
		prop_assert!(matches!(last[..], [at] if *at >= start + dwell), "{last:?} after {start}");
	}
}
