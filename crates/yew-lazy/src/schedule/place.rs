//! Where is an element, and where will it be? Distances are in screens of whatever clips it.

use std::ops::Range;

use super::motion::Motion;

/// The distance of what only touches the edge of the screen.
const TOUCHING_SCREENS: f64 = 0.001;
/// The distance of what has no box.
const NOWHERE_SCREENS: f64 = 1000.0;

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
    pub scrolling: bool,
}

/// How far around a screen it is worth loading, in screens.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    /// Also on both sides, until a reader has gone either way.
    pub forward: f64,
    pub backward: f64,
}

/// How far to look, in time and in space.
#[derive(Clone, Copy)]
pub(super) struct Outlook {
    /// When a load that starts now would finish.
    pub lead_ms: f64,
    /// As far as we follow a scroll.
    pub horizon_ms: f64,
    /// Along an axis of so many pixels, with this motion.
    pub reach: fn(f64, &Motion) -> Reach,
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
    /// How much of `now` lies behind the reader.
    pub behind: f64,
    /// `now` as a multiple of the reach, so up to 1 is within it.
    pub reaches: f64,
    /// Its scrollers will have stopped by the horizon.
    pub settles: bool,
    /// The speed of its fastest scroller.
    pub screens_per_ms: f64,
    pub top_px: f64,
    pub left_px: f64,
}

#[derive(Clone, Copy, Default)]
struct Distance {
    screens: f64,
    behind: f64,
    reaches: f64,
}

impl Place {
    /// `panes` go from the innermost to the viewport. `reported` is what an observer last said,
    /// which at rest outranks geometry: it knows of clips and positioning that we do not.
    pub(super) fn of(
        area: Option<Area>,
        panes: &[Pane],
        reported: Option<bool>,
        outlook: Outlook,
    ) -> Self {
        let measured = |from, to| match area {
            Some(area) => distance(area, panes, from..to, outlook),
            None => Distance {
                screens: NOWHERE_SCREENS,
                behind: 0.0,
                reaches: NOWHERE_SCREENS,
            },
        };
        // Observers also count a box that only touches the edge.
        let reported = reported.filter(|_| {
            !panes.iter().any(|pane| pane.scrolling)
                && measured(0.0, 0.0).screens != TOUCHING_SCREENS
        });
        let between = |from, to| {
            let mut distance = measured(from, to);
            match reported {
                Some(true) => distance = Distance::default(),
                Some(false) => distance.screens = distance.screens.max(TOUCHING_SCREENS),
                None => {}
            }
            distance
        };
        let (now, lead, horizon) = (between(0.0, 0.0), outlook.lead_ms, outlook.horizon_ms);
        let axes = || panes.iter().flat_map(|p| p.area.iter().zip(&p.motion));
        let [across, down] = area.unwrap_or_default();
        Self {
            now: now.screens,
            soon: between(lead, lead).screens,
            end: between(horizon, horizon).screens,
            ahead: between(lead, horizon).screens,
            behind: now.behind,
            reaches: now.reaches,
            settles: axes().all(|(_, motion)| motion.stops_within(horizon)),
            screens_per_ms: axes().fold(0.0, |most, (span, motion)| {
                (motion.px_per_ms / span.length()).max(most)
            }),
            top_px: down.start,
            left_px: across.start,
        }
    }
}

impl Span {
    fn length(&self) -> f64 {
        (self.end - self.start).max(1.0)
    }
}

/// The least distance from the screen during a time, in milliseconds from now.
fn distance(mut area: Area, panes: &[Pane], during: Range<f64>, outlook: Outlook) -> Distance {
    let mut total = Distance::default();
    for pane in panes {
        for ((span, view), motion) in area.iter_mut().zip(&pane.area).zip(&pane.motion) {
            let (first, last) = (motion.shift(during.start), motion.shift(during.end));
            let (start, end) = (span.start - first.max(last), span.end - first.min(last));
            let (gap, side) = if start >= view.end {
                (start - view.end, 1.0)
            } else {
                (view.start - end, -1.0)
            };
            // An empty box on the edge is inside; any other only touches.
            if gap > 0.0 || (gap == 0.0 && end > start) {
                let screens = (gap / view.length()).max(TOUCHING_SCREENS);
                let reach = (outlook.reach)(view.length(), motion);
                total.screens += screens;
                if side * motion.course < 0.0 {
                    total.behind += screens;
                    total.reaches += screens / reach.backward;
                } else {
                    total.reaches += screens / reach.forward;
                }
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
