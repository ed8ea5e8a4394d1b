//! One element's load: it joins the trigger, the machine, the queue, the driver and the look.

mod attempt;
mod keyed;
mod outcome;
mod preview;
mod showing;
mod turn;
mod wanting;
mod watching;

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::ops::Deref;
use std::rc::Rc;

use web_sys::Element;
use yew::NodeRef;

use self::attempt::{Previous, Run};
use self::preview::Preview;
use self::watching::Watching;
use super::driver::{Driver, Report};
use super::hub::{Hub, StageHold};
use super::look::Look;
use super::machine::{Input, Machine, Phase};
use super::page;
use super::settings::Settings;
use super::state::LoadState;
use super::trigger::Trigger;
use crate::error::Error;

/// No borrow of a field is held across a call to a driver, the scheduler, a hub or the user: any may call back.
pub(crate) struct Item {
    element: Element,
    driver: Rc<dyn Driver>,
    settings: RefCell<Rc<Settings>>,
    machine: Cell<Machine>,
    inputs: RefCell<VecDeque<Input>>,
    stepping: Cell<bool>,
    watching: Watching,
    run: Run,
    look: Look,
    preview: Preview,
    /// The state that the hub has counted.
    counted: Cell<Option<LoadState>>,
    stage_hold: RefCell<Option<StageHold>>,
    reported: RefCell<Vec<Error>>,
    /// `None` once the item is unmounted.
    slot: RefCell<Option<page::Slot>>,
}

/// Owns an item. Dropping it aborts the load and releases everything.
#[must_use]
pub(crate) struct Mounted(Rc<Item>);

impl Deref for Mounted {
    type Target = Rc<Item>;

    fn deref(&self) -> &Rc<Item> {
        &self.0
    }
}

impl Drop for Mounted {
    fn drop(&mut self) {
        self.0.slot.take();
        self.0.refresh();
        self.0.run.release();
        self.0.look.clear(&self.0.element);
        self.0.hub().count(self.0.counted.take(), None);
    }
}

impl Item {
    pub(crate) fn mount(element: Element, driver: Rc<dyn Driver>, settings: Settings) -> Mounted {
        Look::take_over(&element);
        let item = Rc::new_cyclic(|item| Self {
            element,
            driver,
            settings: RefCell::new(Rc::new(settings)),
            machine: Cell::default(),
            inputs: RefCell::default(),
            stepping: Cell::new(false),
            watching: Watching::default(),
            run: Run::default(),
            look: Look::default(),
            preview: Preview::default(),
            counted: Cell::new(None),
            stage_hold: RefCell::default(),
            reported: RefCell::default(),
            slot: RefCell::new(Some(page::enrol(item.clone()))),
        });
        item.choose_trigger();
        item.repaint();
        item.machine.set(Machine::at_source(item.first_source()));
        item.driver.adopt(item.report());
        item.restore();
        item.configured();
        item.look_before_paint(item.driver.traits().immediate);
        page::load_if_printed(&item);
        Mounted(item)
    }

    /// Takes the settings of a new render.
    pub(crate) fn update(self: &Rc<Self>, settings: Settings, source_changed: bool) {
        let old = self.settings.replace(Rc::new(settings));
        let new = self.settings();
        self.look.forget_placement();
        if !Rc::ptr_eq(&old.hub, &new.hub) {
            old.hub.count(self.counted.take(), None);
            self.stage_hold.take();
        }
        let stand_ins = |settings: &Settings| {
            let options = &settings.options;
            (
                options.placeholder.clone(),
                options.error_placeholder.clone(),
            )
        };
        let new_placeholder = stand_ins(&old) != stand_ins(&new);
        if source_changed || new_placeholder {
            self.repaint();
        }
        self.choose_trigger();
        let machine = self.machine.get();
        let (before, after) = (&old.options.fallbacks, &new.options.fallbacks);
        let past_source = machine.source() > 0 || machine.phase() == Phase::Failed;
        // Fallbacks that have had their turn, and are still in their places, are not asked again.
        let same = before
            .iter()
            .zip(after)
            .take_while(|(old, new)| old == new)
            .count();
        if source_changed {
            if self.keeps_previous() {
                self.run.previous.set(Previous::ToKeep);
            }
            self.restart(0);
            self.restore();
        } else if past_source
            && before != after
            && (same < machine.source() || machine.phase() == Phase::Failed)
        {
            if same < after.len() {
                self.restart(same + 1);
            } else if machine.phase() != Phase::Failed {
                self.restart(0);
            }
        }
        self.configured();
        if source_changed || new_placeholder {
            self.look_before_paint(source_changed);
        }
    }

