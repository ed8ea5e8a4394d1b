//! Reads from the DOM what the policy needs: boxes, what clips them, and how that is scrolling.

use std::cell::Cell;
use std::rc::Rc;

use js_sys::Map;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, Node, Window};

use super::motion::ScrollHistory;
use super::place::{Area, LookAhead, Place, Scrollport, Span};

/// How many scrollers' histories are kept.
const MAX_SCROLLERS: usize = 8;

#[wasm_bindgen]
extern "C" {
    /// Any object, for the properties that web-sys lacks or rounds.
    type AnyObject;
    #[wasm_bindgen(method, getter)]
    fn connection(this: &AnyObject) -> Option<AnyObject>;
    #[wasm_bindgen(method, getter, js_name = saveData)]
    fn save_data(this: &AnyObject) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn timeline(this: &AnyObject) -> Option<AnyObject>;
    #[wasm_bindgen(method, getter, js_name = currentTime)]
    fn current_time(this: &AnyObject) -> Option<f64>;
    #[wasm_bindgen(method, getter, js_name = assignedSlot)]
    fn assigned_slot(this: &AnyObject) -> Option<Element>;
    #[wasm_bindgen(method, getter)]
    fn host(this: &AnyObject) -> Option<Element>;
    #[wasm_bindgen(method, getter, js_name = scrollLeft)]
    fn scroll_left(this: &AnyObject) -> Option<f64>;
    #[wasm_bindgen(method, getter, js_name = scrollTop)]
    fn scroll_top(this: &AnyObject) -> Option<f64>;
}

/// Only Chromium has `navigator.connection`. Elsewhere this is false.
pub(super) fn save_data(window: &Window) -> bool {
    let connection = window.navigator().unchecked_ref::<AnyObject>().connection();
    connection.and_then(|connection| connection.save_data()) == Some(true)
}

struct Scroller {
    /// `None` for the viewport.
    element: Option<Element>,
    histories: [ScrollHistory; 2],
    /// When it counts as stopped, unless it moves again.
    rests_at_ms: Option<f64>,
}

/// The scrollers that moved last.
#[derive(Default)]
pub(super) struct Scrollers(Vec<Scroller>);

impl Scrollers {
    pub(super) fn record(&mut self, window: &Window, event: &Event, now_ms: f64) {
        let element = event.target().and_then(|t| t.dyn_into::<Element>().ok());
        let position = scroll_position(window, element.as_ref());
        // Positions belong to frames, and events run a varying time into theirs.
        let frame_ms = window.document().and_then(|document| {
            document
                .unchecked_ref::<AnyObject>()
                .timeline()?
                .current_time()
        });
        let known = self.0.iter().position(|known| known.element == element);
        let mut histories = known.map_or_else(Default::default, |at| self.0.remove(at).histories);
        let mut pause_ms = 0.0;
        for (history, position) in histories.iter_mut().zip(position) {
            pause_ms = history
                .record(frame_ms.unwrap_or(now_ms), position)
                .max(pause_ms);
        }
        self.0.truncate(MAX_SCROLLERS);
        let scroller = Scroller {
            element,
            histories,
            rests_at_ms: Some(now_ms + pause_ms),
        };
        self.0.insert(0, scroller);
    }

    /// Returns whether any scroller has just come to rest.
    pub(super) fn settle(&mut self, now_ms: f64) -> bool {
        let rests = self.0.iter_mut().map(|scroller| &mut scroller.rests_at_ms);
        rests
            .filter_map(|at| at.take_if(|at| *at <= now_ms))
            .count()
            > 0
    }

    pub(super) fn next_rest_ms(&self) -> Option<f64> {
        self.0.iter().filter_map(|s| s.rests_at_ms).reduce(f64::min)
    }

    fn scrollport(&mut self, window: &Window, element: Option<&Element>, area: Area) -> Scrollport {
        let mut scrollport = Scrollport {
            area,
            ..Scrollport::default()
        };
        if let Some(scroller) = self.0.iter().find(|s| s.element.as_ref() == element) {
            scrollport.scrolling = scroller.rests_at_ms.is_some();
            scrollport.motion = scroller
                .histories
                .each_ref()
                .map(|t| t.motion(!scrollport.scrolling));
        } else if self.0.len() < MAX_SCROLLERS {
            // So that its first scroll event tells which way it went, and how far.
            self.0.push(Scroller {
                element: element.cloned(),
                histories: scroll_position(window, element).map(ScrollHistory::resting_at),
                rests_at_ms: None,
            });
        }
        scrollport
    }
}

fn scroll_position(window: &Window, element: Option<&Element>) -> [f64; 2] {
    let position = match element.map(JsCast::unchecked_ref::<AnyObject>) {
        Some(element) => [element.scroll_left(), element.scroll_top()],
        None => [window.scroll_x().ok(), window.scroll_y().ok()],
    };
    position.map(|px| px.unwrap_or(0.0))
}

