//! Gives a stand-in the box of the element that it stands in for.
//!
//! No `<span>` is laid out as an `<img>` is, and a rule such as `.card img` does not match it. So the element itself is
//! measured in its place, between two paints, and again whenever something around it changes size.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use slab::Slab;
use web_sys::{Element, HtmlElement};
use yew::NodeRef;

use crate::clock::{microtask, window};
use crate::dom::size_watch::SizeWatch;
use crate::dom::stylesheet::REPLACED;
use crate::dom::{listen, write_attribute};
use crate::observe::lineage;
use crate::on_drop::OnDrop;

/// What decides the place and the outline of a box, apart from its size.
const COPIED: &str = "box-sizing margin padding border-width border-style border-color border-radius position \
     top right bottom left z-index float clear vertical-align order grid-area align-self justify-self visibility";
/// The measured size is final.
const FIXED: &str = "flex:none;min-width:0;min-height:0;max-width:none;max-height:none;aspect-ratio:auto;";

type OnMeasure = Box<dyn Fn(&Option<String>)>;

struct Pair {
	element: NodeRef,
	span: NodeRef,
	on_measure: OnMeasure,
	/// The sizes of the element's ancestors when it was measured.
	measured_in: RefCell<Vec<(i32, i32)>>,
}

impl Pair {
	fn ancestors(&self) -> impl Iterator<Item = Element> {
		self.element.cast().into_iter().flat_map(|element| lineage(&element).skip(1))
	}

	fn surroundings(&self) -> Vec<(i32, i32)> {
		let size = |ancestor: Element| (ancestor.client_width(), ancestor.client_height());
		self.ancestors().map(size).collect()
	}
}

/// All stand-ins are measured together, in one layout.
#[derive(Default)]
struct Pairs {
	all: Slab<Rc<Pair>>,
	watch: Option<(Option<SizeWatch>, EventListener)>,
	scheduled: bool,
}

thread_local! {
	static PAIRS: RefCell<Pairs> = RefCell::default();
}

/// Tells `on_measure` the CSS for the span, after this render and whenever it may have changed, until it is dropped.
#[must_use]
pub(super) struct BoxWatch(usize);

impl BoxWatch {
	pub(super) fn new(element: NodeRef, span: NodeRef, on_measure: OnMeasure) -> Self {
		let pair = Pair { element, span, on_measure, measured_in: RefCell::default() };
		PAIRS.with_borrow_mut(|pairs| {
			if let (None, Some(window)) = (&pairs.watch, window()) {
				// The root's size is the viewport's, which no resize observer follows.
				let resized = listen(&window, "resize", Box::new(measure));
				pairs.watch = Some((SizeWatch::new(measure), resized));
			}
			if !std::mem::replace(&mut pairs.scheduled, true) {
				microtask(measure);
			}
			Self(pairs.all.insert(Rc::new(pair)))
		})
	}
}

impl Drop for BoxWatch {
	fn drop(&mut self) {
		PAIRS.with_borrow_mut(|pairs| {
			pairs.all.try_remove(self.0);
			if pairs.all.is_empty() {
				*pairs = Pairs::default();
			}
		});
	}
}

fn measure() {
	let mut pairs: Vec<Rc<Pair>> = PAIRS.with_borrow_mut(|pairs| {
		pairs.scheduled = false;
		if let Some((Some(watch), _)) = &pairs.watch {
			let new = (pairs.all.iter()).filter(|(_, pair)| pair.measured_in.borrow().is_empty());
			(new.flat_map(|(_, pair)| pair.ancestors())).for_each(|ancestor| watch.add(&ancestor));
		}
		pairs.all.iter().map(|(_, pair)| pair.clone()).collect()
	});
	pairs.retain(|pair| pair.surroundings() != *pair.measured_in.borrow());
	let swapped: Vec<_> = pairs.iter().filter_map(|pair| swap_back(pair)).collect();
	let measure = |pair: &Rc<Pair>| {
		pair.measured_in.replace(pair.surroundings());
		box_css(&pair.element.cast()?)
	};
	let boxes: Vec<Option<String>> = pairs.iter().map(measure).collect();
	drop(swapped);
	for (pair, css) in pairs.iter().zip(boxes) {
		(pair.on_measure)(&css);
	}
}

/// Puts the element back in its place until the result is dropped. The span only leaves the flow: hiding it would
/// restart its animations.
fn swap_back(pair: &Pair) -> Option<OnDrop<impl Fn() + use<>>> {
	let span: HtmlElement = pair.span.cast()?;
	let replaced = span.previous_element_sibling()?;
	let position = span.style().get_property_value("position").ok()?;
	write_attribute(&replaced, REPLACED, None);
	let _ = span.style().set_property("position", "fixed");
	Some(OnDrop(move || {
		write_attribute(&replaced, REPLACED, Some(""));
		let _ = span.style().set_property("position", &position);
	}))
}

fn box_css(element: &Element) -> Option<String> {
	let style = window()?.get_computed_style(element).ok()??;
	let read = |name: &str| style.get_property_value(name).unwrap_or_default();
	let display = match read("display").as_str() {
		"none" => "none",
		inline if inline.starts_with("inline") => "inline-grid",
		_ => "grid",
	};
	let (mut width, mut height) = (read("width"), read("height"));
	// What has no size is given 300 by 150 pixels. The placeholder's own size is the better guess.
	let pixels = |length: &str| -> Option<u32> { length.strip_suffix("px")?.split('.').next()?.parse().ok() };
	let default_shapes = ["auto", "300 / 150", "auto 300 / 150"];
	let guessed = !element.has_attribute("height")
		&& default_shapes.contains(&&*read("aspect-ratio"))
		&& pixels(&width).map(|width| width / 2) == pixels(&height);
	if guessed && element.local_name() != "iframe" {
		height = "auto".into();
		if width == "300px" && !element.has_attribute("width") {
			width = "fit-content".into();
		}
	}
	// A transition of the user's class would lag behind each new measure.
	let mut css = [FIXED, "transition:none;display:", display].concat();
	css.extend([";width:", &width, ";height:", &height]);
	for name in COPIED.split(' ') {
		css.extend([";", name, ":", &read(name)]);
	}
	Some(css)
}
