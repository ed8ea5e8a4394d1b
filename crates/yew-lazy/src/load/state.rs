use std::fmt;

/// How far a load has come. The element carries it as its `data-lazy` attribute.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LoadState {
	/// Waiting for its trigger, its stage or its turn.
	#[default]
	Idle,
	/// Being fetched, or between two attempts.
	Loading,
	/// The content has arrived.
	Loaded,
	/// Every source and every retry has failed.
	Error,
}

impl LoadState {
	/// The value of `data-lazy`: `idle`, `loading`, `loaded` or `error`.
	pub fn as_str(self) -> &'static str {
		match self {
			Self::Idle => "idle",
			Self::Loading => "loading",
			Self::Loaded => "loaded",
			Self::Error => "error",
		}
	}

	/// Whether the load has ended, well or badly.
	pub fn is_settled(self) -> bool {
		matches!(self, Self::Loaded | Self::Error)
	}
}

impl fmt::Display for LoadState {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.pad(self.as_str())
	}
}

/// Counts of the mounted loads under a provider, or on the whole page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LoadProgress {
	/// Loads that have not started.
	pub idle: usize,
	/// Loads under way.
	pub loading: usize,
	/// Loads whose content has arrived.
	pub loaded: usize,
	/// Loads that failed for good.
	pub failed: usize,
	/// Attempts aborted so far. A cancelled load waits again, so this is no part of the total.
	pub cancelled: usize,
}

impl LoadProgress {
	/// All mounted loads.
	pub fn total(&self) -> usize {
		self.idle + self.loading + self.settled()
	}

	/// Loads that have ended, well or badly.
	pub fn settled(&self) -> usize {
		self.loaded + self.failed
	}

	pub(crate) fn shift(&mut self, from: Option<LoadState>, to: Option<LoadState>) {
		if let Some(count) = from.map(|state| self.count_of(state)) {
			*count = count.saturating_sub(1);
		}
		if let Some(count) = to.map(|state| self.count_of(state)) {
			*count += 1;
		}
	}

	fn count_of(&mut self, state: LoadState) -> &mut usize {
		match state {
			LoadState::Idle => &mut self.idle,
			LoadState::Loading => &mut self.loading,
			LoadState::Loaded => &mut self.loaded,
			LoadState::Error => &mut self.failed,
		}
	}
}
