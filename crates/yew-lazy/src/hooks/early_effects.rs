//! When a load's effect runs.
//!
//! After a render of 16 ms or more, Yew gives the browser a turn before it runs any effect. A list
//! of pictures would be painted once with no boxes, and the network would idle until that paint had
//! been reported on. A new source would show a frame late. So these effects run ahead of that pause.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use js_sys::Map;
use web_sys::Node;
use yew::prelude::*;

use crate::clock::{microtask, window};
use crate::load::{LoadOwner, before_paint};

/// How many pictures at the start of a long list may load before the first paint.
const FIRST_PAINT_IMAGES: usize = 48;
/// A list of no more loads than this is painted so soon that it can wait for the observer.
const SHORT_LIST_LOADS: usize = 2 * FIRST_PAINT_IMAGES;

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

type Effect = Box<dyn FnOnce(&LoadOwner)>;

#[derive(Default)]
pub(crate) struct EarlyEffect {
	pub owner: LoadOwner,
	node_ref: RefCell<Option<NodeRef>>,
	timing: Cell<Timing>,
	pending: Cell<Option<Effect>>,
}

thread_local! {
	static RENDERED: RefCell<Vec<Weak<EarlyEffect>>> = const { RefCell::new(Vec::new()) };
}

#[hook]
pub(crate) fn use_early_effect() -> Rc<EarlyEffect> {
	let effect: Rc<EarlyEffect> = use_ref(EarlyEffect::default);
	let in_yews_order = effect.clone();
	use_effect(move || {
		in_yews_order.run();
	});
	effect
}

impl EarlyEffect {
	/// Runs `effect` after this render, which puts `node_ref` on an element.
	pub(crate) fn set(self: &Rc<Self>, node_ref: &NodeRef, timing: Timing, effect: Effect) {
		self.node_ref.replace(Some(node_ref.clone()));
		self.timing.set(timing);
		if self.pending.replace(Some(effect)).is_none() && window().is_some() {
			RENDERED.with_borrow_mut(|rendered| {
				if rendered.is_empty() {
					// Yew renders in one go, so this runs once the DOM is whole.
					microtask(run_priority_effects);
				}
				rendered.push(Rc::downgrade(self));
			});
		}
	}

	fn run(&self) -> bool {
		(self.pending.take().map(|run| run(&self.owner))).is_some()
	}

	/// A render that suspended has made no element.
	fn run_early(&self) -> bool {
		self.timing.get() != Timing::AfterChildren && self.node().is_some() && self.run()
	}

	fn node(&self) -> Option<Node> {
		self.node_ref.borrow().as_ref()?.get()
	}
}

/// In a long list, has the requests of priority pictures leave before the rest are mounted.
fn run_priority_effects() {
	let mut rendered = RENDERED.take();
	// Yew renders siblings from last to first.
	rendered.reverse();
	if rendered.len() <= SHORT_LIST_LOADS {
		return run_effects(&rendered);
	}
	for effect in rendered.iter().filter_map(Weak::upgrade) {
		if effect.timing.get() == Timing::First {
			effect.run_early();
		}
	}
	// The scheduler decides in one microtask, and the browser acts on a new `src` in another.
	microtask(|| microtask(|| microtask(move || run_effects(&rendered))));
}

fn run_effects(rendered: &[Weak<EarlyEffect>]) {
	// All before any is measured: a layout of images that have no boxes yet is slow, wrong, and may move the scroll.
	let effects = rendered.iter().filter_map(Weak::upgrade);
	let ran = effects.filter(|effect| effect.run_early()).count();
	if rendered.len() > SHORT_LIST_LOADS && ran > 0 {
		measure_first_images(rendered);
	}
	before_paint::measure_now();
}

/// Those that come first in the document. The order of renders does not tell: it goes by depth.
fn measure_first_images(rendered: &[Weak<EarlyEffect>]) -> Option<()> {
	let places = Map::new();
	for (place, effect) in (0u32..).zip(rendered) {
		if let Some(node) = effect.upgrade().and_then(|effect| effect.node()) {
			places.set(&node, &place.into());
		}
	}
	let images = window()?.document()?.get_elements_by_tag_name("img");
	let images = (0..).map_while(|index| images.item(index));
	let loads = images.filter_map(|image| {
		let place = places.get(&image).as_f64()?;
		rendered.get(place as usize)?.upgrade()?.owner.load()
	});
	(loads.take(FIRST_PAINT_IMAGES)).for_each(|load| load.measure_before_paint(true));
	Some(())
}
