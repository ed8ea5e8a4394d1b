//! What there is one of on a page: the list of all items, the topmost hub, and printing.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::EventListener;

use super::hub::Hub;
use super::item::Item;
use crate::clock::window;

#[derive(Default)]
struct Roll {
    slots: Vec<Weak<Item>>,
    free: Vec<usize>,
    print_listeners: Vec<EventListener>,
    /// Deferred sections that printing has set off. They may render only after it has ended.
    printed_sections: Vec<Weak<Item>>,
}

thread_local! {
    static HUB: Rc<Hub> = Rc::default();
    static ROLL: RefCell<Roll> = RefCell::default();
    static PRINTING: Cell<bool> = const { Cell::new(false) };
}

pub(crate) fn hub() -> Rc<Hub> {
    HUB.with(Rc::clone)
}

pub(crate) fn items() -> Vec<Rc<Item>> {
    ROLL.with_borrow(|roll| roll.slots.iter().filter_map(Weak::upgrade).collect())
}

/// While this holds, loads pass the queue, the stages and the pause.
pub(crate) fn is_printing() -> bool {
    PRINTING.get()
}

/// Sets a new item off if the page is being printed, or if it came with a section that was.
pub(crate) fn load_if_printed(item: &Rc<Item>) {
    let sections: Vec<Rc<Item>> = ROLL.with_borrow_mut(|roll| {
        let is_due =
            |section: &Weak<Item>| section.upgrade().is_some_and(|section| section.is_due());
        roll.printed_sections.retain(is_due);
        roll.printed_sections
            .iter()
            .filter_map(Weak::upgrade)
            .collect()
    });
    let holds_it = |section: &Rc<Item>| section.element().contains(Some(item.element()));
    if is_printing() || sections.iter().any(holds_it) {
        load_for_printing(item);
    }
}

fn load_for_printing(item: &Rc<Item>) {
    item.demand();
    if item.is_due() && !item.is_queued() {
        ROLL.with_borrow_mut(|roll| roll.printed_sections.push(Rc::downgrade(item)));
    }
}

/// An item's place in the list, given up on drop.
pub(crate) struct Slot(usize);

pub(crate) fn enrol(item: Weak<Item>) -> Slot {
    ROLL.with_borrow_mut(|roll| {
        if roll.slots.is_empty() {
            roll.print_listeners = listen_for_printing();
        }
        let index = roll.free.pop().unwrap_or(roll.slots.len());
        match roll.slots.get_mut(index) {
            Some(slot) => *slot = item,
            None => roll.slots.push(item),
        }
        Slot(index)
    })
}

impl Drop for Slot {
    fn drop(&mut self) {
        ROLL.with_borrow_mut(|roll| {
            if let Some(slot) = roll.slots.get_mut(self.0) {
                *slot = Weak::new();
                roll.free.push(self.0);
            }
            if roll.free.len() == roll.slots.len() {
                *roll = Roll::default();
                PRINTING.set(false);
            }
        });
    }
}

fn listen_for_printing() -> Vec<EventListener> {
    let Some(window) = window() else {
        return Vec::new();
    };
    let before = EventListener::new(&window, "beforeprint", |_| {
        PRINTING.set(true);
        items().iter().for_each(load_for_printing);
    });
    let after = EventListener::new(&window, "afterprint", |_| PRINTING.set(false));
    vec![before, after]
}
