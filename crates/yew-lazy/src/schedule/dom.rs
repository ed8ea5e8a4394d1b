use std::cell::Cell;
use std::rc::Rc;

use js_sys::Map;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, Node};

use super::motion::ScrollHistory;
use super::place::{Area, LookAhead, Place, Scrollport, Span};
use crate::clock::window;
use crate::observe::{Rect, parent, style};

const MAX_SCROLLERS: usize = 8;

#[wasm_bindgen]
extern "C" {
	/// Any object, for the properties that web-sys lacks or rounds.
	type AnyObject;
	#[wasm_bindgen(method, indexing_getter)]
	fn get(this: &AnyObject, name: &str) -> Option<AnyObject>;
}

/// The property at `path` from `object`, or from the window if there is no object.
fn property(object: Option<&JsValue>, path: &[&str]) -> Option<JsValue> {
	let mut value = object.cloned().or_else(|| window().map(JsValue::from))?;
	for name in path {
		value = value.unchecked_ref::<AnyObject>().get(name)?.into();
	}
	Some(value)
}

/// A length or a position of `element`, or of the window.
fn pixels(element: Option<&Element>, name: &str) -> f64 {
	let value = property(element.map(AsRef::as_ref), &[name]);
	value.and_then(|px| px.as_f64()).unwrap_or(0.0)
}

/// Only Chromium has `navigator.connection`. Elsewhere this is false.
pub(super) fn save_data() -> bool {
	property(None, &["navigator", "connection", "saveData"]) == Some(JsValue::TRUE)
}

struct Scroller {
	/// `None` for the viewport.
	element: Option<Element>,
	histories: [ScrollHistory; 2],
	rests_at_ms: Option<f64>,
}

#[derive(Default)]
pub(super) struct Scrollers(Vec<Scroller>);

impl Scrollers {
	pub(super) fn record(&mut self, event: &Event, now_ms: f64) {
		let element = event.target().and_then(|t| t.dyn_into::<Element>().ok());
		let [x, y] = scroll_position(element.as_ref());
		// A position belongs to a frame, and its event runs a varying time into that frame.
		let frame_ms = property(None, &["document", "timeline", "currentTime"]);
		let time_ms = frame_ms.and_then(|ms| ms.as_f64()).unwrap_or(now_ms);
		let known = self.0.iter().position(|known| known.element == element);
		let mut histories = known.map_or_else(Default::default, |at| self.0.remove(at).histories);
		let [across, down] = &mut histories;
		let pause_ms = across.record(time_ms, x).max(down.record(time_ms, y));
		self.0.truncate(MAX_SCROLLERS);
		let scroller = Scroller { element, histories, rests_at_ms: Some(now_ms + pause_ms) };
		self.0.insert(0, scroller);
	}

	/// Returns whether any scroller has just come to rest.
	pub(super) fn settle(&mut self, now_ms: f64) -> bool {
		let mut any = false;
		for Scroller { rests_at_ms, .. } in &mut self.0 {
			any |= rests_at_ms.take_if(|at_ms| *at_ms <= now_ms).is_some();
		}
		any
	}

	pub(super) fn next_rest_ms(&self) -> f64 {
		let rests = self.0.iter().filter_map(|scroller| scroller.rests_at_ms);
		rests.fold(f64::INFINITY, f64::min)
	}

	fn scrollport(&mut self, element: Option<&Element>, area: Area) -> Scrollport {
		let (mut motion, mut scrolling) = Default::default();
		if let Some(scroller) = self.0.iter().find(|s| s.element.as_ref() == element) {
			let [across, down] = &scroller.histories;
			scrolling = scroller.rests_at_ms.is_some();
			motion = [across.motion(!scrolling), down.motion(!scrolling)];
		} else if self.0.len() < MAX_SCROLLERS {
			// So that its first scroll event tells which way it went, and how far.
			let [x, y] = scroll_position(element);
			self.0.push(Scroller {
				element: element.cloned(),
				histories: [ScrollHistory::resting_at(x), ScrollHistory::resting_at(y)],
				rests_at_ms: None,
			});
		}
		Scrollport { area, motion, scrolling }
	}
}

