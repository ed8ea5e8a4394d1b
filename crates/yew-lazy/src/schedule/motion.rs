use super::braking::{Sample, stop_px};

/// Scroll events further apart than this belong to different scrolls.
const MAX_PAUSE_MS: f64 = 250.0;
/// A scroll is over when no event has come for three of its frames, and for at least this long.
const MIN_PAUSE_MS: f64 = 80.0;
/// How far back to look for a slowing down. The long one is tried first.
const LONG_HISTORY_MS: f64 = 480.0;
const SHORT_HISTORY_MS: f64 = 200.0;
/// Uneven frames can look like hard braking, or like a long glide. A stop is believed only if it lies as far
/// as the scroll goes in this time, less the error of an estimate, and no further than the scroll has come.
const MIN_BRAKING_MS: f64 = 200.0;
const STOP_ERROR_PX: f64 = 400.0;
/// A reader who goes back further than this has reversed. Less is a lifting finger, a snap or a notch too many.
const REVERSAL_PX: f64 = 150.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Motion {
	/// 1 or -1: the way that it is going or last went. 0 if unknown.
	pub direction: f64,
	/// Likewise the way that the user is reading, which a small step back does not change.
	pub reading_direction: f64,
	pub px_per_ms: f64,
	/// The distance still to go, if it is slowing down.
	pub remaining_px: Option<f64>,
	/// How far this scroll has gone, or the last one went, and in how long.
	pub covered_px: f64,
	pub lasted_ms: f64,
}

impl Motion {
	/// The signed distance that it will have covered after `time_ms`.
	pub(super) fn shift_px(&self, time_ms: f64) -> f64 {
		let steady_px = self.px_per_ms * time_ms;
		self.direction
			* match self.remaining_px {
				// A key or a wheel stops with no warning, so a scroll is trusted to go only as far again.
				None => steady_px.min(self.covered_px),
				Some(remaining_px) if self.stops_within(time_ms) => remaining_px,
				Some(remaining_px) => steady_px - steady_px * steady_px / (4.0 * remaining_px),
			}
	}

	pub(super) fn stops_within(&self, time_ms: f64) -> bool {
		let braking_px = self.px_per_ms * time_ms / 2.0;
		self.px_per_ms == 0.0 || self.remaining_px.is_some_and(|px| px <= braking_px)
	}
}

/// The recent positions of a scroller. A single one is a jump, which has no speed.
#[derive(Default)]
pub(super) struct ScrollHistory {
	samples: Vec<Sample>,
	motion: Motion,
	/// How far it is back from the furthest point of its reading direction.
	retreat_px: f64,
}

impl ScrollHistory {
	pub(super) fn resting_at(position_px: f64) -> Self {
		Self { samples: vec![Sample::new(f64::NEG_INFINITY, position_px)], ..Self::default() }
	}

	/// Notes a position, and returns how long a silence would mean that the scroll is over.
	pub(super) fn record(&mut self, time_ms: f64, position_px: f64) -> f64 {
		let sample = Sample::new(time_ms, position_px);
		if let Some(&last) = self.samples.last() {
			self.step(last, sample);
		}
		let recent = time_ms - LONG_HISTORY_MS..time_ms;
		self.samples.retain(|old| recent.contains(&old.time_ms));
		self.samples.push(sample);

		let frames = (self.samples.len() - 1).min(3);
		let earlier = self.samples.iter().rev().nth(frames).filter(|_| frames > 0);
		let (direction, covered_px) = (self.motion.direction, self.motion.covered_px);
		let px_per_ms = earlier.map_or(0.0, |earlier| earlier.velocity_to(sample).abs());
		let remaining_px = [LONG_HISTORY_MS, SHORT_HISTORY_MS]
			.iter()
			.filter_map(|length_ms| {
				let is_older = |sample: &&Sample| sample.time_ms <= time_ms - length_ms;
				let older = self.samples.iter().filter(is_older).count();
				stop_px(self.samples.get(older..)?, direction)
			})
			.map(|stop_px| (stop_px - position_px) * direction)
			.find(|px| (px_per_ms * MIN_BRAKING_MS - STOP_ERROR_PX..=covered_px).contains(px));
		self.motion.px_per_ms = px_per_ms;
		self.motion.remaining_px = remaining_px.map(|px| px.max(0.0));
		let frame_ms = earlier.map_or(0.0, |earlier| (time_ms - earlier.time_ms) / frames as f64);
		(3.0 * frame_ms).clamp(MIN_PAUSE_MS, MAX_PAUSE_MS)
	}

	fn step(&mut self, from: Sample, to: Sample) {
		let motion = &mut self.motion;
		let (moved_px, elapsed_ms) = (to.position_px - from.position_px, to.time_ms - from.time_ms);
		let reversed = moved_px != 0.0 && moved_px.signum() != motion.direction;
		if reversed {
			motion.direction = moved_px.signum();
			self.samples.clear();
			self.samples.push(from);
		}
		if elapsed_ms > MAX_PAUSE_MS {
			self.samples.clear();
		}
		if reversed || elapsed_ms > MAX_PAUSE_MS {
			(motion.covered_px, motion.lasted_ms) = (0.0, 0.0);
		} else {
			motion.lasted_ms += elapsed_ms;
		}
		motion.covered_px += moved_px.abs();
		self.retreat_px = (self.retreat_px - moved_px * motion.reading_direction).max(0.0);
		if motion.reading_direction == 0.0 || self.retreat_px > REVERSAL_PX {
			(motion.reading_direction, self.retreat_px) = (motion.direction, 0.0);
		}
	}

	pub(super) fn motion(&self, at_rest: bool) -> Motion {
		let mut motion = self.motion;
		if at_rest {
			(motion.px_per_ms, motion.remaining_px) = (0.0, None);
		}
		motion
	}
}
