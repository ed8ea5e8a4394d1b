//! A page of pictures, a scroll and a shared network, a millisecond at a time.

use std::collections::BTreeMap;
use std::ops::Range;

use super::super::ZONE_PERCENT;
use super::super::motion::ScrollHistory;
use super::*;

const PICTURES: usize = 1000;
/// How far ahead Chromium starts an `<img loading="lazy">`. It never cancels one.
const NATIVE_REACH_PX: f64 = 1250.0;

/// Lines of pictures, one after another along the axis that scrolls.
#[derive(Clone, Copy, Debug, Default)]
pub struct Layout {
	/// 0 across, 1 down.
	axis: usize,
	in_a_line: usize,
	line_px: f64,
}

pub const GRID: Layout = Layout { axis: 1, in_a_line: 4, line_px: 240.0 };
pub const COLUMN: Layout = Layout { axis: 1, in_a_line: 1, line_px: 450.0 };
pub const SIDEWAYS: Layout = Layout { axis: 0, in_a_line: 2, line_px: 320.0 };

#[derive(Clone, Copy, Debug, Default)]
pub struct Setup {
	pub layout: Layout,
	pub megabits: f64,
	pub latency_ms: f64,
	/// Pictures weigh from 12 to 100 kB, and not all 40.
	pub mixed: bool,
	/// The browser's own lazy loading takes the scheduler's place.
	pub native: bool,
}

#[derive(Debug, Default)]
pub struct Outcome {
	/// Milliseconds from the end of the scroll until the screen is loaded.
	pub wait: f64,
	/// The share of the screen that was blank during the scroll.
	pub blank: f64,
	/// That share summed over time, the wait included.
	pub blank_ms: f64,
	pub kilobytes: f64,
	pub requests: usize,
	/// The requests for a picture that had been requested before.
	pub repeated: usize,
}

#[derive(Default)]
pub struct Simulation {
	pub save_data: bool,
	setup: Setup,
	queue: Queue<usize>,
	now: f64,
	offset: f64,
	history: ScrollHistory,
	rests_at_ms: Option<f64>,
	tickets: BTreeMap<usize, usize>,
	/// When each response's first byte is due, and how many are left.
	transfers: BTreeMap<usize, (f64, f64)>,
	requested: Vec<bool>,
	loaded: Vec<bool>,
	outcome: Outcome,
}

impl Simulation {
	/// A page that has been opened and left to settle, and what that took.
	pub fn open(setup: Setup) -> (Self, Outcome) {
		let mut page = Self {
			setup,
			history: ScrollHistory::resting_at(0.0),
			requested: vec![false; PICTURES],
			loaded: vec![false; PICTURES],
			..Self::default()
		};
		let outcome = page.scroll(0.0, |_| 0.0);
		(page, outcome)
	}

	/// Scrolls on by `path(0)` through `path(1)` over `duration`, then runs until the network is quiet.
	pub fn scroll(&mut self, duration: f64, path: impl Fn(f64) -> f64) -> Outcome {
		let (from, mut wait) = (self.offset, None);
		for tick in 0.. {
			let time = f64::from(tick);
			self.now += 1.0;
			// Every seventh frame is dropped.
			if tick % 16 == 0 && tick % 112 != 96 {
				self.frame(from + path((time / duration).min(1.0)).round());
			}
			self.transfer();
			self.decide();
			let blank = self.blank();
			self.outcome.blank_ms += blank;
			if time < duration {
				self.outcome.blank += blank / duration;
			} else if blank == 0.0 && self.offset == from + path(1.0).round() {
				wait.get_or_insert(time - duration);
				if self.transfers.is_empty() && self.rests_at_ms.is_none() {
					break;
				}
			}
			assert!(time < duration + 300_000.0, "the page never settled");
		}
		let timer = self.queue.wake_at_ms();
		assert_eq!(timer, None, "a settled page keeps no timer");
		self.now += 1000.0;
		Outcome { wait: wait.unwrap(), ..std::mem::take(&mut self.outcome) }
	}

	fn screen_px(&self) -> f64 {
		SCREEN[self.setup.layout.axis].end_px
	}

