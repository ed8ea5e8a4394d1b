//! When a load's effect runs.
//!
//! After a render of 16 ms or more, Yew gives the browser a turn before it runs any effect. A list
//! of pictures would be painted once with no boxes, and the link would idle until every one of
//! them had been set up and reported on. So their first effects run ahead of that pause.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::use_load::LoadRef;
use crate::clock::window;

/// How many pictures at the start of a long list may load while the rest are set up.
const HEAD: usize = 48;
/// A shorter list is set up so quickly that the extra layout would not pay.
const LONG: usize = 2 * HEAD;

struct Slot {
    node: NodeRef,
    load: LoadRef,
    effect: Cell<Option<Box<dyn FnOnce()>>>,
}

impl Slot {
    /// Returns whether there was an effect to run.
    fn run(&self) -> bool {
        self.effect.take().map(|effect| effect()).is_some()
    }

    /// A render that suspended has made no element.
    fn run_early(&self) -> bool {
        self.node.get().is_some() && self.run()
    }
}

thread_local! {
    static FRESH: RefCell<Vec<Weak<Slot>>> = const { RefCell::new(Vec::new()) };
}

/// Runs `effect` after the render, and gives it the [`LoadRef`] to fill. With `early`, the first
/// run does not wait for Yew to resume.
#[hook]
pub(super) fn use_load_effect<F>(node: &NodeRef, early: bool, effect: F) -> LoadRef
where
    F: FnOnce(LoadRef) + 'static,
{
    let slot: Rc<Rc<Slot>> = use_ref(|| new_slot(node, early));
    let (load, filled) = (slot.load.clone(), slot.load.clone());
    slot.effect.set(Some(Box::new(move || effect(filled))));
    use_effect(move || {
        slot.run();
    });
    load
}

fn new_slot(node: &NodeRef, early: bool) -> Rc<Slot> {
    let slot = Rc::new(Slot {
        node: node.clone(),
        load: LoadRef::default(),
        effect: Cell::new(None),
    });
    if early && window().is_some() {
        FRESH.with_borrow_mut(|fresh| {
            if fresh.is_empty() {
                // Yew renders in one go, so this runs once the DOM is whole.
                spawn_local(run_fresh());
            }
            fresh.push(Rc::downgrade(&slot));
        });
    }
    slot
}

async fn run_fresh() {
    let mut fresh = FRESH.take();
    // Yew renders siblings from last to first.
    fresh.reverse();
    if fresh.len() > LONG {
        start_head(&fresh).await;
    }
    for slot in fresh.iter().filter_map(Weak::upgrade) {
        slot.run_early();
    }
}

async fn start_head(fresh: &[Weak<Slot>]) {
    let head = fresh.iter().take(HEAD).filter_map(Weak::upgrade);
    let set_up = head.filter(|slot| slot.run_early());
    let loads: Vec<LoadRef> = set_up.map(|slot| slot.load.clone()).collect();
    let_images_update().await;
    for item in loads.iter().filter_map(LoadRef::item) {
        if !item.glance() {
            break;
        }
    }
    let_images_update().await;
}

/// The scheduler decides in one microtask, and the browser acts on a new `src` in another.
async fn let_images_update() {
    for _ in 0..2 {
        let _ = JsFuture::from(Promise::resolve(&JsValue::NULL)).await;
    }
}
