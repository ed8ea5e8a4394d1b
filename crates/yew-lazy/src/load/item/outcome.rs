//! What follows the end of an attempt: a retry, a fallback or the reveal.

use std::rc::Rc;

use gloo_events::EventListener;

use super::Item;
use super::attempt::Previous;
use crate::clock::window;
use crate::error::{Error, ErrorKind};
use crate::load::driver::Arrival;
use crate::load::event::LoadEventKind;
use crate::load::machine::{Input, Token};
use crate::load::page;
use crate::load::retry::FailedAttempt;
use crate::load::state::LoadState;
use crate::source::{Env, Paint};

impl Item {
    pub(super) fn time_out(self: &Rc<Self>) {
        let url = self
            .run
            .record
            .borrow()
            .arrival
            .url
            .clone()
            .unwrap_or_default();
        let error = Error::new(ErrorKind::Timeout, format!("timed out while loading {url}"));
        self.fail(self.machine.get().token(), error);
    }

    pub(super) fn end_attempt(&self) {
        let mut record = self.run.record.borrow_mut();
        if record.number > 0 {
            record.took = record.lap();
        }
        // A load that the server's HTML began has had no start.
        record.number = record.number.max(1);
    }

    pub(crate) fn succeed(self: &Rc<Self>, token: Token, mut arrival: Arrival) {
        if token != self.machine.get().token() {
            return;
        }
        self.end_attempt();
        {
            let mut record = self.run.record.borrow_mut();
            if record.replaced || arrival.url.is_none() {
                arrival.url = record.arrival.url.take();
            }
            record.arrival = arrival;
        }
        self.feed(Input::Succeed(token));
    }

    pub(crate) fn fail(self: &Rc<Self>, token: Token, error: Error) {
        let (settings, machine) = (self.settings(), self.machine.get());
        if token != machine.token() {
            return;
        }
        self.end_attempt();
        self.await_network();
        let url = self.run.record.borrow().arrival.url.clone();
        let url = url.or_else(|| self.driver.url(&Env::default()));
        let plan = settings.options.retry.as_ref().and_then(|retry| {
            retry.plan(FailedAttempt {
                url: url.clone().unwrap_or_default(),
                count: machine.failures().saturating_add(1),
                error: error.clone(),
            })
        });
        let retry = plan.as_ref().map(|(pause, _)| *pause);
        {
            let mut record = self.run.record.borrow_mut();
            record.redirect = plan.and_then(|(_, url)| url.or(record.redirect.take()));
            (record.error, record.arrival.url) = (Some(error), url);
        }
        let sources = 1 + settings.options.fallbacks.len();
        self.feed(Input::Fail {
            token,
            retry,
            sources,
        });
    }

    /// A failure while offline says nothing about the source, so the load begins again when the network is back.
    pub(super) fn await_network(self: &Rc<Self>) {
        if let Some(window) = window().filter(|window| !window.navigator().on_line()) {
            let demanded = self.watching.demanded.get();
            let again = self.later(if demanded { Self::reload } else { Self::reset });
            self.run
                .online
                .replace(Some(EventListener::once(&window, "online", move |_| {
                    again()
                })));
        }
    }

    pub(super) fn reveal(self: &Rc<Self>) {
        let from_cache = self.run.record.borrow().arrival.from_cache;
        if let Some(ticket) = self.run.ticket.take().filter(|_| !from_cache) {
            ticket.finish();
        }
        if self.machine.get().source() == 0 {
            self.run.online.take();
        }
        let reveal = self.settings().options.reveal;
        // Fading in over nothing, a picture that replaces another would blink.
        let instant = self.run.previous.take() == Previous::Kept || from_cache;
        let reveal =
            reveal.filter(|_| !instant && self.driver.traits().animated && !page::is_printing());
        let over_placeholder = || self.preview.paint(LoadState::Loading) != Paint::default();
        let length = reveal.and_then(|reveal| reveal.play(&self.element, over_placeholder()));
        self.run.revealing.set(length.is_some());
        self.run.timer.replace(length.map(|length| {
            self.after(length, |item| {
                item.run.revealing.set(false);
                item.show();
                item.emit(LoadEventKind::Shown, None);
            })
        }));
        self.emit(LoadEventKind::Loaded, None);
        if length.is_none() {
            self.emit(LoadEventKind::Shown, None);
        }
    }
}
