//! Reads from the DOM what the policy needs: boxes, what clips them, and how that is scrolling.

use std::cell::Cell;
use std::rc::Rc;

use js_sys::Map;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, Node, Window};

use super::motion::Track;
use super::place::{Area, Outlook, Pane, Place, Span};

/// How many scrollers' tracks are kept.
const REMEMBERED: usize = 8;

#[wasm_bindgen]
extern "C" {
    /// Any object, for the properties that web-sys lacks or rounds.
    type Loose;
    #[wasm_bindgen(method, getter)]
    fn connection(this: &Loose) -> Option<Loose>;
    #[wasm_bindgen(method, getter, js_name = saveData)]
    fn save_data(this: &Loose) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn timeline(this: &Loose) -> Option<Loose>;
    #[wasm_bindgen(method, getter, js_name = currentTime)]
    fn current_time(this: &Loose) -> Option<f64>;
    #[wasm_bindgen(method, getter, js_name = assignedSlot)]
    fn assigned_slot(this: &Loose) -> Option<Element>;
    #[wasm_bindgen(method, getter)]
    fn host(this: &Loose) -> Option<Element>;
    #[wasm_bindgen(method, getter, js_name = scrollLeft)]
    fn scroll_left(this: &Loose) -> Option<f64>;
    #[wasm_bindgen(method, getter, js_name = scrollTop)]
    fn scroll_top(this: &Loose) -> Option<f64>;
}

pub(super) fn save_data(window: &Window) -> bool {
    let connection = window.navigator().unchecked_ref::<Loose>().connection();
    connection.and_then(|connection| connection.save_data()) == Some(true)
}

struct Scroller {
    /// `None` for the viewport.
    element: Option<Element>,
    tracks: [Track; 2],
    /// When it counts as stopped, unless it moves again.
    rests_at: Option<f64>,
}

/// The scrollers that moved last.
#[derive(Default)]
pub(super) struct Scrollers(Vec<Scroller>);

impl Scrollers {
    pub(super) fn record(&mut self, window: &Window, event: &Event, now: f64) {
        let element = event.target().and_then(|t| t.dyn_into::<Element>().ok());
        let position = scroll_position(window, element.as_ref());
        // Positions belong to frames, and events run a varying time into theirs.
        let frame = window
            .document()
            .and_then(|document| document.unchecked_ref::<Loose>().timeline()?.current_time());
        let known = self.0.iter().position(|known| known.element == element);
        let mut tracks = known.map_or_else(Default::default, |at| self.0.remove(at).tracks);
        let mut pause = 0.0;
        for (track, position) in tracks.iter_mut().zip(position) {
            pause = track.record(frame.unwrap_or(now), position).max(pause);
        }
        self.0.truncate(REMEMBERED);
        let scroller = Scroller {
            element,
            tracks,
            rests_at: Some(now + pause),
        };
        self.0.insert(0, scroller);
    }

    /// Returns whether any scroller has just come to rest.
    pub(super) fn settle(&mut self, now: f64) -> bool {
        let rests = self.0.iter_mut().map(|scroller| &mut scroller.rests_at);
        rests.filter_map(|at| at.take_if(|at| *at <= now)).count() > 0
    }

    pub(super) fn next_rest(&self) -> Option<f64> {
        self.0.iter().filter_map(|s| s.rests_at).reduce(f64::min)
    }

    fn pane(&mut self, window: &Window, element: Option<&Element>, area: Area) -> Pane {
        let mut pane = Pane {
            area,
            ..Pane::default()
        };
        if let Some(scroller) = self.0.iter().find(|s| s.element.as_ref() == element) {
            pane.scrolling = scroller.rests_at.is_some();
            pane.motion = scroller
                .tracks
                .each_ref()
                .map(|t| t.motion(!pane.scrolling));
        } else if self.0.len() < REMEMBERED {
            // So that its first scroll event tells which way it went, and how far.
            self.0.push(Scroller {
                element: element.cloned(),
                tracks: scroll_position(window, element).map(Track::resting_at),
                rests_at: None,
            });
        }
        pane
    }
}

