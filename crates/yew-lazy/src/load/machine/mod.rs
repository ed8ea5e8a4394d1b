//! The life of one load as plain decisions: inputs and conditions go in, effects come out.

mod inbox;
mod protocol;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod trigger;

use std::mem::take;
use std::time::Duration;

pub(crate) use self::inbox::Inbox;
pub(crate) use self::protocol::{Conditions, Effect, Input, Token, TriggerKind};
use self::trigger::TriggerState;
use super::stages::HoldKind;
use super::state::LoadState;
use crate::schedule::Claim;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Phase {
	#[default]
	Idle,
	Queued,
	Loading,
	BackingOff,
	Loaded,
	Failed,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Machine {
	phase: Phase,
	pub trigger: TriggerState,
	/// The trigger as it was at the last failure.
	failed_trigger: TriggerState,
	/// Before the first attempt, it stands for a load that the server's HTML began.
	pub token: Token,
	/// 0 for the content's own source, then the fallbacks from 1.
	pub source: usize,
	pub failures: u32,
	/// Failed attempts at all sources. An aborted attempt does not count.
	pub all_failures: u32,
	/// The picture of the source before this one still shows.
	pub shows_previous: bool,
	left_to_browser: bool,
}

impl Machine {
	/// Content that has no source of its own starts at its first fallback.
	pub(crate) fn new(has_source: bool) -> Self {
		Self { source: usize::from(!has_source), ..Self::default() }
	}

	pub(crate) fn state(&self) -> LoadState {
		match self.phase {
			Phase::Idle => LoadState::Idle,
			Phase::Queued if self.all_failures == 0 => LoadState::Idle,
			Phase::Queued | Phase::Loading | Phase::BackingOff => LoadState::Loading,
			Phase::Loaded => LoadState::Loaded,
			Phase::Failed => LoadState::Error,
		}
	}

	pub(crate) fn is_pending(&self, now: &Conditions) -> bool {
		!self.state().is_settled() && !now.closed && now.trigger != TriggerKind::Never && has_content(now)
	}

	/// The load's standing in the queue, if it is due: its trigger has fired, and it has yet to settle.
	pub(crate) fn claim(&self, now: &Conditions) -> Option<Claim> {
		self.trigger.claim(now).filter(|_| self.is_pending(now))
	}

	/// Whether it waits for `kind` of trigger to fire, or for a near element to leave again.
	pub(crate) fn follows(&self, kind: TriggerKind, now: &Conditions) -> bool {
		now.trigger == kind && self.is_pending(now) && !self.trigger.is_demanded()
	}

	pub(crate) fn stage_hold(&self, now: &Conditions) -> Option<HoldKind> {
		let kind = match self.trigger.waits_for_resume(now) && self.phase != Phase::Loading {
			true => HoldKind::Paused,
			false => HoldKind::Active,
		};
		(self.is_pending(now) && self.trigger.holds_stage(now)).then_some(kind)
	}

	/// Whether the last step left it waiting for a lower stage, which a callback may have ended since.
	pub(crate) fn awaits_stage(&self, now: &Conditions) -> bool {
		let is_due = self.claim(now).is_some();
		self.phase == Phase::Idle && is_due && !self.trigger.waits_for_resume(now)
	}

	/// Aborting would take a previous picture away too.
	pub(crate) fn is_cancellable(&self, now: &Conditions) -> bool {
		now.cancellable && !self.shows_previous
	}

	/// Whether content that costs no request may show at once, wherever it is.
	pub(crate) fn may_restore(&self, now: &Conditions) -> bool {
		matches!(self.phase, Phase::Idle | Phase::Queued)
			&& self.source == 0
			&& loads_unasked(now)
			&& !(now.has_delay || now.closed || self.is_held_back(now))
	}

	fn is_held_back(&self, now: &Conditions) -> bool {
		self.trigger.waits_for_resume(now) || self.trigger.waits_for_stage(now)
	}

	fn may_start(&self, now: &Conditions) -> bool {
		self.claim(now).is_some() && !self.is_held_back(now)
	}

	pub(crate) fn step(&mut self, input: Input, now: &Conditions) -> Vec<Effect> {
		let mut effects = Vec::new();
		self.take_input(input, now, &mut effects);
		if self.state().is_settled() {
			self.trigger = TriggerState::default();
		}
		self.follow_conditions(now, &mut effects);
		effects
	}

	fn take_input(&mut self, input: Input, now: &Conditions, effects: &mut Vec<Effect>) {
		match (input, self.phase) {
			(Input::Near(near), _) if self.follows(TriggerKind::Near, now) => {
				self.trigger.stayed &= near;
				if self.trigger.near.replace(near).unwrap_or(false) != near {
					effects.push(if near { Effect::Entered } else { Effect::Left });
				}
			}
			(Input::Stayed, _) => self.trigger.stayed = true,
			(Input::Triggered, _) => self.trigger.triggered = true,
			(Input::DeadlinePassed, _) => self.trigger.deadline_passed = true,
			(Input::Requested, _) => self.trigger.requested = true,
			(Input::Start, Phase::Queued) if self.may_start(now) => self.begin(now, effects),
			(Input::Abort, Phase::Loading) => {
				// Its ticket waits again.
				self.stop(false, effects);
				self.phase = Phase::Queued;
				effects.push(Effect::Cancelled);
			}
			(Input::Succeed(token), _) if token == self.token => {
				self.enter_afresh(Phase::Loaded);
				let replaces = take(&mut self.shows_previous);
				effects.push(Effect::Loaded { replaces });
			}
			(Input::Fail { token, retry }, _) if token == self.token => {
				self.fail(retry, now, effects);
			}
			(Input::BackoffOver, Phase::BackingOff) => self.phase = Phase::Idle,
			(Input::Reset | Input::Online, _) if !now.closed => {
				let failed = self.failed_trigger;
				let demanded = input == Input::Online && failed.is_demanded();
				self.trigger = if demanded { failed } else { Default::default() };
				effects.push(Effect::RestartTrigger);
				self.restart(0, false, now, effects);
			}
			(Input::NewSource { may_keep }, phase) => {
				let shows = phase == Phase::Loaded || self.shows_previous;
				let keep = may_keep && shows && has_content(now) && loads_unasked(now);
				self.restart(0, keep, now, effects);
			}
			// Fallbacks that have had their turn, and are still in their places, are not asked again.
			(Input::NewFallbacks { unchanged }, phase) if unchanged < self.source || phase == Phase::Failed => {
				if unchanged < now.fallback_count {
					self.restart(unchanged + 1, false, now, effects);
				} else if phase != Phase::Failed {
					self.restart(0, false, now, effects);
				}
			}
			_ => {}
		}
	}

	/// Joins or leaves the queue, or ends the attempt, as the trigger and the conditions now say.
	fn follow_conditions(&mut self, now: &Conditions, effects: &mut Vec<Effect>) {
		if self.phase == Phase::Idle && self.may_start(now) {
			self.phase = Phase::Queued;
			effects.push(Effect::Enqueue);
		}
		let unwanted = self.claim(now).is_none() && self.is_cancellable(now);
		let stays_lazy = self.trigger.is_native(now) || self.trigger.waits_for_resume(now);
		match self.phase {
			Phase::Queued if !self.may_start(now) => {
				self.phase = Phase::Idle;
				effects.push(Effect::Dequeue);
			}
			Phase::BackingOff if !self.is_pending(now) => self.stop(false, effects),
			Phase::Queued if now.printing => {
				effects.push(Effect::Dequeue);
				self.begin(now, effects);
			}
			Phase::Loading if unwanted || !self.is_pending(now) => {
				self.stop(false, effects);
				effects.extend([Effect::Dequeue, Effect::Cancelled]);
			}
			Phase::Loading if stays_lazy => {}
			Phase::Loading if take(&mut self.left_to_browser) => effects.push(Effect::MakeEager),
			_ => {}
		}
	}

	fn begin(&mut self, now: &Conditions, effects: &mut Vec<Effect>) {
		self.enter_afresh(Phase::Loading);
		self.left_to_browser = self.trigger.is_native(now);
		effects.push(Effect::Begin);
	}

	fn fail(&mut self, retry: Option<Duration>, now: &Conditions, effects: &mut Vec<Effect>) {
		self.failed_trigger = self.trigger;
		self.stop(false, effects);
		effects.push(Effect::Dequeue);
		if let Some(backoff) = retry {
			self.failures = self.failures.saturating_add(1);
			self.phase = Phase::BackingOff;
			effects.push(Effect::BackOff(backoff));
		} else if self.source < now.fallback_count {
			(self.source, self.failures) = (self.source + 1, 0);
		} else {
			self.phase = Phase::Failed;
			return effects.push(Effect::Failed);
		}
		self.all_failures = self.all_failures.saturating_add(1);
		effects.push(Effect::Retrying);
	}

	fn restart(&mut self, source: usize, keep: bool, now: &Conditions, effects: &mut Vec<Effect>) {
		let was_loading = self.phase == Phase::Loading;
		self.stop(keep, effects);
		effects.push(Effect::Dequeue);
		if was_loading {
			effects.push(Effect::Cancelled);
		}
		effects.push(Effect::Forget);
		self.source = source.max(usize::from(!now.has_source));
		(self.failures, self.all_failures) = (0, 0);
	}

	fn stop(&mut self, keep: bool, effects: &mut Vec<Effect>) {
		self.enter_afresh(Phase::Idle);
		self.shows_previous = keep;
		effects.push(Effect::Stop { keep });
	}

	/// Enters a phase in which no report of the attempts so far counts.
	fn enter_afresh(&mut self, phase: Phase) {
		self.phase = phase;
		self.token = Token(self.token.0.wrapping_add(1));
	}
}

fn has_content(now: &Conditions) -> bool {
	now.has_source || now.fallback_count > 0
}

fn loads_unasked(now: &Conditions) -> bool {
	!matches!(now.trigger, TriggerKind::Manual | TriggerKind::Never)
}
