//! Looks what is on screen before the next paint. An observer reports only after it.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::platform::spawn_local;

use crate::observe::Rect;

/// Something that would like to know.
pub(crate) trait Candidate {
    /// Reads the layout, and must not change it.
    fn is_on_screen(&self, viewport: &Rect) -> bool;

    fn found_on_screen(self: Rc<Self>);
}

thread_local! {
    static WAITING: RefCell<Vec<Weak<dyn Candidate>>> = const { RefCell::new(Vec::new()) };
}

/// Has `candidate` measured at the end of this task, in one layout with all the others.
pub(crate) fn request(candidate: Weak<dyn Candidate>) {
    WAITING.with_borrow_mut(|waiting| {
        if waiting.is_empty() {
            spawn_local(async { measure_now() });
        }
        waiting.push(candidate);
    });
}

pub(crate) fn measure_now() {
    let waiting = WAITING.take();
    if waiting.is_empty() {
        return;
    }
    let viewport = Rect::viewport();
    let alive = waiting.iter().filter_map(Weak::upgrade);
    let found: Vec<_> = alive
        .filter(|candidate| candidate.is_on_screen(&viewport))
        .collect();
    for candidate in found {
        candidate.found_on_screen();
    }
}
