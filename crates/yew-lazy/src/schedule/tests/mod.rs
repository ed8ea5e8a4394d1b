//! The pure parts of the scheduler, on a simulated page.

mod properties;
mod readers;
mod rules;
mod scenarios;
mod simulation;

use super::place::{Area, LookAhead, Place, Scrollport, Span};
use super::queue::{Action, Constraints, Queue};
use super::{Claim, ConcurrencyLimit};

const SCREEN: Area = area(0.0, 0.0, 1280.0, 800.0);

const fn area(left: f64, top: f64, width: f64, height: f64) -> Area {
	[Span::new(left, width), Span::new(top, height)]
}

fn still(area: Area) -> Scrollport {
	Scrollport { area, ..Scrollport::default() }
}

/// The place of a 320x240 picture at `top`.
fn place(top: f64, screen: Scrollport, look_ahead: LookAhead) -> Place {
	let picture = area(0.0, top, 320.0, 240.0);
	Place::of(Some(picture), &[screen], None, look_ahead)
}

fn constraints(claim: Claim, limit: &ConcurrencyLimit) -> Constraints {
	Constraints { claim, cancellable: true, limit: limit.clone() }
}

fn limit(max: Option<usize>) -> ConcurrencyLimit {
	let limit = ConcurrencyLimit::default();
	limit.set_limit(max);
	limit
}

/// Carries out a plan, and returns the owners that started and those that were aborted.
fn drain<T: Copy>(queue: &mut Queue<T>, now: f64) -> (Vec<T>, Vec<T>) {
	let (mut started, mut aborted) = (Vec::new(), Vec::new());
	while let Some((action, &owner)) = queue.next(now) {
		match action {
			Action::Start => started.push(owner),
			Action::Abort => aborted.push(owner),
		}
	}
	(started, aborted)
}
