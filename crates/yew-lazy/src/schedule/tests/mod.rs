//! The pure parts of the scheduler, on a simulated page.

mod properties;
mod readers;
mod rules;
mod scenarios;
mod simulation;

use super::place::{Area, Outlook, Pane, Place, Span};
use super::queue::{Action, Queue, Terms};
use super::{Claim, Lane};

const SCREEN: Area = area(0.0, 0.0, 1280.0, 800.0);

const fn area(left: f64, top: f64, width: f64, height: f64) -> Area {
    let (right, bottom) = (left + width, top + height);
    [
        Span {
            start: left,
            end: right,
        },
        Span {
            start: top,
            end: bottom,
        },
    ]
}

fn still(area: Area) -> Pane {
    Pane {
        area,
        ..Pane::default()
    }
}

/// The place of a 320x240 picture at `top` on a page at rest.
fn resting(top: f64, outlook: Outlook) -> Place {
    let picture = area(0.0, top, 320.0, 240.0);
    Place::of(Some(picture), &[still(SCREEN)], None, outlook)
}

fn terms(claim: Claim, lane: &Lane) -> Terms {
    Terms {
        claim,
        cancellable: true,
        lane: lane.clone(),
    }
}

fn lane(limit: Option<usize>) -> Lane {
    let lane = Lane::default();
    lane.set_limit(limit);
    lane
}

/// Carries out a plan, and returns the subjects that started and those that were aborted.
fn drain<T: Copy>(queue: &mut Queue<T>, now: f64) -> (Vec<T>, Vec<T>) {
    let (mut started, mut aborted) = (Vec::new(), Vec::new());
    while let Some((action, &subject)) = queue.next(now) {
        match action {
            Action::Start => started.push(subject),
            Action::Abort => aborted.push(subject),
        }
    }
    (started, aborted)
}
