use std::cell::{Cell, RefCell};

use super::context::Context;
use super::{LoadOptions, LoadState};
use crate::dom::overlay::Overlay;
use crate::error::Error;
use crate::source::{Env, Paint, Placeholder, Placement};

#[derive(Default)]
pub(super) struct Preview {
	/// The element has been near, or its load has failed.
	pub needed: Cell<bool>,
	waiting: RefCell<Paint>,
	failed: RefCell<Paint>,
	pub problems: RefCell<Vec<Error>>,
	/// As last read. It holds until the next render.
	pub placement: RefCell<Option<Placement>>,
	overlay: Overlay,
}

impl Preview {
	pub(super) fn is_deferred(&self, options: &LoadOptions) -> bool {
		let mut placeholders = options.placeholder.iter().chain(&options.error_placeholder);
		!self.needed.get() && placeholders.any(Placeholder::is_costly)
	}

	/// Makes the two backgrounds. Decoding a hash is too slow to do at each render.
	pub(super) fn make(&self, load: &Context) {
		let (options, mut problems) = (load.options(), Vec::new());
		let mut paint = |placeholder: &Placeholder| {
			let paint = match placeholder.is_costly() {
				false => placeholder.paint(None),
				true if !self.needed.get() => Ok(Paint::default()),
				true => placeholder.paint(load.driver.url(&Env::default()).as_deref()),
			};
			paint.map_err(|it| problems.push(it)).unwrap_or_default()
		};
		let waiting = options.placeholder.as_ref().map(&mut paint);
		let failed = options.error_placeholder.as_ref().map(&mut paint);
		(self.failed).replace(failed.or_else(|| waiting.clone()).unwrap_or_default());
		self.waiting.replace(waiting.unwrap_or_default());
		problems.dedup();
		self.problems.replace(problems);
	}

	pub(super) fn paint(&self, state: LoadState) -> Paint {
		match state {
			LoadState::Loaded => Paint::default(),
			LoadState::Error => self.failed.borrow().clone(),
			_ => self.waiting.borrow().clone(),
		}
	}

	/// Makes `paint` the element's background. The default takes it off.
	pub(super) fn show(&self, load: &Context, paint: &Paint) {
		let placement = paint.image.as_ref().map(|_| self.read_placement(load));
		let placement = placement.unwrap_or_default();
		(self.overlay).apply(&load.element, &paint.declarations(&placement));
	}

	pub(super) fn read_placement(&self, load: &Context) -> Placement {
		let mut known = self.placement.borrow_mut();
		known.get_or_insert_with(|| load.driver.placement()).clone()
	}
}
