//! When a load's effect runs.
//!
//! After a render of 16 ms or more, Yew gives the browser a turn before it runs any effect. A list
//! of pictures would be painted once with no boxes, and the link would idle until that paint had
//! been reported on. A new source would show a frame late. So these effects run ahead of that pause.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use js_sys::{Map, Promise};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::Node;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::use_load::LoadRef;
use crate::clock::window;
use crate::load::before_paint;

/// How many pictures at the start of a long list may load before the first paint.
const HEAD: usize = 48;
/// A shorter list is painted so soon that it can wait for the observer.
const LONG: usize = 2 * HEAD;

/// When an effect runs, if Yew pauses.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Timing {
    /// Ahead of the pause, and of all other effects.
    First,
    /// Ahead of the pause.
    #[default]
    Early,
    /// In Yew's own order, after the effects of the component's children.
    AfterChildren,
}

impl Timing {
    pub(crate) fn early(priority: bool) -> Self {
        if priority { Self::First } else { Self::Early }
    }
}

#[derive(Default)]
struct Slot {
    node: RefCell<NodeRef>,
    load: LoadRef,
    timing: Cell<Timing>,
    effect: Cell<Option<Box<dyn FnOnce()>>>,
}

impl Slot {
    /// Returns whether there was an effect to run.
    fn run(&self) -> bool {
        self.effect.take().map(|effect| effect()).is_some()
    }

    /// A render that suspended has made no element.
    fn run_early(&self) -> bool {
        self.timing.get() != Timing::AfterChildren && self.node().is_some() && self.run()
    }

    fn node(&self) -> Option<Node> {
        self.node.borrow().get()
    }
}

thread_local! {
    static FRESH: RefCell<Vec<Weak<Slot>>> = const { RefCell::new(Vec::new()) };
}

/// Runs `effect` after the render, and gives it the [`LoadRef`] to fill.
#[hook]
pub(crate) fn use_load_effect<F>(node: &NodeRef, timing: Timing, effect: F) -> LoadRef
where
    F: FnOnce(LoadRef) + 'static,
{
    let slot: Rc<Slot> = use_ref(Slot::default);
    let (load, filled) = (slot.load.clone(), slot.load.clone());
    slot.node.replace(node.clone());
    slot.timing.set(timing);
    let waiting = slot.effect.replace(Some(Box::new(move || effect(filled))));
    if waiting.is_none() && window().is_some() {
        FRESH.with_borrow_mut(|fresh| {
            if fresh.is_empty() {
                // Yew renders in one go, so this runs once the DOM is whole.
                spawn_local(run_fresh());
            }
            fresh.push(Rc::downgrade(&slot));
        });
    }
    use_effect(move || {
        slot.run();
    });
    load
}

async fn run_fresh() {
    let mut fresh = FRESH.take();
    // Yew renders siblings from last to first.
    fresh.reverse();
    let slots = || fresh.iter().filter_map(Weak::upgrade);
    let long = fresh.len() > LONG;
    if long {
        for slot in slots().filter(|slot| slot.timing.get() == Timing::First) {
            slot.run_early();
        }
        let_images_update().await;
    }
    // All before any is measured: a layout of images that have no boxes yet is slow, wrong, and may move the scroll.
    let ran = slots().filter(|slot| slot.run_early()).count();
    if long && ran > 0 {
        let head = first_images(&fresh).into_iter().flatten();
        for item in head.filter_map(|slot| slot.load.item()) {
            item.look_before_paint(true);
        }
    }
    before_paint::measure_now();
}

/// The fresh images that come first in the document. The order of renders does not tell: it goes by depth.
fn first_images(fresh: &[Weak<Slot>]) -> Option<Vec<Rc<Slot>>> {
    let places = Map::new();
    for (place, slot) in (0u32..).zip(fresh) {
        if let Some(node) = slot.upgrade().and_then(|slot| slot.node()) {
            places.set(&node, &place.into());
        }
    }
    let images = window()?.document()?.get_elements_by_tag_name("img");
    let images = (0..).map_while(|index| images.item(index));
    let slots = images.filter_map(|image| {
        let place = places.get(&image).as_f64()?;
        fresh.get(place as usize)?.upgrade()
    });
    Some(slots.take(HEAD).collect())
}

/// The scheduler decides in one microtask, and the browser acts on a new `src` in another.
async fn let_images_update() {
    for _ in 0..2 {
        let _ = JsFuture::from(Promise::resolve(&JsValue::NULL)).await;
    }
}
