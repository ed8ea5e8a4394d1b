//! Keeps entries coming while a CSS animation moves a watched element.
//!
//! Chromium runs an animation of a transform on its compositor alone. If nothing else on the page changes, it lays out
//! no frame, and observers hear nothing until somebody reads the layout. This module can go when
//! `an_element_in_a_css_marquee_is_seen_on_a_page_that_is_otherwise_still` passes in Chromium without it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use js_sys::JSON;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Node};

use crate::clock::Timer;
use crate::observe::bindings::{get, items};
use crate::observe::tree::host;
use crate::weak;

const POLL_INTERVAL_MS: u64 = 150;
/// The pause after a search, for each animation that it went through. It keeps searching to about 1% of the time.
const PAUSE_PER_ANIMATION_MS: u64 = 2;

#[wasm_bindgen]
extern "C" {
	/// A document, a shadow root or an effect.
	type Animated;

	#[wasm_bindgen(method, catch, js_name = getAnimations)]
	fn animations(this: &Animated) -> Result<JsValue, JsValue>;

	#[wasm_bindgen(method, js_name = getKeyframes)]
	fn keyframes(this: &Animated) -> JsValue;
}

#[derive(Default)]
pub(super) struct AnimationPoll {
	roots: RefCell<Vec<Node>>,
	/// An element that was out of the page when it joined, as under `Suspense`.
	detached: RefCell<Option<Node>>,
	search_is_wanted: Cell<bool>,
	moving: Cell<Option<JsValue>>,
	timer: RefCell<Option<Timer>>,
}

impl AnimationPoll {
	pub(super) fn has_newly_attached(&self) -> bool {
		self.detached.borrow_mut().take_if(|it| it.is_connected()).is_some()
	}

	/// Has the animations around `elements` searched, now or after the pause.
	pub(super) fn search_around(self: &Rc<Self>, elements: impl Iterator<Item = Element>) {
		let mut roots = self.roots.borrow_mut();
		for element in elements {
			let mut inside = Some(element.clone());
			while let Some(root) = inside.map(|it| it.get_root_node()).filter(|it| !roots.contains(it)) {
				inside = host(&root);
				match root.is_connected() {
					true => roots.push(root),
					false => *self.detached.borrow_mut() = Some(element.clone().into()),
				}
			}
		}
		drop(roots);
		self.search_is_wanted.set(true);
		if self.timer.borrow().is_none() {
			self.poll();
		}
	}

	fn poll(self: &Rc<Self>) {
		let (known, mut wait_ms) = (self.moving.take(), 0);
		if !self.search_is_wanted.take() && known.is_none() {
			return drop(self.timer.take());
		}
		let mut roots = self.roots.borrow_mut();
		roots.retain(Node::is_connected);
		let mut visit = |animation: JsValue| {
			let moved = moved_element(&animation, &roots);
			wait_ms += PAUSE_PER_ANIMATION_MS;
			moved.map(|element| (element, animation))
		};
		let found = known.and_then(&mut visit).or_else(|| {
			let mut lists = roots.iter().filter_map(|root| root.unchecked_ref::<Animated>().animations().ok());
			lists.find_map(|list| items(&list).find_map(&mut visit))
		});
		if let Some((element, animation)) = found {
			element.get_bounding_client_rect();
			self.moving.set(Some(animation));
			wait_ms = POLL_INTERVAL_MS;
		}
		let again = weak::callback(Rc::downgrade(self), Self::poll);
		self.timer.replace((wait_ms > 0).then(|| Timer::after(Duration::from_millis(wait_ms), again)));
	}
}

/// What `animation` moves, if that is or holds a watched element. A paused one counts: nothing announces that it resumes.
fn moved_element(animation: &JsValue, roots: &[Node]) -> Option<Element> {
	let (effect, state) = (get(animation, "effect"), get(animation, "playState"));
	let target: Element = get(&effect, "target").dyn_into().ok()?;
	if state == "finished" || state == "idle" || !get(&effect, "pseudoElement").is_null() {
		return None;
	}
	let keyframes = effect.unchecked_ref::<Animated>().keyframes();
	// `str::contains` would add 1 kB to the wasm.
	let keyframes = JSON::stringify(&keyframes).ok()?;
	let names = |word: &str| keyframes.includes(word, 0);
	let shifts = names("translate") || names("matrix");
	let turns = names("\"transform\"") || names("\"rotate\"");
	let is_watched =
		|node: &Element| super::is_watched(node) || roots.iter().any(|root| host(root).as_ref() == Some(node));
	let holds = || items(&target.get_elements_by_tag_name("*")).any(|it| is_watched(it.unchecked_ref()));
	// What only turns, as a spinner does, stays in its place. What is inside it may not.
	((shifts && is_watched(&target)) || ((turns || shifts) && holds())).then_some(target)
}
