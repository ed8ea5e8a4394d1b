//! Notices an element that its own reveal moves out of view, and its hiding moves back in.

use wasm_bindgen::JsCast;
use web_sys::AddEventListenerOptions;

use crate::clock::window;
use crate::observe::bindings::{JsCallback, js_callback};
use crate::observe::{Entry, Rect};

/// Flips in a row that make a loop.
const LOOP_FLIPS: u8 = 4;
/// The longest gap between two flips of a loop.
const MAX_GAP_MS: f64 = 2000.0;
/// The furthest that a reveal moves its element.
const MAX_SHIFT_PX: f64 = 100.0;

#[derive(Default)]
pub(super) struct Flicker {
    last: Option<Entry>,
    /// As it was at the last flip.
    parent: Option<Box<Parent>>,
    flips: u8,
}

#[derive(PartialEq)]
struct Parent {
    bounds: Rect,
    scroll_left: i32,
    scroll_top: i32,
}

impl Flicker {
    /// Notes a flip between in and out. True if the element keeps flipping by small moves while
    /// nothing around it moves.
    pub fn is_loop(&mut self, entry: &Entry) -> bool {
        let suspect = self.last.replace(entry.clone()).is_some_and(|last| {
            let (from, to) = (last.bounds(), entry.bounds());
            let shift = (to.x - from.x).abs() + (to.y - from.y).abs();
            entry.time() - last.time() < MAX_GAP_MS
                && shift > 0.0
                && shift <= MAX_SHIFT_PX
                && to.area() > 0.0
        });
        let parent = suspect.then(|| entry.element()?.parent_element()).flatten();
        let parent = parent.map(|it| {
            Box::new(Parent {
                bounds: Rect::of(&it),
                scroll_left: it.scroll_left(),
                scroll_top: it.scroll_top(),
            })
        });
        let still = parent.is_some() && parent == self.parent;
        self.parent = parent;
        self.flips = if still {
            LOOP_FLIPS.min(self.flips + 1)
        } else {
            0
        };
        self.flips == LOOP_FLIPS
    }
}

/// Listens, until dropped, for what the user does that may move an element for good.
pub(super) struct MoveListener {
    callback: JsCallback,
}

impl MoveListener {
    const EVENTS: [&str; 3] = ["scroll", "resize", "click"];

    pub fn new(on_move: impl Fn() + 'static) -> Option<Self> {
        let (window, options) = (window()?, AddEventListenerOptions::new());
        options.set_capture(true);
        let callback = js_callback(Box::new(move |_| on_move()));
        for name in &Self::EVENTS {
            let _ = window.add_event_listener_with_callback_and_add_event_listener_options(
                name,
                callback.as_ref().unchecked_ref(),
                &options,
            );
        }
        Some(Self { callback })
    }
}

impl Drop for MoveListener {
    fn drop(&mut self) {
        let Some(window) = window() else { return };
        let function = self.callback.as_ref().unchecked_ref();
        for name in &Self::EVENTS {
            let _ = window.remove_event_listener_with_callback_and_bool(name, function, true);
        }
    }
}
