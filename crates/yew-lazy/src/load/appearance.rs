use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};

use super::context::Context;
use super::message::Message;
use super::preview::Preview;
use super::{LoadOptions, LoadState};
use crate::clock::Timer;
use crate::dom::write_attribute;
use crate::error::Error;
use crate::opt_in::{PLACEHOLDERS, STATE_CLASSES};
use crate::source::Paint;

#[derive(Default)]
pub(super) struct Appearance {
	/// From the first render that has a placeholder.
	preview: OnceCell<Box<Preview>>,
	classes: Cell<Option<Box<dyn Any>>>,
	reveal: RefCell<Option<Timer>>,
}

impl Appearance {
	/// Takes the options of a render, and returns whether the placeholders were made anew. `old` are the options of the
	/// render before, unless that had another source.
	pub(super) fn update(&self, load: &Context, old: Option<&LoadOptions>) -> bool {
		let new = load.options();
		if PLACEHOLDERS.is_on() && new.active_placeholder(LoadState::Error).is_some() {
			self.preview.get_or_init(Box::default);
		}
		let Some(preview) = self.preview() else {
			return false;
		};
		preview.placement.take();
		let changed = old
			.is_none_or(|old| (&old.placeholder, &old.error_placeholder) != (&new.placeholder, &new.error_placeholder));
		if changed {
			preview.make(load);
		}
		changed
	}

	pub(super) fn show(&self, load: &Context) {
		let (settings, machine) = (load.settings(), load.machine.get());
		let state = machine.state();
		write_attribute(&load.element, "data-lazy", Some(state.as_str()));
		let mut paint = Paint::default();
		if let Some(preview) = self.preview() {
			if state == LoadState::Error && !preview.needed.replace(true) {
				preview.make(load);
			}
			paint = preview.paint(match state {
				_ if machine.shows_previous => LoadState::Loaded,
				_ if self.reveal.borrow().is_some() => LoadState::Loading,
				state => state,
			});
			if !load.driver.traits().paints_placeholder {
				preview.show(load, &paint);
			}
		}
		if STATE_CLASSES.is_on() {
			self.classes.take();
			let classes = settings.options.state_classes.as_ref();
			(self.classes).set(classes.and_then(|it| it.add(&load.element, state)));
		}
		load.driver.show(state, &paint);
		if let Some(on_show) = &settings.on_show {
			// A stand-in has the element's box, so nothing moves if it comes late.
			let is_near = self.preview().is_some_and(|preview| preview.needed.get());
			let deferred = settings.stand_in.is_some() && !is_near;
			on_show(state, !machine.shows_previous && !deferred);
		}
	}

	#[inline(always)]
	pub(super) fn deferred_preview(&self, load: &Context) -> Option<&Preview> {
		let preview = self.preview()?;
		let waits = load.machine.get().state() != LoadState::Loaded;
		(waits && preview.is_deferred(&load.options())).then_some(preview)
	}

	pub(super) fn begin_reveal(&self, load: &Context) -> bool {
		let paint = self.preview().map(|it| it.paint(LoadState::Loading));
		let over_placeholder = paint.is_some_and(|paint| !paint.is_empty());
		let reveal = load.options().reveal.filter(|_| load.driver.may_animate());
		let length = reveal.and_then(|reveal| reveal.play(&load.element, over_placeholder));
		let timer = length.map(|length| load.address.send_after(length, Message::RevealEnded));
		self.reveal.replace(timer);
		length.is_some()
	}

	pub(super) fn end_reveal(&self) {
		self.reveal.take();
	}

	pub(super) fn add_problems(&self, problems: &mut Vec<Error>) {
		if let Some(preview) = self.preview() {
			problems.extend_from_slice(&preview.problems.borrow());
		}
	}

	/// Takes off styles and classes: the element, or its parent, may outlive the load.
	pub(super) fn clear(&self, load: &Context) {
		self.end_reveal();
		self.classes.take();
		if let Some(preview) = self.preview() {
			preview.show(load, &Paint::default());
		}
	}

	#[inline(always)]
	fn preview(&self) -> Option<&Preview> {
		PLACEHOLDERS.guard(self.preview.get().map(Box::as_ref))
	}
}
