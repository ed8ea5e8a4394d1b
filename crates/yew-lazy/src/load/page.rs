//! What there is one of on a page: the list of all items, the topmost hub, and printing.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use slab::Slab;

use super::hub::Hub;
use super::item::Item;
use crate::clock::window;

#[derive(Default)]
struct Roll {
    slots: Slab<Weak<Item>>,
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
    ROLL.with_borrow(|roll| {
        roll.slots
            .iter()
            .filter_map(|(_, item)| item.upgrade())
            .collect()
    })
}

/// While this holds, loads pass the queue, the stages and the pause.
pub(crate) fn is_printing() -> bool {
    PRINTING.get()
}

/// Sets a new item off if the page is being printed, or if it came with a section that was.
pub(crate) fn load_if_printed(item: &Rc<Item>) {
    if is_printing() || is_in_printed_section(item) {
        load_for_printing(item);
    }
}

fn is_in_printed_section(item: &Item) -> bool {
    ROLL.with_borrow_mut(|roll| {
        let sections = &mut roll.printed_sections;
        sections.retain(|section| section.upgrade().is_some_and(|section| section.is_due()));
        let mut sections = sections.iter().filter_map(Weak::upgrade);
        sections.any(|section| section.element().contains(Some(item.element())))
    })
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
        Slot(roll.slots.insert(item))
    })
}

impl Drop for Slot {
    fn drop(&mut self) {
        ROLL.with_borrow_mut(|roll| {
            roll.slots.try_remove(self.0);
            if roll.slots.is_empty() {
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
