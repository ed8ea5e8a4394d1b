//! An item's place in the queue.

use std::rc::{Rc, Weak};

use yew::platform::spawn_local;

use super::Item;
use super::attempt::Previous;
use crate::load::machine::{Input, Phase};
use crate::load::page;
use crate::load::trigger::Trigger;
use crate::schedule::{Claim, Client, Request, enqueue};

impl Item {
    pub(super) fn is_cancellable(&self) -> bool {
        // Aborting would take the previous picture away too.
        self.settings().options.cancel != Some(false)
            && self.run.previous.get() != Previous::Kept
            && self.driver.cancellable()
    }

    /// Lifts the browser's own laziness, and the queue too if the page is being printed.
    pub(super) fn hurry(self: &Rc<Self>) {
        match self.machine.get().phase() {
            Phase::Loading => self.driver.hurry(),
            Phase::Queued if page::is_printing() => {
                self.run.ticket.take();
                self.feed(Input::Start);
            }
            _ => {}
        }
    }

    pub(super) fn is_native(&self) -> bool {
        self.trigger() == Trigger::Native && !self.watching.demanded.get()
    }

    pub(super) fn request(&self) -> Request {
        Request {
            element: self.target(),
            claim: self.claim().unwrap_or(Claim::Near),
            cancellable: self.is_cancellable(),
            on_screen: self.watching.on_screen.get(),
            limit: self.hub().lane(),
        }
    }

    pub(super) fn enqueue(self: &Rc<Self>) {
        self.run.record.borrow_mut().lap();
        if page::is_printing() {
            self.feed(Input::Start);
        } else if self.is_queued() && !self.is_native() {
            let client: Weak<dyn Client> = Rc::<Self>::downgrade(self);
            self.run
                .ticket
                .replace(Some(enqueue(self.request(), client)));
        } else {
            // Not at once: lower stages that become due in this same task must come first.
            let start = self.later(Self::take_turn);
            spawn_local(async move { start() });
        }
    }

    fn take_turn(self: &Rc<Self>) {
        if self.is_held_back() {
            self.refresh();
        } else {
            self.feed(Input::Start);
        }
    }

    pub(super) fn update_ticket(&self) {
        if let Some(ticket) = &*self.run.ticket.borrow() {
            ticket.update(self.request());
        }
    }
}

impl Client for Item {
    fn prepare(&self) {
        self.run.prepared.set(Some(self.measure()));
    }

    fn start(self: Rc<Self>) {
        if self.run.prepared.get().is_some() {
            self.take_turn();
            self.run.prepared.take();
        }
    }

    fn abort(self: Rc<Self>) {
        self.feed(Input::Abort);
    }
}
