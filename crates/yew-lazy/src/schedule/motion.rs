//! How fast is a scroller moving along one axis, and where will it stop? Pixels and milliseconds.

use super::braking::{Sample, stop};

/// Scroll events further apart than this belong to different scrolls.
const MAX_PAUSE_MS: f64 = 250.0;
/// A scroll is over when no event has come for three of its frames, and for at least this long.
const MIN_PAUSE_MS: f64 = 80.0;
/// The stretches of history in which to look for a slowing down. The long one is tried first.
const LONG_STRETCH_MS: f64 = 480.0;
const SHORT_STRETCH_MS: f64 = 200.0;
/// Uneven frames can look like hard braking. A stop is believed only if it lies as far as the scroll
/// goes in this time, less the error that an estimate may have.
const MIN_BRAKING_MS: f64 = 200.0;
const STOP_ERROR_PX: f64 = 400.0;
/// A reader who goes back further than this has turned. Less is a lifting finger, a snap or a notch too many.
const TURN_PX: f64 = 150.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Motion {
    /// 1 or -1: the way that it is going or last went. 0 if unknown.
    pub heading: f64,
    /// Likewise the way that the reader is going, which a small step back does not change.
    pub course: f64,
    pub px_per_ms: f64,
    /// The distance still to go, if it is slowing down.
    pub remaining_px: Option<f64>,
    /// How far this scroll has gone, or the last one went, and in how long.
    pub covered_px: f64,
    pub lasted_ms: f64,
}

impl Motion {
    /// The signed distance that it will have covered after `time`.
    pub(super) fn shift(&self, time: f64) -> f64 {
        let steady = self.px_per_ms * time;
        self.heading
            * match self.remaining_px {
                // A key or a wheel stops with no warning, so a scroll is trusted to go only as far again.
                None => steady.min(self.covered_px),
                Some(remaining) if self.stops_within(time) => remaining,
                Some(remaining) => steady - steady * steady / (4.0 * remaining),
            }
    }

    pub(super) fn stops_within(&self, time: f64) -> bool {
        let braking = self.px_per_ms * time / 2.0;
        self.px_per_ms == 0.0
            || self
                .remaining_px
                .is_some_and(|remaining| remaining <= braking)
    }
}

/// The recent positions of a scroller. A single one is a jump, which has no speed.
#[derive(Default)]
pub(super) struct Track {
    samples: Vec<Sample>,
    motion: Motion,
    /// How far it is back from the furthest point of its course.
    retreat_px: f64,
}

impl Track {
    /// One that has stood at `position` for long.
    pub(super) fn resting_at(position: f64) -> Self {
        let time = f64::NEG_INFINITY;
        Self {
            samples: vec![Sample { time, position }],
            ..Self::default()
        }
    }

    /// Notes a position, and returns how long a silence would mean that the scroll is over.
    pub(super) fn record(&mut self, time: f64, position: f64) -> f64 {
        let sample = Sample { time, position };
        if let Some(&last) = self.samples.last() {
            self.step(last, sample);
        }
        let recent = time - LONG_STRETCH_MS..time;
        self.samples.retain(|sample| recent.contains(&sample.time));
        self.samples.push(sample);

        let frames = (self.samples.len() - 1).min(3);
        let earlier = self.samples.iter().rev().nth(frames).filter(|_| frames > 0);
        let heading = self.motion.heading;
        let px_per_ms = earlier.map_or(0.0, |earlier| earlier.velocity_to(sample).abs());
        let remaining_px = [LONG_STRETCH_MS, SHORT_STRETCH_MS]
            .iter()
            .filter_map(|stretch| {
                let older = self.samples.iter().filter(|s| s.time <= time - stretch);
                stop(self.samples.get(older.count()..)?, heading)
            })
            .map(|stop| (stop - position) * heading)
            .find(|px| px + STOP_ERROR_PX >= px_per_ms * MIN_BRAKING_MS);
        self.motion.px_per_ms = px_per_ms;
        self.motion.remaining_px = remaining_px.map(|px| px.max(0.0));
        let frame = earlier.map_or(0.0, |earlier| (time - earlier.time) / frames as f64);
        (3.0 * frame).clamp(MIN_PAUSE_MS, MAX_PAUSE_MS)
    }

    /// Follows the heading and the course, and begins a new scroll after a pause or a turn.
    fn step(&mut self, from: Sample, to: Sample) {
        let motion = &mut self.motion;
        let (moved, elapsed) = (to.position - from.position, to.time - from.time);
        let turned = moved != 0.0 && moved.signum() != motion.heading;
        if turned {
            motion.heading = moved.signum();
            self.samples.retain(|sample| sample.time >= from.time);
        }
        if elapsed > MAX_PAUSE_MS {
            self.samples.clear();
        }
        if turned || elapsed > MAX_PAUSE_MS {
            (motion.covered_px, motion.lasted_ms) = (0.0, 0.0);
        } else {
            motion.lasted_ms += elapsed;
        }
        motion.covered_px += moved.abs();
        self.retreat_px = (self.retreat_px - moved * motion.course).max(0.0);
        if motion.course == 0.0 || self.retreat_px > TURN_PX {
            (motion.course, self.retreat_px) = (motion.heading, 0.0);
        }
    }

    pub(super) fn motion(&self, at_rest: bool) -> Motion {
        if at_rest {
            Motion {
                px_per_ms: 0.0,
                remaining_px: None,
                ..self.motion
            }
        } else {
            self.motion
        }
    }
}
