//! Notices an element that its own reveal moves out of view, and its hiding moves back in.

use std::any::Any;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};

use crate::clock::window;
use crate::observe::{Entry, Rect};

/// Flips in a row that make a loop.
const FLIPS: u8 = 4;
/// The longest gap between two flips of a loop, in milliseconds.
const GAP: f64 = 2000.0;
/// The furthest that a reveal moves its element, in pixels.
const SHIFT: f64 = 100.0;

#[derive(Default)]
pub(super) struct Flicker {
    last: Option<Entry>,
    /// The parent's box and scroll position at the last flip.
    surroundings: Option<(Rect, i32, i32)>,
    flips: u8,
}

impl Flicker {
    /// Notes a flip between in and out. True if the element keeps flipping by small moves while
    /// nothing around it moves.
    pub fn is_loop(&mut self, entry: &Entry) -> bool {
        let suspect = self.last.replace(entry.clone()).is_some_and(|last| {
            let (from, to) = (last.bounds(), entry.bounds());
            let shift = (to.x - from.x).abs() + (to.y - from.y).abs();
            entry.time() - last.time() < GAP && shift > 0.0 && shift <= SHIFT && to.area() > 0.0
        });
        let parent = suspect.then(|| entry.element()?.parent_element()).flatten();
        let surroundings = parent.map(|it| (Rect::of(&it), it.scroll_left(), it.scroll_top()));
        let still = surroundings.is_some() && surroundings == self.surroundings;
        self.surroundings = surroundings;
        self.flips = if still { FLIPS.min(self.flips + 1) } else { 0 };
        self.flips == FLIPS
    }
}

/// Calls `release` when the reader does something that may have moved the element for good.
pub(super) fn on_disturbance(release: Rc<dyn Fn()>) -> Box<dyn Any> {
    let mut listeners = Vec::new();
    if let Some(window) = window() {
        for name in ["scroll", "resize", "click"] {
            let release = release.clone();
            let options = EventListenerOptions::run_in_capture_phase();
            let call = move |_: &_| release();
            listeners.push(EventListener::new_with_options(
                &window, name, options, call,
            ));
        }
    }
    Box::new(listeners)
}