    /// Whether the picture that shows is to stay until that of the new source has loaded.
    fn keeps_previous(&self) -> bool {
        let shows = self.state() == LoadState::Loaded || self.run.previous.get() == Previous::Kept;
        let settings = self.settings();
        let placeholder = settings.options.placeholder.as_ref();
        let replaced = placeholder.is_some_and(|placeholder| placeholder.replaces_previous());
        shows
            && self.has_content()
            && self.loads_unasked()
            && (!replaced || self.driver.has_loaded_before())
    }

    fn loads_unasked(&self) -> bool {
        !matches!(self.trigger(), Trigger::Manual | Trigger::Never)
    }

    /// Shows content that costs no request at once, wherever it is.
    fn restore(self: &Rc<Self>) {
        let (machine, settings) = (self.machine.get(), self.settings());
        if matches!(machine.phase(), Phase::Idle | Phase::Queued)
            && machine.source() == 0
            && !self.stepping.get()
            && self.loads_unasked()
            && settings.options.loader.is_none()
            && settings.options.delay.is_none()
            && !self.is_closed()
            && !self.is_held_back()
        {
            self.driver.restore(self.report());
        }
    }

    /// Sets the load off wherever the element is. It is then never cancelled.
    pub(crate) fn demand(self: &Rc<Self>) {
        if !self.state().is_settled() {
            self.watching.demanded.set(true);
            self.refresh();
            self.hurry();
        }
    }

    /// Drops the content and waits for the trigger again.
    pub(crate) fn reset(self: &Rc<Self>) {
        if !self.is_closed() {
            self.rearm();
            self.feed(Input::Unwant { abort: false });
            self.restart(0);
            self.refresh();
        }
    }

    /// Drops the content and loads it again, wherever the element is.
    pub(crate) fn reload(self: &Rc<Self>) {
        self.reset();
        self.demand();
    }

    pub(crate) fn state(&self) -> LoadState {
        self.machine.get().state()
    }

    /// Whether it uses the link. Deferred sections do not.
    pub(crate) fn is_queued(&self) -> bool {
        self.driver.traits().queued
    }

    pub(crate) fn element(&self) -> &Element {
        &self.element
    }

    pub(crate) fn settings(&self) -> Rc<Settings> {
        self.settings.borrow().clone()
    }

    pub(crate) fn hub(&self) -> Rc<Hub> {
        self.settings.borrow().hub.clone()
    }

    /// The element that stands for the load on screen.
    fn target(&self) -> Element {
        let stand_in = self.settings().stand_in.as_ref().and_then(NodeRef::cast);
        stand_in.unwrap_or_else(|| self.element.clone())
    }

    fn is_mounted(&self) -> bool {
        self.slot.borrow().is_some()
    }

    fn is_closed(&self) -> bool {
        !self.is_mounted() || self.hub().chain().any(|hub| hub.closed.get())
    }

    fn report(self: &Rc<Self>) -> Report {
        Report {
            item: Rc::downgrade(self),
            token: self.machine.get().token(),
        }
    }

    fn configured(self: &Rc<Self>) {
        self.show();
        self.report_problems();
        self.refresh();
    }

    /// Runs the machine. An input that arrives from inside an effect waits its turn.
    fn feed(self: &Rc<Self>, input: Input) {
        self.inputs.borrow_mut().push_back(input);
        if self.stepping.replace(true) {
            return;
        }
        let mut moved = false;
        let next = || self.inputs.borrow_mut().pop_front();
        while let Some(input) = next() {
            let mut machine = self.machine.get();
            let before = machine.phase();
            let effects = machine.step(input);
            self.machine.set(machine);
            moved |= machine.phase() != before;
            for effect in effects {
                self.carry_out(effect);
            }
            self.show_change();
        }
        self.stepping.set(false);
        if moved {
            self.refresh();
        }
    }
}
