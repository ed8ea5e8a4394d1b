/// How an element stands at one moment, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sight {
	/// Wholly out of view, which ends a visit.
	Gone,
	/// Still there, but under the threshold, paused, or in a hidden tab.
	Present,
	/// Everything that an exposure needs holds.
	Seen,
}

/// What a sighting led to, with the milliseconds seen in this visit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Step {
	Expose(f64),
	Leave(f64),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Phase {
	/// Waiting for the dwell.
	#[default]
	Armed,
	/// Counted, and not yet gone.
	Counted,
	/// Nothing more will happen.
	Spent,
}

/// Times one element. It counts only on a sighting that confirms the dwell, so a late report
/// that the element has left never makes an exposure.
#[derive(Debug, Default)]
pub(super) struct Dwell {
	phase: Phase,
	/// When the present unbroken run of `Seen` began.
	since: Option<f64>,
	/// The length of this visit's earlier runs.
	earlier: f64,
}

impl Dwell {
	pub(super) fn spent() -> Self {
		Self { phase: Phase::Spent, ..Self::default() }
	}

	pub(super) fn phase(&self) -> Phase {
		self.phase
	}

	/// When the run in progress will have lasted `dwell`, if that would count.
	pub(super) fn due(&self, dwell: f64) -> Option<f64> {
		let since = self.since.filter(|_| self.phase == Phase::Armed)?;
		Some(since + dwell)
	}

	pub(super) fn sample(&mut self, now: f64, sight: Sight, dwell: f64, repeat: bool) -> Option<Step> {
		if sight == Sight::Seen {
			let run = now - *self.since.get_or_insert(now);
			self.due(dwell).filter(|due| now >= *due)?;
			self.phase = Phase::Counted;
			return Some(Step::Expose(self.earlier + run));
		}
		self.earlier += self.since.take().map_or(0.0, |since| now - since);
		if sight == Sight::Present {
			return None;
		}
		let seen = std::mem::take(&mut self.earlier);
		(self.phase == Phase::Counted).then(|| {
			self.phase = if repeat { Phase::Armed } else { Phase::Spent };
			Step::Leave(seen)
		})
	}
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
