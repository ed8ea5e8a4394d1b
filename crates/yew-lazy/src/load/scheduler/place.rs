//! Where is an element, and where will it be? Distances are in screens of whatever clips it.

use super::motion::Motion;

/// The distance of what only touches the edge of the screen.
const TOUCHING: f64 = 0.001;
/// The distance of what has no box.
const NOWHERE: f64 = 1000.0;
/// Readers seldom turn back, so what lies behind them counts as this many times as far.
const BEHIND: f64 = 2.0;

/// An extent along one axis, in the viewport's pixels.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    pub start: f64,
    pub end: f64,
}

/// A box: across, then down.
pub(super) type Area = [Span; 2];

/// The viewport, or an element that clips its content.
#[derive(Clone, Copy, Default)]
pub(super) struct Pane {
    pub area: Area,
    pub motion: [Motion; 2],
    /// It has just scrolled, so what observers last said may be out of date.
    pub stirred: bool,
}

/// The two moments that matter, in milliseconds from now.
#[derive(Clone, Copy)]
pub(super) struct Outlook {
    /// When a load that starts now would finish.
    pub lead: f64,
    /// As far as we look ahead.
    pub horizon: f64,
}

/// An element's distances from the screen, 0 being on it.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub now: f64,
    /// At the lead.
    pub soon: f64,
    /// At the horizon.
    pub end: f64,
    /// The least from the lead to the horizon.
    pub ahead: f64,
    /// The least from now to the horizon.
    pub route: f64,
    /// Its scrollers will have stopped by the horizon.
    pub settles: bool,
    /// Of its fastest scroller, in screens a millisecond.
    pub speed: f64,
    pub top: f64,
    pub left: f64,
}

impl Place {
    /// `panes` go from the innermost to the viewport. `reported` is what an observer last said,
    /// which at rest outranks geometry: it knows of clips and positioning that we do not.
    pub(super) fn of(
        area: Option<Area>,
        panes: &[Pane],
        reported: Option<bool>,
        Outlook { lead, horizon }: Outlook,
    ) -> Self {
        let reported = reported.filter(|_| !panes.iter().any(|pane| pane.stirred));
        // Observers also count a box that only touches the edge.
        let touches = |area| distance(area, panes, 0.0, 0.0) == TOUCHING;
        let reported = reported.filter(|_| !area.is_some_and(touches));
        let between = |from, to| match (reported, area) {
            (Some(true), _) => 0.0,
            (_, None) => NOWHERE,
            (Some(false), Some(area)) => distance(area, panes, from, to).max(TOUCHING),
            (None, Some(area)) => distance(area, panes, from, to),
        };
        let axes = || panes.iter().flat_map(|p| p.area.iter().zip(&p.motion));
        let [across, down] = area.unwrap_or_default();
        Self {
            now: between(0.0, 0.0),
            soon: between(lead, lead),
            end: between(horizon, horizon),
            ahead: between(lead, horizon),
            route: between(0.0, horizon),
            settles: axes().all(|(_, motion)| motion.stops_within(horizon)),
            speed: axes().fold(0.0, |most, (span, motion)| {
                (motion.speed / span.length()).max(most)
            }),
            top: down.start,
            left: across.start,
        }
    }
}

impl Span {
    fn length(&self) -> f64 {
        (self.end - self.start).max(1.0)
    }
}

/// The least distance from the screen between two moments.
fn distance(mut area: Area, panes: &[Pane], from: f64, to: f64) -> f64 {
    let mut total = 0.0;
    for pane in panes {
        for ((span, view), motion) in area.iter_mut().zip(&pane.area).zip(&pane.motion) {
            let (first, last) = (motion.shift(from), motion.shift(to));
            let (start, end) = (span.start - first.max(last), span.end - first.min(last));
            let (gap, side) = if start >= view.end {
                (start - view.end, 1.0)
            } else {
                (view.start - end, -1.0)
            };
            // An empty box on the edge is inside; any other only touches.
            if gap > 0.0 || (gap == 0.0 && end > start) {
                let behind = side * motion.heading < 0.0;
                total += (gap / view.length() * if behind { BEHIND } else { 1.0 }).max(TOUCHING);
                *span = *view;
            } else {
                // The panes further out see only the part that this one shows.
                span.start = start.max(view.start);
                span.end = end.min(view.end);
            }
        }
    }
    total
}
