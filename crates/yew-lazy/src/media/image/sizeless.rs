//! Pictures that take no room until they load.
//!
//! A long run of them lies in one spot, so all of it seems near. They load in rounds, a few at a time, and each round
//! pushes the rest away before the next is chosen.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use web_sys::HtmlImageElement;

use super::waiting::declared_size;
use crate::clock::{Timer, next_frame};
use crate::schedule::ConcurrencyLimit;
use crate::weak;

/// A lower box is a spacer or a line of alt text, and says nothing of the picture's height.
const LOWEST_BOX_PX: u32 = 50;
/// A screenful of photos.
const SMALLEST_ROUND: usize = 4;
/// A screenful of icons. Rounds grow towards it by doubling, since a photo may follow any icon.
const LARGEST_ROUND: usize = 64;
/// The height that one round should add to the page.
const ROUND_HEIGHT_PX: usize = 1000;
/// A round that brings nothing for this long grows, so that requests which hang hold no others back.
const STALL: Duration = Duration::from_secs(1);

#[derive(Default)]
pub(crate) struct SizelessRun {
	limit: ConcurrencyLimit,
	/// How many may load at once. It is 0 until the first asks.
	round: Cell<usize>,
	/// The tallest that has arrived in this round, while the next round waits for the layout.
	tallest_px: Cell<Option<usize>>,
	stall: Cell<Option<Timer>>,
}

impl SizelessRun {
	fn begin_round(self: &Rc<Self>, round: usize) {
		self.round.set(round);
		self.limit.set_limit(Some(round));
		self.watch_for_stall();
	}

	fn watch_for_stall(self: &Rc<Self>) {
		let grow = weak::callback(Rc::downgrade(self), |run| {
			run.stall.take();
			if run.limit.is_full() {
				run.begin_round(run.round.get() + SMALLEST_ROUND);
			}
		});
		let timer = self.stall.take().unwrap_or_else(|| Timer::after(STALL, grow));
		self.stall.set(Some(timer));
	}

	fn end_round(self: &Rc<Self>, height_px: usize) {
		let before = self.tallest_px.get();
		self.tallest_px.set(before.max(Some(height_px)));
		if before.is_some() {
			return;
		}
		self.limit.close();
		self.stall.take();
		let next = weak::callback(Rc::downgrade(self), |run| {
			let fitting = ROUND_HEIGHT_PX / run.tallest_px.take().unwrap_or(0).max(1);
			let round = fitting.min(2 * run.round.get());
			run.begin_round(round.clamp(SMALLEST_ROUND, LARGEST_ROUND));
		});
		// Observers report on a frame after it, so only the second finds them up to date.
		next_frame(move || next_frame(next));
	}
}

pub(crate) struct RunMember {
	run: Rc<SizelessRun>,
	/// `None` until it is near, since finding out takes a layout.
	sizeless: Cell<Option<bool>>,
	open: Cell<bool>,
}

impl RunMember {
	pub(crate) fn of(run: Rc<SizelessRun>) -> Self {
		Self { run, sizeless: Cell::new(None), open: Cell::new(false) }
	}

	pub(super) fn is_sizeless(&self) -> bool {
		self.sizeless.get() == Some(true)
	}

	pub(super) fn limit(&self, image: &HtmlImageElement, outer: ConcurrencyLimit) -> ConcurrencyLimit {
		let measure = || declared_size(image).is_none() && image.height() < LOWEST_BOX_PX;
		self.sizeless.update(|known| known.or_else(|| Some(measure())));
		if !self.is_sizeless() {
			return outer;
		}
		if self.run.round.get() == 0 {
			self.run.round.set(SMALLEST_ROUND);
			self.run.limit.replace_max(Some(SMALLEST_ROUND));
		}
		if self.run.tallest_px.get().is_none() {
			self.run.watch_for_stall();
		}
		self.run.limit.within(outer)
	}

	pub(super) fn begin(&self) {
		self.open.set(self.is_sizeless());
	}

	/// `height_px` is that of the picture, or 0 if there is none.
	pub(super) fn end(&self, height_px: u32) {
		if self.open.take() {
			self.run.end_round(height_px as usize);
		}
	}
}

impl PartialEq for RunMember {
	fn eq(&self, other: &Self) -> bool {
		std::ptr::eq(self, other)
	}
}

impl Drop for RunMember {
	fn drop(&mut self) {
		self.end(0);
	}
}
