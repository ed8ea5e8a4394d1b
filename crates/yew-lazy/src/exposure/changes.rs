//! Tells on-screen trackers of the changes that IntersectionObserver does not report: the tab
//! hiding, printing, and an element being hidden, shown, resized, scrolled or played.
//!
//! Listeners and observers are shared, and exist only while a tracker holds them.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget, MediaQueryList, Node, ResizeObserver};

use super::ExposureTracker;
use super::dwell::Sight;
use super::evidence::Occasion;
use crate::clock::window;
use crate::observe::{MutationWatch, PerRoot, roots};
use crate::weak::shared;

/// Events after which style may differ although no node or attribute changed.
const RESTYLE_EVENTS: [&str; 8] =
	["animationend", "animationstart", "change", "focusin", "load", "pointerover", "transitionend", "transitionstart"];
const PLAYBACK_EVENTS: [&str; 7] = ["emptied", "ended", "pause", "playing", "seeked", "seeking", "waiting"];

thread_local! {
	static TAB: RefCell<Weak<Tab>> = const { RefCell::new(Weak::new()) };
	static LAYOUT: RefCell<Weak<LayoutWatch>> = const { RefCell::new(Weak::new()) };
	static TREES: PerRoot<TreeWatch> = const { PerRoot::new() };
	static ON_SCREEN: RefCell<Vec<(Weak<ExposureTracker>, Element)>> = const { RefCell::new(Vec::new()) };
}

fn capture(target: &EventTarget, name: &'static str, call: fn()) -> EventListener {
	let options = EventListenerOptions::run_in_capture_phase();
	EventListener::new_with_options(target, name, options, move |_| call())
}

fn on_screen() -> impl Iterator<Item = Rc<ExposureTracker>> {
	let all: Vec<_> = ON_SCREEN.with_borrow(|all| all.iter().map(|(tracker, _)| tracker.clone()).collect());
	all.into_iter().filter_map(|tracker| tracker.upgrade())
}

fn refresh() {
	on_screen().for_each(|tracker| tracker.refresh(Occasion::Task));
}

/// Refreshes before the next paint, when layout is due anyway.
pub(super) fn refresh_soon() {
	let layout = LAYOUT.with_borrow(Weak::upgrade);
	if let (Some(layout), Some(window)) = (layout, window())
		&& layout.frame.get().is_none()
	{
		let frame = window.request_animation_frame(layout.on_frame.as_ref().unchecked_ref());
		layout.frame.set(frame.ok());
	}
}

pub(super) struct Tab {
	/// What the last event of printing or of leaving the page allows.
	allows: Cell<Sight>,
	print: Option<MediaQueryList>,
	_listeners: Vec<EventListener>,
}

impl Tab {
	pub(super) fn shared() -> Option<Rc<Self>> {
		shared(&TAB, || {
			let window = window()?;
			let print = window.match_media("print").ok().flatten();
			let mut listeners = vec![
				capture(&window, "pagehide", || Self::allow(Sight::Gone)),
				capture(&window, "pageshow", || Self::allow(Sight::Seen)),
				capture(&window, "beforeprint", || Self::allow(Sight::Present)),
				capture(&window, "afterprint", || Self::allow(Sight::Seen)),
				capture(&window, "visibilitychange", refresh),
			];
			listeners.extend(print.iter().map(|print| capture(print, "change", refresh)));
			Some(Self { allows: Cell::new(Sight::Seen), print, _listeners: listeners })
		})
	}

	fn allow(sight: Sight) {
		if let Some(tab) = TAB.with_borrow(Weak::upgrade) {
			tab.allows.set(sight);
			refresh();
		}
	}

	pub(super) fn sight(&self) -> Sight {
		let document = window().and_then(|window| window.document());
		let unattended = document.is_none_or(|document| document.hidden())
			|| self.print.as_ref().is_some_and(MediaQueryList::matches);
		let most = if unattended { Sight::Present } else { Sight::Seen };
		self.allows.get().min(most)
	}
}

struct TreeWatch {
	_mutations: Option<MutationWatch>,
	_restyles: [EventListener; RESTYLE_EVENTS.len()],
	_scrolls: EventListener,
}

impl TreeWatch {
	fn new(root: &Node) -> Self {
		Self {
			_mutations: MutationWatch::new(root, true, refresh_soon),
			_restyles: RESTYLE_EVENTS.map(|name| capture(root, name, refresh_soon)),
			_scrolls: capture(root, "scroll", || {
				let moved = on_screen().filter(|tracker| tracker.outruns_entries());
				moved.for_each(|tracker| tracker.refresh(Occasion::Task));
			}),
		}
	}
}

struct LayoutWatch {
	/// Missing before Safari 13.1. It need not be optional once those versions are unsupported.
	sizes: Option<ResizeObserver>,
	frame: Cell<Option<i32>>,
	on_frame: Closure<dyn Fn()>,
	_on_change: Closure<dyn Fn()>,
	_resizes: EventListener,
}

impl LayoutWatch {
	fn new() -> Option<Self> {
		let (window, on_change) = (window()?, Closure::<dyn Fn()>::new(refresh_soon));
		Some(Self {
			sizes: ResizeObserver::new(on_change.as_ref().unchecked_ref()).ok(),
			frame: Cell::new(None),
			on_frame: Closure::new(|| {
				if let Some(layout) = LAYOUT.with_borrow(Weak::upgrade) {
					layout.frame.set(None);
				}
				on_screen().for_each(|tracker| tracker.refresh(Occasion::Frame));
			}),
			_on_change: on_change,
			_resizes: capture(&window, "resize", refresh_soon),
		})
	}
}

impl Drop for LayoutWatch {
	fn drop(&mut self) {
		if let Some(sizes) = &self.sizes {
			sizes.disconnect();
		}
		if let (Some(frame), Some(window)) = (self.frame.get(), window()) {
			let _ = window.cancel_animation_frame(frame);
		}
	}
}

pub(super) struct ChangeWatch {
	tracker: Weak<ExposureTracker>,
	element: Element,
	layout: Option<Rc<LayoutWatch>>,
	_trees: Vec<Rc<TreeWatch>>,
	_playback: Option<[EventListener; PLAYBACK_EVENTS.len()]>,
}

impl ChangeWatch {
	pub(super) fn new(tracker: Weak<ExposureTracker>, element: &Element, playback: bool) -> Self {
		ON_SCREEN.with_borrow_mut(|all| all.push((tracker.clone(), element.clone())));
		let watch = Self {
			tracker,
			element: element.clone(),
			layout: shared(&LAYOUT, LayoutWatch::new),
			_trees: TREES.with(|trees| roots(element).map(|root| trees.share(root, TreeWatch::new)).collect()),
			_playback: playback.then(|| PLAYBACK_EVENTS.map(|name| capture(element, name, refresh))),
		};
		if let Some(sizes) = watch.sizes() {
			sizes.observe(element);
		}
		watch
	}

	fn sizes(&self) -> Option<&ResizeObserver> {
		self.layout.as_ref()?.sizes.as_ref()
	}
}

impl Drop for ChangeWatch {
	fn drop(&mut self) {
		let last = ON_SCREEN.with_borrow_mut(|all| {
			all.retain(|(tracker, _)| !tracker.ptr_eq(&self.tracker));
			all.iter().all(|(_, element)| *element != self.element)
		});
		if let Some(sizes) = self.sizes().filter(|_| last) {
			sizes.unobserve(&self.element);
		}
	}
}
