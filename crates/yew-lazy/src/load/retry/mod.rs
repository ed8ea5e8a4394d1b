use std::time::Duration;

use yew::html::ImplicitClone;
use yew::{AttrValue, Callback};

use crate::error::Error;
use crate::opt_in::{OptInRc, RETRIES};

const FIRST_BACKOFF: Duration = Duration::from_millis(500);
const LONGEST_BACKOFF: Duration = Duration::from_secs(30);

/// How often a failed source is tried again before the next fallback gets its turn.
#[derive(Clone, Debug, PartialEq)]
pub struct Retry {
	rule: OptInRc<Rule>,
	backoff: Duration,
}

#[derive(Clone, Debug, PartialEq)]
enum Rule {
	Times(u32),
	Forever,
	Ask(Callback<FailedAttempt, Option<RetryPlan>>),
}

/// A failed attempt, as [`Retry::from_fn`] hears of it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FailedAttempt {
	/// The URL that failed.
	pub url: AttrValue,
	/// How often this source has failed, from 1.
	pub count: u32,
	/// Why it failed.
	pub error: Error,
}

/// The next attempt. By default it asks for the same URL after the back-off.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RetryPlan {
	url: Option<AttrValue>,
	pause: Option<Duration>,
}

impl RetryPlan {
	/// The same URL, after the back-off.
	pub fn new() -> Self {
		Self::default()
	}

	/// Asks for this URL instead, exactly as given.
	#[must_use]
	pub fn url(mut self, url: impl Into<AttrValue>) -> Self {
		self.url = Some(url.into());
		self
	}

	/// Waits this long instead of the back-off.
	#[must_use]
	pub fn after(mut self, pause: Duration) -> Self {
		self.pause = Some(pause);
		self
	}
}

impl Retry {
	/// Up to `count` more attempts at each source.
	pub fn times(count: u32) -> Self {
		Self::new(Rule::Times(count))
	}

	/// Attempts without end. Fallbacks never get a turn, and the load never fails.
	pub fn forever() -> Self {
		Self::new(Rule::Forever)
	}

	/// Asks `decide` after each failure. `None` gives the source up.
	pub fn from_fn(decide: impl Fn(FailedAttempt) -> Option<RetryPlan> + 'static) -> Self {
		Self::new(Rule::Ask(decide.into()))
	}

	/// The pause before the first retry. It doubles with each further one, up to 30 s. Default: 500 ms.
	#[must_use]
	pub fn backoff(mut self, first: Duration) -> Self {
		self.backoff = first;
		self
	}

	fn new(rule: Rule) -> Self {
		RETRIES.turn_on();
		let (rule, backoff) = (OptInRc::new(rule), FIRST_BACKOFF);
		Self { rule, backoff }
	}

	pub(crate) fn plan(&self, failure: FailedAttempt) -> Option<(Duration, Option<AttrValue>)> {
		let count = failure.count;
		let plan = match &*self.rule {
			Rule::Times(most) => (count <= *most).then(RetryPlan::new),
			Rule::Forever => Some(RetryPlan::new()),
			Rule::Ask(decide) => decide.emit(failure),
		}?;
		let factor = 2u32.saturating_pow(count.saturating_sub(1));
		let backoff = self.backoff.saturating_mul(factor);
		let backoff = backoff.min(LONGEST_BACKOFF.max(self.backoff));
		Some((plan.pause.unwrap_or(backoff), plan.url))
	}
}

impl ImplicitClone for Retry {}

#[cfg(test)]
mod tests;