/// An ancestor that clips its content.
struct Clip {
    element: Element,
    outer: Option<Rc<Clip>>,
    /// Its scrollport in the round in which it was last measured.
    measured: Cell<Option<(u32, Scrollport)>>,
}

/// An enqueued element.
pub(super) struct MeasuredElement {
    pub element: Element,
    pub on_screen: Option<bool>,
    /// The innermost clip, once it has been looked for.
    clip: Option<Option<Rc<Clip>>>,
}

impl MeasuredElement {
    pub(super) fn new(element: Element, on_screen: Option<bool>) -> Self {
        Self {
            element,
            on_screen,
            clip: None,
        }
    }
}

/// One round of measuring, which looks at each ancestor at most once.
pub(super) struct Measurer<'a> {
    window: &'a Window,
    scrollers: &'a mut Scrollers,
    round: u32,
    viewport: Option<Scrollport>,
    /// From ancestors to indices into `clips`.
    visited: Map,
    clips: Vec<Option<Rc<Clip>>>,
    scrollports: Vec<Scrollport>,
    /// The shadow roots around the clips that it has found. Their scroll events never reach the window.
    pub shadow_roots: Vec<Node>,
}

impl<'a> Measurer<'a> {
    pub(super) fn new(window: &'a Window, scrollers: &'a mut Scrollers, round: u32) -> Self {
        Self {
            window,
            scrollers,
            round,
            viewport: None,
            visited: Map::new(),
            clips: Vec::new(),
            scrollports: Vec::new(),
            shadow_roots: Vec::new(),
        }
    }

    pub(super) fn locate(&mut self, target: &mut MeasuredElement, look_ahead: LookAhead) -> Place {
        let area = area(&target.element);
        if area.is_some() && target.clip.is_none() {
            target.clip = Some(self.clip_around(&target.element));
        }
        self.scrollports.clear();
        let mut next = target.clip.as_ref().and_then(Option::as_ref);
        while let Some(clip) = next {
            let scrollport = self.scrollport(clip);
            self.scrollports.extend(scrollport);
            next = clip.outer.as_ref();
        }
        let viewport = *self.viewport.get_or_insert_with(|| {
            let size = [self.window.inner_width(), self.window.inner_height()];
            let area =
                size.map(|px| Span::new(0.0, px.ok().and_then(|px| px.as_f64()).unwrap_or(0.0)));
            self.scrollers.scrollport(self.window, None, area)
        });
        self.scrollports.push(viewport);
        Place::of(area, &self.scrollports, target.on_screen, look_ahead)
    }

    fn scrollport(&mut self, clip: &Clip) -> Option<Scrollport> {
        let scrollport = match clip.measured.get() {
            Some((round, scrollport)) if round == self.round => scrollport,
            _ => self
                .scrollers
                .scrollport(self.window, Some(&clip.element), area(&clip.element)?),
        };
        clip.measured.set(Some((self.round, scrollport)));
        Some(scrollport)
    }

    fn clip_around(&mut self, element: &Element) -> Option<Rc<Clip>> {
        let element = parent(element)?;
        if let Some(index) = self.visited.get(&element).as_f64() {
            return self.clips.get(index as usize)?.clone();
        }
        let mut clip = self.clip_around(&element);
        self.visited
            .set(&element, &(self.clips.len() as f64).into());
        if self.is_clip(&element) {
            let root = element.get_root_node();
            if root.node_type() == Node::DOCUMENT_FRAGMENT_NODE {
                self.shadow_roots.push(root);
            }
            clip = Some(Rc::new(Clip {
                element,
                outer: clip,
                measured: Cell::new(None),
            }));
        }
        self.clips.push(clip.clone());
        clip
    }

    /// The root's overflow applies to the viewport, as does the body's when the root has none.
    fn is_clip(&self, element: &Element) -> bool {
        let hides = |element: &Element| {
            let style = self.window.get_computed_style(element).ok().flatten();
            let overflow = style.and_then(|style| style.get_property_value("overflow").ok());
            overflow.is_some_and(|overflow| {
                !overflow.starts_with("visible") && !overflow.ends_with("visible")
            })
        };
        hides(element)
            && parent(element).is_some_and(|outer| parent(&outer).is_some() || hides(&outer))
    }
}

/// The element that it is laid out in, which may be a slot or a shadow root's host.
fn parent(element: &Element) -> Option<Element> {
    let slot = element.unchecked_ref::<AnyObject>().assigned_slot();
    slot.or_else(|| element.parent_element())
        .or_else(|| element.parent_node()?.unchecked_ref::<AnyObject>().host())
}

/// `None` for an element that is detached or not displayed.
fn area(element: &Element) -> Option<Area> {
    let rect = element.get_bounding_client_rect();
    let area = [(rect.left(), rect.right()), (rect.top(), rect.bottom())];
    (area != [(0.0, 0.0); 2]).then(|| area.map(|(start_px, end_px)| Span { start_px, end_px }))
}
