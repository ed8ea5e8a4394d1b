mod content;
mod held_size;
mod near_watch;
mod task;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::{AttrValue, Html};

pub use self::content::MountMode;
pub(crate) use self::content::{MountContent, Ready};
use self::held_size::HeldSize;
use self::near_watch::NearWatch;
pub use self::task::MountTask;
use crate::dom::write_attribute;
use crate::error::Error;
use crate::load::LoadState;
use crate::load::driver::{Arrival, Attach, Attempt, Driver, Report, Traits};
use crate::source::{Env, Paint};

/// Marks an element whose children a server has sent, until it is hydrated.
pub(crate) const PRERENDERED: &str = "data-lazy-prerendered";

pub(crate) struct MountDriver {
	content: RefCell<Rc<MountContent>>,
	number: Cell<u32>,
	/// Answered when the children are in the document. Loads inside them have joined the
	/// pipeline by then, so whoever awaits everything awaits those too.
	report: Cell<Option<Report>>,
	task_guard: Cell<Option<Box<dyn Any>>>,
	element: Element,
	held_size: Rc<HeldSize>,
	near_watch: RefCell<Option<Rc<NearWatch>>>,
}

impl MountDriver {
	fn content(&self) -> Rc<MountContent> {
		self.content.borrow().clone()
	}
}

impl Attach for MountDriver {
	type Content = MountContent;

	fn attach(element: &Element, content: MountContent) -> Result<Rc<Self>, Error> {
		write_attribute(element, PRERENDERED, None);
		Ok(Rc::new(Self {
			number: Cell::new(content.showing.unwrap_or(0)),
			content: RefCell::new(Rc::new(content)),
			report: Cell::new(None),
			task_guard: Cell::new(None),
			element: element.clone(),
			held_size: Rc::default(),
			near_watch: RefCell::default(),
		}))
	}

	fn update(&self, content: MountContent) -> bool {
		let showing = content.showing;
		self.content.replace(Rc::new(content));
		if showing.is_none() {
			self.held_size.keep(&self.element);
		} else if showing == Some(self.number.get())
			&& let Some(report) = self.report.take()
		{
			self.held_size.release(&self.element);
			report.loaded(Arrival::default());
		}
		false
	}

	fn awaits_children(content: &MountContent) -> bool {
		content.showing.is_some()
	}
}

impl Driver for MountDriver {
	fn has_source(&self) -> bool {
		true
	}

	fn url(&self, _env: &Env) -> Option<AttrValue> {
		None
	}

	fn adopt(&self, report: Report) {
		let near_watch = NearWatch::new(&self.element, &report, &self.held_size, self.content());
		self.near_watch.replace(Some(near_watch));
		if self.content().showing.is_some() {
			report.loaded(Arrival { from_cache: true, ..Arrival::default() });
		}
	}

	fn start(&self, _attempt: Attempt, report: Report) {
		let (content, number) = (self.content(), self.number.get().wrapping_add(1));
		self.number.set(number);
		self.report.set(Some(report.clone()));
		let set_ready = content.set_ready.clone();
		let finish = move |outcome| match outcome {
			Ok(output) => set_ready.emit(Some(Ready { number, output })),
			Err(error) => report.failed(error),
		};
		match &content.task {
			Some(task) => self.task_guard.set(Some(task.run(finish))),
			None => finish(Ok(Html::default())),
		}
	}

	fn stop(&self, _keep: bool) {
		self.task_guard.take();
		self.report.take();
		self.content().set_ready.emit(None);
	}

	fn show(&self, state: LoadState, _paint: &Paint) {
		let near_watch = self.near_watch.borrow().clone();
		if let Some(near_watch) = near_watch {
			near_watch.keep(state, self.content());
		}
	}

	fn traits(&self) -> Traits {
		let content = self.content.borrow();
		Traits {
			in_first_paint: true,
			renders_children: true,
			loads_only_near: content.mode == MountMode::WhileVisible && content.has_left.get(),
			..Traits::default()
		}
	}
}