fn scroll_position(element: Option<&Element>) -> [f64; 2] {
	match element {
		Some(_) => [pixels(element, "scrollLeft"), pixels(element, "scrollTop")],
		None => [pixels(None, "scrollX"), pixels(None, "scrollY")],
	}
}

struct ClipAncestor {
	element: Element,
	outer: Option<Rc<ClipAncestor>>,
	/// Its scrollport in the round in which it was last measured.
	measured: Cell<Option<(u32, Scrollport)>>,
}

pub(super) struct MeasuredElement {
	pub element: Element,
	pub on_screen: Option<bool>,
	/// The innermost clip, once it has been looked for.
	clip: Option<Option<Rc<ClipAncestor>>>,
}

impl MeasuredElement {
	pub(super) fn new(element: Element, on_screen: Option<bool>) -> Self {
		Self { element, on_screen, clip: None }
	}
}

/// One round of measuring, which looks at each ancestor at most once.
pub(super) struct Measurer<'a> {
	scrollers: &'a mut Scrollers,
	round: u32,
	viewport: Option<Scrollport>,
	visited: Map,
	clips: Vec<Option<Rc<ClipAncestor>>>,
	scrollports: Vec<Scrollport>,
	/// The shadow roots around the clips that it has found. Their scroll events never reach the window.
	pub shadow_roots: Vec<Node>,
}

impl<'a> Measurer<'a> {
	pub(super) fn new(scrollers: &'a mut Scrollers, round: u32) -> Self {
		Self {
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
			if let Some(scrollport) = self.scrollport(clip) {
				self.scrollports.push(scrollport);
			}
			next = clip.outer.as_ref();
		}
		let viewport = *self.viewport.get_or_insert_with(|| {
			let span = |name| Span::new(0.0, pixels(None, name));
			let area = [span("innerWidth"), span("innerHeight")];
			self.scrollers.scrollport(None, area)
		});
		self.scrollports.push(viewport);
		Place::of(area, &self.scrollports, target.on_screen, look_ahead)
	}

	fn scrollport(&mut self, clip: &ClipAncestor) -> Option<Scrollport> {
		if let Some((round, scrollport)) = clip.measured.get()
			&& round == self.round
		{
			return Some(scrollport);
		}
		let element = &clip.element;
		let scrollport = self.scrollers.scrollport(Some(element), area(element)?);
		clip.measured.set(Some((self.round, scrollport)));
		Some(scrollport)
	}

	fn clip_around(&mut self, element: &Element) -> Option<Rc<ClipAncestor>> {
		let element = parent(element)?;
		if let Some(index) = self.visited.get(&element).as_f64() {
			return self.clips.get(index as usize)?.clone();
		}
		let mut clip = self.clip_around(&element);
		self.visited.set(&element, &(self.clips.len() as f64).into());
		if is_clip(&element) {
			let root = element.get_root_node();
			if root.node_type() == Node::DOCUMENT_FRAGMENT_NODE {
				self.shadow_roots.push(root);
			}
			clip = Some(Rc::new(ClipAncestor { element, outer: clip, measured: Cell::new(None) }));
		}
		self.clips.push(clip.clone());
		clip
	}
}

/// The root's overflow applies to the viewport, as does the body's when the root has none.
fn is_clip(element: &Element) -> bool {
	let hides = |element: &Element| {
		let overflow = style(element, "overflow");
		!overflow.starts_with("visible") && !overflow.ends_with("visible")
	};
	hides(element) && parent(element).is_some_and(|outer| parent(&outer).is_some() || hides(&outer))
}

/// `None` for an element that is detached or not displayed.
fn area(element: &Element) -> Option<Area> {
	let rect = Rect::of(element);
	let across = Span::new(rect.x, rect.width);
	let down = Span::new(rect.y, rect.height);
	(rect != Rect::default()).then_some([across, down])
}
