//! What is known of an element, and when that is too old to count on.
//!
//! Bad news is believed at once. Good news is believed only with an entry that is newer than it, because an element
//! that was just shown, or a tab that was, may have moved meanwhile. A dwell ends only on an entry that was asked for
//! in a frame after it ran out: until a frame, a page does not know how far the user has scrolled.

use super::dwell::Sight;

/// A dwell starts again if the page could not look for this long, in which a user may have left and come back.
pub(super) const MAX_BLIND_MS: f64 = 600.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Occasion {
	Task,
	Frame,
	/// A test's clock, which runs with no frames and so is taken at its word.
	FakeTime,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Place {
	#[default]
	Asked,
	AwaitsFrame,
	/// The entry that can end the dwell is on its way.
	Confirming,
	Reported(Sight),
}

#[derive(Default)]
pub(super) struct Verdict {
	pub sight: Option<Sight>,
	pub needs_entry: bool,
	pub needs_frame: bool,
}

#[derive(Default)]
pub(super) struct Evidence {
	place: Place,
	/// Whether all but the place was well at the last look.
	was_fit: bool,
	looked_ms: f64,
}

impl Evidence {
	/// Takes an entry. `due` is when the dwell that is running ends.
	pub(super) fn report(&mut self, now: f64, due: Option<f64>, place: Sight, condition: Sight) -> Verdict {
		let is_confirmed = self.place == Place::Confirming;
		(self.place, self.was_fit) = (Place::Reported(place), condition == Sight::Seen);
		self.judge(now, due, condition, is_confirmed)
	}

	/// Takes a look between entries. `layout` is the place by the layout, where entries do not tell of each change.
	pub(super) fn look(
		&mut self,
		now: f64,
		due: Option<f64>,
		occasion: Occasion,
		condition: Sight,
		layout: Option<Sight>,
	) -> Verdict {
		let was_fit = std::mem::replace(&mut self.was_fit, condition == Sight::Seen);
		let moved = matches!(self.place, Place::Reported(place) if layout.is_some_and(|it| it != place));
		let is_stale = moved || (self.was_fit && !was_fit);
		if is_stale {
			self.place = Place::Asked;
		}
		let best = layout.map_or(condition, |layout| layout.min(condition));
		let mut verdict = self.judge(now, due, best, occasion == Occasion::FakeTime);
		verdict.needs_entry |= is_stale;
		if self.place == Place::AwaitsFrame && occasion == Occasion::Frame {
			self.place = Place::Confirming;
			(verdict.needs_entry, verdict.needs_frame) = (true, false);
		}
		verdict
	}

	fn judge(&mut self, now: f64, due: Option<f64>, best: Sight, is_confirmed: bool) -> Verdict {
		let gap_ms = now - std::mem::replace(&mut self.looked_ms, now);
		let was_blind = due.is_some() && gap_ms > MAX_BLIND_MS;
		let mut sight = match self.place {
			Place::Reported(place) => Some(place.min(best)),
			_ => Some(best).filter(|best| *best != Sight::Seen),
		};
		if was_blind {
			(self.place, sight) = (Place::Asked, sight.unwrap_or(best).min(Sight::Present).into());
		} else if sight == Some(Sight::Seen) && due.is_some_and(|due| now >= due) && !is_confirmed {
			(self.place, sight) = (Place::AwaitsFrame, None);
		} else if sight.is_some() && matches!(self.place, Place::AwaitsFrame | Place::Confirming) {
			self.place = Place::Asked;
			return Verdict { sight, needs_entry: true, needs_frame: false };
		}
		Verdict { sight, needs_entry: was_blind, needs_frame: self.place == Place::AwaitsFrame }
	}
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