	fn within(&self, margin: f64) -> Range<usize> {
		let (in_a_line, line_px) = (self.setup.layout.in_a_line, self.setup.layout.line_px);
		let first = ((self.offset - margin) / line_px).floor() as usize;
		let last = ((self.offset + self.screen_px() + margin) / line_px).ceil() as usize;
		first * in_a_line..(last * in_a_line).min(PICTURES)
	}

	fn blank(&self) -> f64 {
		let (layout, screen) = (self.setup.layout, self.screen_px());
		let shown = |n| {
			let span = layout.area(n, self.offset)[layout.axis];
			(span.end_px.min(screen) - span.start_px.max(0.0)) / screen / layout.in_a_line as f64
		};
		let missing = self.within(0.0).filter(|&n| !self.loaded[n]);
		missing.map(shown).sum()
	}

	fn frame(&mut self, offset: f64) {
		if offset != self.offset {
			self.offset = offset;
			self.rests_at_ms = Some(self.now + self.history.record(self.now, offset));
			self.queue.scrolled();
		}
		if self.setup.native {
			for picture in self.within(NATIVE_REACH_PX) {
				if !self.requested[picture] {
					self.request(picture);
				}
			}
			return;
		}
		let zone = self.within(self.screen_px() * f64::from(ZONE_PERCENT) / 100.0);
		self.tickets.retain(|picture, &mut id| {
			if !zone.contains(picture) {
				self.queue.remove(id, self.now);
				self.transfers.remove(picture);
			}
			zone.contains(picture)
		});
		for picture in zone.filter(|&picture| !self.loaded[picture]) {
			self.tickets.entry(picture).or_insert_with(|| {
				let constraints = constraints(Claim::Adaptive, &ConcurrencyLimit::default());
				self.queue.insert(picture, constraints, self.now)
			});
		}
	}

	fn request(&mut self, picture: usize) {
		let bytes = match self.setup.mixed {
			true => 12_000.0 + (picture * 37 % 89) as f64 * 1000.0,
			false => 40_000.0,
		};
		self.transfers.insert(picture, (self.now + self.setup.latency_ms, bytes));
		self.outcome.requests += 1;
		self.outcome.repeated += usize::from(self.requested[picture]);
		self.requested[picture] = true;
	}

	fn transfer(&mut self) {
		let flowing = self.transfers.values().filter(|(due, _)| *due <= self.now);
		let share = self.setup.megabits * 125.0 / flowing.count().max(1) as f64;
		self.transfers.retain(|picture, (due, left)| {
			if *due <= self.now {
				self.outcome.kilobytes += share.min(*left) / 1000.0;
				*left -= share;
			}
			self.loaded[*picture] = *left <= 0.0;
			if *left <= 0.0
				&& let Some(id) = self.tickets.remove(picture)
			{
				self.queue.stop(id, self.now, true);
				self.queue.remove(id, self.now);
			}
			*left > 0.0
		});
	}

	fn decide(&mut self) {
		if self.rests_at_ms.take_if(|at| *at <= self.now).is_some() {
			self.queue.request_full_measurement();
		}
		let (layout, offset) = (self.setup.layout, self.offset);
		let mut screen = still(SCREEN);
		screen.scrolling = self.rests_at_ms.is_some();
		screen.motion[layout.axis] = self.history.motion(!screen.scrolling);
		self.queue.plan(self.now, self.save_data, |&mut n, look_ahead| {
			Place::of(Some(layout.area(n, offset)), &[screen], None, look_ahead)
		});
		let (started, aborted) = drain(&mut self.queue, self.now);
		self.transfers.retain(|n, _| !aborted.contains(n));
		for picture in started {
			self.request(picture);
		}
	}
}

impl Layout {
	fn area(self, picture: usize, offset: f64) -> Area {
		let along = (picture / self.in_a_line) as f64 * self.line_px - offset;
		let breadth = SCREEN[1 - self.axis].end_px / self.in_a_line as f64;
		let aside = (picture % self.in_a_line) as f64 * breadth;
		match self.axis {
			0 => area(along, aside, self.line_px, breadth),
			_ => area(aside, along, breadth, self.line_px),
		}
	}
}
