//! Whether an item is wanted: its trigger, its stage and the pause.

use std::rc::Rc;

use super::Item;
use crate::load::machine::Input;
use crate::load::page;
use crate::load::trigger::Trigger;
use crate::observe::{Margin, Root};
use crate::schedule::Claim;

impl Item {
    pub(super) fn choose_trigger(&self) {
        let settings = self.settings();
        let chosen = settings
            .options
            .trigger
            .as_ref()
            .map(|trigger| trigger.settle(&self.element));
        // An `Html` placeholder hides the element, and a browser never loads a lazy one that is hidden.
        let placeholder = settings.options.placeholder.as_ref();
        let hidden = placeholder.is_some_and(|placeholder| placeholder.view().is_some());
        let trigger = match chosen.unwrap_or_default() {
            Trigger::Near | Trigger::Idle | Trigger::Native if settings.crawler => Trigger::Eager,
            Trigger::Native
                if hidden || !self.driver.traits().native || settings.options.loader.is_some() =>
            {
                Trigger::Near
            }
            trigger => trigger,
        };
        let native = trigger == Trigger::Native;
        if self.watching.trigger.replace(trigger) == Trigger::Native && !native {
            self.driver.hurry();
        }
    }

    pub(super) fn trigger(&self) -> Trigger {
        self.watching.trigger.borrow().clone()
    }

    /// Whether anything is left to load.
    pub(super) fn is_live(&self) -> bool {
        !self.state().is_settled()
            && !self.is_closed()
            && self.trigger() != Trigger::Never
            && self.has_content()
    }

    /// Whether the trigger has fired, and the load has yet to settle.
    pub(crate) fn is_due(&self) -> bool {
        self.claim().is_some()
    }

    /// The load's standing in the queue, if it is due.
    pub(super) fn claim(&self) -> Option<Claim> {
        let watching = &self.watching;
        let waited = watching.stayed.get() || self.settings().options.delay.is_none();
        match self.trigger() {
            _ if !self.is_live() => None,
            Trigger::Priority => Some(Claim::Priority),
            _ if watching.demanded.get() => Some(Claim::Demanded),
            Trigger::Eager | Trigger::Native => Some(Claim::Demanded),
            Trigger::Near if watching.blind.get() => Some(Claim::Demanded),
            Trigger::Near if watching.near.get() == Some(true) && waited => {
                match self.fixed_margin() {
                    Some(_) => Some(Claim::Near),
                    None => Some(Claim::Adaptive),
                }
            }
            _ => None,
        }
    }

    /// The margin within which everything loads. Without one, the scheduler decides.
    pub(super) fn fixed_margin(&self) -> Option<Margin> {
        let settings = self.settings();
        let options = &settings.options;
        // A stage must not wait for a load that the scheduler may never start.
        let rooted = matches!(options.root, Some(Root::Document | Root::Node(_)));
        let needs_one = options.stage.is_some() || rooted || !self.is_queued();
        let given = options.valid_margin().is_some() || options.delay.is_some();
        (needs_one || given).then(|| options.fixed_margin())
    }

    pub(super) fn is_held_back(&self) -> bool {
        let settings = self.settings();
        let paused =
            !self.watching.demanded.get() && settings.hub.chain().any(|hub| hub.paused.get());
        let early = settings
            .options
            .stage
            .is_some_and(|stage| !settings.hub.is_open(stage));
        (paused || early) && !page::is_printing()
    }

    /// Brings observers, timers, the stage and the machine in line with how things stand.
    pub(crate) fn refresh(self: &Rc<Self>) {
        let live = self.is_live();
        if self.state().is_settled() {
            self.rearm();
        }
        self.keep_watches(live);
        self.keep_timers(live);
        let due = self.is_due();
        self.keep_stage(live, due);
        if due && !self.is_held_back() {
            self.feed(Input::Want);
        } else {
            let abort = !live || (!due && self.is_cancellable());
            self.feed(Input::Unwant { abort });
        }
        self.update_ticket();
        if self.is_closed() {
            self.run.end_waits();
            self.hub().changed();
        }
    }

    pub(super) fn keep_stage(&self, live: bool, due: bool) {
        let settings = self.settings();
        let holds = match self.trigger() {
            // The browser may never start it.
            Trigger::Native => due && self.watching.demanded.get(),
            Trigger::Near => due || (live && self.watching.near.get() != Some(false)),
            Trigger::NextTick => live,
            _ => due,
        };
        let stage = settings.options.stage.filter(|_| holds);
        if self.stage_hold.borrow().as_ref().map(|hold| hold.stage) != stage {
            self.stage_hold
                .replace(stage.map(|stage| settings.hub.hold(stage)));
        }
    }
}
