use super::protocol::{Conditions, TriggerKind};
use crate::schedule::Claim;

/// What has happened to a load's trigger since it was armed. Settling and resetting arm it again.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct TriggerState {
	/// `None` until it has been measured.
	pub near: Option<bool>,
	pub(super) stayed: bool,
	pub(super) triggered: bool,
	pub deadline_passed: bool,
	pub(super) requested: bool,
}

impl TriggerState {
	pub(crate) fn is_demanded(self) -> bool {
		self.triggered || self.deadline_passed || self.requested
	}

	/// The standing in the queue of an unsettled load, if it is due.
	pub(super) fn claim(self, now: &Conditions) -> Option<Claim> {
		let has_waited = self.stayed || !now.has_delay;
		match now.trigger {
			TriggerKind::Priority => Some(Claim::Priority),
			TriggerKind::Eager | TriggerKind::Native => Some(Claim::Demanded),
			_ if self.is_demanded() => Some(Claim::Demanded),
			TriggerKind::Near if now.unobservable => Some(Claim::Demanded),
			TriggerKind::Near if self.near != Some(true) || !has_waited => None,
			TriggerKind::Near if now.has_fixed_margin => Some(Claim::Near),
			TriggerKind::Near => Some(Claim::Adaptive),
			_ => None,
		}
	}

	/// Whether higher stages wait for an unsettled load: it is due, or may turn out to be in a moment.
	pub(super) fn holds_stage(self, now: &Conditions) -> bool {
		match now.trigger {
			// The browser may never start it.
			TriggerKind::Native => self.is_demanded(),
			TriggerKind::Near if self.near != Some(false) => true,
			TriggerKind::NextTick => true,
			_ => self.claim(now).is_some(),
		}
	}

	pub(super) fn waits_for_resume(self, now: &Conditions) -> bool {
		now.paused && !self.requested && !now.printing
	}

	pub(super) fn waits_for_stage(self, now: &Conditions) -> bool {
		now.behind_stage && !self.deadline_passed && !now.printing
	}

	pub(crate) fn is_native(self, now: &Conditions) -> bool {
		now.trigger == TriggerKind::Native && !self.is_demanded()
	}
}
