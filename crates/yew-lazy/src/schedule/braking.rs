#[derive(Clone, Copy)]
pub(super) struct Sample {
	pub time_ms: f64,
	pub position_px: f64,
}

impl Sample {
	pub(super) fn new(time_ms: f64, position_px: f64) -> Self {
		Self { time_ms, position_px }
	}

	pub(super) fn velocity_to(self, later: Self) -> f64 {
		(later.position_px - self.position_px) / (later.time_ms - self.time_ms)
	}
}

/// Where a scroll that is slowing down will stop.
///
/// At speed `v` and deceleration `a` there is `v²/2a` to go if `a` is constant, and `v²/a` if the
/// speed decays exponentially. The trend of `v/a` tells them apart, and places the easing curves
/// between them: it falls by 1 ms a millisecond in the first case and is level in the second.
pub(super) fn stop_px(samples: &[Sample], direction: f64) -> Option<f64> {
	// In every engine, a position that a script sets in one frame is reported in the next, so a smooth
	// scroll looks rough when frames are uneven. Dating each position a frame earlier undoes that.
	let mut retimed = Vec::new();
	for pair in samples.windows(2) {
		retimed.push(Sample::new(pair[0].time_ms, pair[1].position_px));
	}
	let scripted = roughness(&retimed) < roughness(samples) / 2.0;
	let [a, b, c, d] = quarters(if scripted { &retimed } else { samples })?;
	let speed = |from: Sample, to| from.velocity_to(to) * direction;
	let (early, middle, late) = (speed(a, b), speed(b, c), speed(c, d));
	if !(early > middle && middle > late && late >= 0.0 && late < 0.85 * early) {
		return None;
	}
	let ratio_before = (early + middle) * (c.time_ms - a.time_ms) / (4.0 * (early - middle));
	let ratio = (middle + late) * (d.time_ms - b.time_ms) / (4.0 * (middle - late));
	let trend = ((ratio - ratio_before) / (c.time_ms - b.time_ms)).clamp(-1.0, 0.0);
	Some(c.position_px + direction * (middle + late) / 2.0 * ratio / (1.0 - trend))
}

fn roughness(samples: &[Sample]) -> f64 {
	let change = |run: &[Sample]| run[0].velocity_to(run[1]) - run[1].velocity_to(run[2]);
	samples.windows(3).map(change).map(f64::abs).sum()
}

/// The mean of each quarter of the time, read at even steps so that uneven frames do not skew it.
fn quarters(samples: &[Sample]) -> Option<[Sample; 4]> {
	const STEPS: usize = 4;
	let [first, _, _, .., last] = samples else {
		return None;
	};
	let step_ms = (last.time_ms - first.time_ms) / (4 * STEPS - 1) as f64;
	let position_at = |time_ms: f64| {
		let pair = samples.windows(2).find(|pair| pair[1].time_ms >= time_ms);
		pair.map_or(last.position_px, |pair| {
			pair[0].position_px + pair[0].velocity_to(pair[1]) * (time_ms - pair[0].time_ms)
		})
	};
	let mean = |quarter: usize| {
		let times = (0..STEPS).map(|n| first.time_ms + (quarter * STEPS + n) as f64 * step_ms);
		let time_ms = times.clone().sum::<f64>() / STEPS as f64;
		Sample::new(time_ms, times.map(position_at).sum::<f64>() / STEPS as f64)
	};
	Some([mean(0), mean(1), mean(2), mean(3)])
}
