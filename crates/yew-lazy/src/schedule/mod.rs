//! Decides which loads get the link. There is one scheduler for the page.
//!
//! `motion`, `braking`, `place`, `link`, `policy` and `queue` are plain Rust with time and geometry passed in.
//! `page` measures the DOM for them, and `runtime` carries out what they decide.

mod braking;
mod lane;
mod link;
mod motion;
mod page;
mod place;
mod policy;
mod queue;
mod runtime;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::rc::{Rc, Weak};

use web_sys::Element;

pub(crate) use lane::Lane;
pub(crate) use policy::Claim;

/// The margin within which an item with no margin of its own is enqueued as [`Claim::Adaptive`].
pub(crate) const ZONE_PERCENT: f32 = 250.0;

/// The margin at whose crossing a waiting item must update its ticket. A transform or a new layout
/// moves content with no scroll event, and only an observer hears of that.
pub(crate) fn reach_percent() -> f32 {
    let save_data = crate::clock::window().is_some_and(|window| page::save_data(&window));
    (policy::least_reach_screens(save_data) * 100.0) as f32
}

/// The owner of a ticket. `start` and `abort` may drop or make tickets.
pub(crate) trait Client {
    /// Its turn has come: read the layout, and change nothing.
    fn prepare(&self);
    /// Begin loading, unless the ticket was dropped since `prepare`.
    /// The slot is held until the ticket is finished or dropped.
    fn start(self: Rc<Self>);
    /// Stop loading. The ticket waits again.
    fn abort(self: Rc<Self>);
}

/// What a load asks of the scheduler.
pub(crate) struct Request {
    pub element: Element,
    pub claim: Claim,
    pub cancellable: bool,
    /// `None` until an observer has reported; geometry decides meanwhile.
    pub on_screen: Option<bool>,
    pub lane: Lane,
}

/// A place in the queue, and then a slot on the link. Dropping it gives up either.
#[must_use]
pub(crate) struct Ticket {
    id: usize,
}

/// Joins the queue. The client is called from a later microtask, never before this returns.
pub(crate) fn enqueue(request: Request, client: Weak<dyn Client>) -> Ticket {
    Ticket {
        id: runtime::insert(request, client),
    }
}

impl Ticket {
    /// Replaces the request. A load that has started carries on.
    pub(crate) fn update(&self, request: Request) {
        runtime::update(self.id, request);
    }

    /// The load succeeded, so the time that it took is a sample of the link.
    pub(crate) fn finish(self) {
        runtime::finish(self.id);
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        runtime::remove(self.id);
    }
}
