//! Where will a scroll stop, going by its recent positions? Pixels and milliseconds.

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub time: f64,
    pub position: f64,
}

impl Sample {
    pub(super) fn velocity_to(self, later: Self) -> f64 {
        (later.position - self.position) / (later.time - self.time)
    }
}

/// Where a scroll that is slowing down will stop.
///
/// At speed `v` and deceleration `a` there is `v²/2a` to go if `a` is constant, and `v²/a` if the
/// speed decays exponentially. The trend of `v/a` tells them apart, and places the easing curves
/// between them: it falls by 1 ms a millisecond in the first case and is level in the second.
pub(super) fn stop(samples: &[Sample], heading: f64) -> Option<f64> {
    let [a, b, c, d] = quarters(&retimed(samples))?;
    let [early, middle, late] = [(a, b), (b, c), (c, d)].map(|(p, q)| p.velocity_to(q) * heading);
    if !(early > middle && middle > late && late >= 0.0 && late < 0.85 * early) {
        return None;
    }
    let ratio_before = (early + middle) * (c.time - a.time) / (4.0 * (early - middle));
    let ratio = (middle + late) * (d.time - b.time) / (4.0 * (middle - late));
    let trend = ((ratio - ratio_before) / (c.time - b.time)).clamp(-1.0, 0.0);
    Some(c.position + heading * (middle + late) / 2.0 * ratio / (1.0 - trend))
}

/// A position that a script sets in one frame is heard of in the next, which makes a smooth scroll look
/// rough when frames are uneven. This dates each position a frame earlier, if that is the smoother reading.
fn retimed(samples: &[Sample]) -> Vec<Sample> {
    let pairs = samples.iter().zip(samples.iter().skip(1));
    let earlier: Vec<Sample> = pairs
        .map(|(&Sample { time, .. }, &sample)| Sample { time, ..sample })
        .collect();
    match roughness(&earlier) < roughness(samples) / 2.0 {
        true => earlier,
        false => samples.to_vec(),
    }
}

/// The sum of all changes of velocity.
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
    let step_ms = (last.time - first.time) / (4 * STEPS - 1) as f64;
    let position_at = |time: f64| {
        let pair = samples.windows(2).find(|pair| pair[1].time >= time);
        pair.map_or(last.position, |pair| {
            pair[0].position + pair[0].velocity_to(pair[1]) * (time - pair[0].time)
        })
    };
    Some([0, 1, 2, 3].map(|quarter| {
        let times = (0..STEPS).map(|n| first.time + (quarter * STEPS + n) as f64 * step_ms);
        Sample {
            time: times.clone().sum::<f64>() / STEPS as f64,
            position: times.map(position_at).sum::<f64>() / STEPS as f64,
        }
    }))
}
