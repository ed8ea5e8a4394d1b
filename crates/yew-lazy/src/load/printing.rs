use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::EventListener;

use super::context::Context;
use super::hub::Hub;
use super::message::{Message, Recipient};
use crate::clock::window;
use crate::dom::{listen, write_attribute};
use crate::weak;

/// Marks a deferred section that printing has set off. It may render only after printing has ended.
const PRINTED_SECTION: &str = "data-lazy-printed";

thread_local! {
	static PRINTING: Cell<bool> = const { Cell::new(false) };
	static MARKED_SECTIONS: Cell<usize> = const { Cell::new(0) };
	static LISTENERS: RefCell<Weak<Listeners>> = const { RefCell::new(Weak::new()) };
}

/// While this holds, loads pass the queue, the stages and the pause.
pub(crate) fn is_printing() -> bool {
	PRINTING.get()
}

/// Sets a new load off if the page is being printed, or if it came with a section that was.
pub(super) fn load_if_printed(load: &dyn Recipient) {
	let section = || load.element().closest(&["[", PRINTED_SECTION, "]"].concat());
	if is_printing() || (MARKED_SECTIONS.get() > 0 && matches!(section(), Ok(Some(_)))) {
		load.send(Message::Print);
	}
}

/// One load's share in the page's listeners, which go with the last load.
pub(super) struct Printing {
	_listeners: Option<Rc<Listeners>>,
	marked: Cell<bool>,
}

impl Printing {
	pub(super) fn listen() -> Self {
		Self { _listeners: weak::shared(&LISTENERS, || Some(Listeners::new())), marked: Cell::new(false) }
	}

	/// While a section is marked, the loads that mount inside it are set off.
	pub(super) fn mark_section(&self, load: &Context, marked: bool) {
		if self.marked.replace(marked) != marked {
			write_attribute(&load.element, PRINTED_SECTION, marked.then_some(""));
			let count = MARKED_SECTIONS.get();
			MARKED_SECTIONS.set(if marked { count + 1 } else { count - 1 });
		}
	}
}

struct Listeners(Option<[EventListener; 2]>);

impl Listeners {
	fn new() -> Self {
		let before = || {
			PRINTING.set(true);
			Hub::page().loads().for_each(|load| load_if_printed(&*load));
		};
		Self(window().map(|window| {
			let after = listen(&window, "afterprint", Box::new(|| PRINTING.set(false)));
			[listen(&window, "beforeprint", Box::new(before)), after]
		}))
	}
}

impl Drop for Listeners {
	fn drop(&mut self) {
		self.0.take();
		PRINTING.set(false);
	}
}
