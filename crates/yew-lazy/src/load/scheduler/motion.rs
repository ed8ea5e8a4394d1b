//! How fast is a scroller moving along one axis, and where will it stop? Pixels and milliseconds.

/// Scroll events further apart than this belong to different scrolls.
const MAX_PAUSE: f64 = 250.0;
/// A scroll is over when no event has come for three of its frames, and for at least this long.
const MIN_PAUSE: f64 = 80.0;
/// The stretches of history in which to look for a slowing down, longest first.
const STRETCHES: [f64; 2] = [480.0, 200.0];

#[derive(Clone, Copy, Default)]
pub(super) struct Motion {
    /// 1 or -1: the way that it is going or last went. 0 if unknown.
    pub heading: f64,
    pub speed: f64,
    /// The distance still to go, if it is slowing down.
    pub remaining: Option<f64>,
}

impl Motion {
    /// The signed distance that it will have covered after `time`.
    pub(super) fn shift(&self, time: f64) -> f64 {
        let steady = self.speed * time;
        self.heading
            * match self.remaining {
                None => steady,
                Some(remaining) if self.stops_within(time) => remaining,
                Some(remaining) => steady - steady * steady / (4.0 * remaining),
            }
    }

    pub(super) fn stops_within(&self, time: f64) -> bool {
        let reach = self.speed * time / 2.0;
        self.speed == 0.0 || self.remaining.is_some_and(|remaining| remaining <= reach)
    }
}

#[derive(Clone, Copy)]
struct Sample {
    time: f64,
    position: f64,
}

impl Sample {
    fn velocity_to(self, later: Self) -> f64 {
        (later.position - self.position) / (later.time - self.time)
    }
}

/// The recent positions of a scroller. A single one is a jump, which has no speed.
#[derive(Default)]
pub(super) struct Track {
    samples: Vec<Sample>,
    motion: Motion,
}

impl Track {
    /// Notes a position, and returns how long a silence would mean that the scroll is over.
    pub(super) fn record(&mut self, time: f64, position: f64) -> f64 {
        let mut heading = self.motion.heading;
        if let Some(&last) = self.samples.last() {
            if position != last.position {
                heading = (position - last.position).signum();
            }
            if time - last.time > MAX_PAUSE {
                self.samples.clear();
            } else if heading != self.motion.heading {
                self.samples.retain(|sample| sample.time >= last.time);
            }
        }
        let recent = time - STRETCHES[0]..time;
        self.samples.retain(|sample| recent.contains(&sample.time));
        let sample = Sample { time, position };
        self.samples.push(sample);

        let frames = (self.samples.len() - 1).min(3);
        let earlier = self.samples.iter().rev().nth(frames).filter(|_| frames > 0);
        let stop = STRETCHES.iter().find_map(|stretch| {
            let older = self.samples.iter().filter(|s| s.time <= time - stretch);
            stop(self.samples.get(older.count()..)?, heading)
        });
        self.motion = Motion {
            heading,
            speed: earlier.map_or(0.0, |earlier| earlier.velocity_to(sample).abs()),
            remaining: stop.map(|stop| ((stop - position) * heading).max(0.0)),
        };
        let frame = earlier.map_or(0.0, |earlier| (time - earlier.time) / frames as f64);
        (3.0 * frame).clamp(MIN_PAUSE, MAX_PAUSE)
    }

    pub(super) fn motion(&self, at_rest: bool) -> Motion {
        if at_rest {
            Motion {
                heading: self.motion.heading,
                ..Motion::default()
            }
        } else {
            self.motion
        }
    }
}

/// Where a scroll that is slowing down will stop.
///
/// At speed `v` and deceleration `a` there is `v²/2a` to go if `a` is constant, and `v²/a` if the
/// speed decays exponentially. The trend of `v/a` tells them apart, and places the easing curves
/// between them: it falls by 1 ms a millisecond in the first case and is level in the second.
fn stop(samples: &[Sample], heading: f64) -> Option<f64> {
    // Averaging four runs of samples smooths out uneven frames.
    let run = (samples.len() / 4).max(1);
    let mut means = samples.rchunks_exact(run).map(|chunk| Sample {
        time: chunk.iter().map(|s| s.time).sum::<f64>() / run as f64,
        position: chunk.iter().map(|s| s.position).sum::<f64>() / run as f64,
    });
    let (d, c, b, a) = (means.next()?, means.next()?, means.next()?, means.next()?);
    let [early, middle, late] = [(a, b), (b, c), (c, d)].map(|(p, q)| p.velocity_to(q) * heading);
    if !(early > middle && middle > late && late >= 0.0 && late < 0.85 * early) {
        return None;
    }
    let ratio_before = (early + middle) * (c.time - a.time) / (4.0 * (early - middle));
    let ratio = (middle + late) * (d.time - b.time) / (4.0 * (middle - late));
    let trend = ((ratio - ratio_before) / (c.time - b.time)).clamp(-1.0, 0.0);
    Some(c.position + heading * (middle + late) / 2.0 * ratio / (1.0 - trend))
}
