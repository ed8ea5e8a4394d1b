//! An effect whose first run comes before the browser paints.
//!
//! After a render of 16 ms or more, Yew gives the browser a turn before it runs any effect. A long
//! list of pictures would be painted once with no boxes, and would start to load a frame late.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use yew::platform::spawn_local;
use yew::prelude::*;

use crate::clock::window;

struct Slot {
    node: NodeRef,
    effect: Cell<Option<Box<dyn FnOnce()>>>,
}

impl Slot {
    fn run(&self) {
        if let Some(effect) = self.effect.take() {
            effect();
        }
    }
}

thread_local! {
    static FRESH: RefCell<Vec<Weak<Slot>>> = const { RefCell::new(Vec::new()) };
}

/// As `use_effect`. With `early`, the first run comes as soon as Yew has filled `node` and paused,
/// if that is sooner.
#[hook]
pub(crate) fn use_early_effect(node: &NodeRef, early: bool, effect: Box<dyn FnOnce()>) {
    let slot: Rc<Rc<Slot>> = use_ref(|| {
        let slot = Rc::new(Slot {
            node: node.clone(),
            effect: Cell::new(None),
        });
        if early && window().is_some() {
            enlist(Rc::downgrade(&slot));
        }
        slot
    });
    slot.effect.set(Some(effect));
    use_effect(move || slot.run());
}

/// Yew renders in one go, so a microtask that starts during a render runs once the DOM is whole.
fn enlist(slot: Weak<Slot>) {
    FRESH.with_borrow_mut(|fresh| {
        if fresh.is_empty() {
            spawn_local(async { run_fresh() });
        }
        fresh.push(slot);
    });
}

fn run_fresh() {
    for slot in FRESH.take().iter().filter_map(Weak::upgrade) {
        // A render that suspended has made no element.
        if slot.node.get().is_some() {
            slot.run();
        }
    }
}