fn scroll_position(window: &Window, element: Option<&Element>) -> [f64; 2] {
    let position = match element.map(JsCast::unchecked_ref::<Loose>) {
        Some(element) => [element.scroll_left(), element.scroll_top()],
        None => [window.scroll_x().ok(), window.scroll_y().ok()],
    };
    position.map(|px| px.unwrap_or(0.0))
}

/// An ancestor that clips its content.
struct Clip {
    element: Element,
    outer: Option<Rc<Clip>>,
    /// Its pane in the round in which it was last measured.
    measured: Cell<Option<(u32, Pane)>>,
}

/// An enqueued element.
pub(super) struct Target {
    pub element: Element,
    pub on_screen: Option<bool>,
    /// The innermost clip, once it has been looked for.
    clip: Option<Option<Rc<Clip>>>,
}

impl Target {
    pub(super) fn new(element: Element, on_screen: Option<bool>) -> Self {
        Self {
            element,
            on_screen,
            clip: None,
        }
    }
}

/// One round of measuring, which looks at each ancestor at most once.
pub(super) struct Ruler<'a> {
    window: &'a Window,
    scrollers: &'a mut Scrollers,
    round: u32,
    viewport: Option<Pane>,
    /// From ancestors to indices into `clips`.
    visited: Map,
    clips: Vec<Option<Rc<Clip>>>,
    panes: Vec<Pane>,
    /// The shadow roots around the clips that it has found. Their scroll events never reach the window.
    pub shadow_roots: Vec<Node>,
}

impl<'a> Ruler<'a> {
    pub(super) fn new(window: &'a Window, scrollers: &'a mut Scrollers, round: u32) -> Self {
        Self {
            window,
            scrollers,
            round,
            viewport: None,
            visited: Map::new(),
            clips: Vec::new(),
            panes: Vec::new(),
            shadow_roots: Vec::new(),
        }
    }

    pub(super) fn locate(&mut self, target: &mut Target, outlook: Outlook) -> Place {
        let area = area(&target.element);
        if area.is_some() && target.clip.is_none() {
            target.clip = Some(self.clip_around(&target.element));
        }
        self.panes.clear();
        let mut next = target.clip.as_ref().and_then(Option::as_ref);
        while let Some(clip) = next {
            let pane = self.pane(clip);
            self.panes.extend(pane);
            next = clip.outer.as_ref();
        }
        let viewport = *self.viewport.get_or_insert_with(|| {
            let size = [self.window.inner_width(), self.window.inner_height()];
            let area = size.map(|length| Span {
                start: 0.0,
                end: length.ok().and_then(|px| px.as_f64()).unwrap_or(0.0),
            });
            self.scrollers.pane(self.window, None, area)
        });
        self.panes.push(viewport);
        Place::of(area, &self.panes, target.on_screen, outlook)
    }

    fn pane(&mut self, clip: &Clip) -> Option<Pane> {
        let pane = match clip.measured.get() {
            Some((round, pane)) if round == self.round => pane,
            _ => self
                .scrollers
                .pane(self.window, Some(&clip.element), area(&clip.element)?),
        };
        clip.measured.set(Some((self.round, pane)));
        Some(pane)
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
    let slot = element.unchecked_ref::<Loose>().assigned_slot();
    slot.or_else(|| element.parent_element())
        .or_else(|| element.parent_node()?.unchecked_ref::<Loose>().host())
}

/// `None` for an element that is detached or not displayed.
fn area(element: &Element) -> Option<Area> {
    let rect = element.get_bounding_client_rect();
    let area = [(rect.left(), rect.right()), (rect.top(), rect.bottom())];
    (area != [(0.0, 0.0); 2]).then(|| area.map(|(start, end)| Span { start, end }))
}
