use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlIFrameElement};
use yew::AttrValue;

use crate::dom::{listen, write_attribute};
use crate::error::Error;
use crate::load::driver::{Arrival, Attach, Attempt, Driver, Report, Traits};
use crate::source::{Env, is_script_url, refuse};

pub(crate) struct FrameDriver {
	/// Or an `<object>`, which has all that we use of a frame.
	frame: HtmlIFrameElement,
	is_object: bool,
	src: RefCell<Option<AttrValue>>,
	/// The server's HTML set `src`, and the first attempt must leave it alone.
	adopted: Cell<bool>,
	listener: RefCell<Option<[EventListener; 2]>>,
}

pub(crate) fn script_problem(url: &str) -> Option<Error> {
	let why = "is a `javascript:` URL, which is never loaded";
	is_script_url(url).then(|| refuse("the URL", url, why))
}

impl FrameDriver {
	fn url_attribute(&self) -> &'static str {
		if self.is_object { "data" } else { "src" }
	}

	/// Setting `src` on a live frame adds to the history, so the frame leaves the page meanwhile.
	/// That also aborts what it was fetching. This is standard behaviour, not one engine's bug; see
	/// `loading_and_changing_frames_adds_no_history_and_reports_each_load_once`.
	fn navigate(&self, url: Option<&str>) {
		let frame = &self.frame;
		let (parent, next) = (frame.parent_node(), frame.next_sibling());
		let active = frame.owner_document().and_then(|it| it.active_element());
		frame.remove();
		write_attribute(frame, self.url_attribute(), url);
		if let Some(parent) = parent {
			let _ = parent.insert_before(frame, next.as_ref());
		}
		if active.as_ref() == Some(frame.as_ref()) {
			let _ = frame.focus();
		}
	}

	fn listen(&self, report: Report) {
		let (frame, failed) = (self.frame.clone(), report.clone());
		let url = self.frame.get_attribute(self.url_attribute()).unwrap_or_default();
		// Only an `<object>` reports errors.
		let on_error = listen(&self.frame, "error", Box::new(move || failed.could_not_load(&url)));
		let on_load = EventListener::new(&self.frame, "load", move |_| {
			if has_loaded(&frame) {
				report.loaded(Arrival::default());
			}
		});
		self.listener.replace(Some([on_load, on_error]));
	}
}

/// A frame starts with an empty document of the page's own origin, whose `load` means nothing. A
/// document from another origin cannot be asked, and counts once it is there.
fn has_loaded(frame: &HtmlIFrameElement) -> bool {
	frame.content_document().is_none_or(|document| {
		let url = document.url().unwrap_or_default();
		document.ready_state() == "complete" && (url != "about:blank" || frame.get_attribute("src") == Some(url))
	})
}

impl Driver for FrameDriver {
	fn has_source(&self) -> bool {
		self.src.borrow().is_some()
	}

	fn url(&self, _: &Env) -> Option<AttrValue> {
		self.src.borrow().clone()
	}

	fn start(&self, attempt: Attempt, report: Report) {
		let url = attempt.url.or_else(|| self.url(&attempt.env));
		let url = url.unwrap_or_default();
		if let Some(problem) = script_problem(&url) {
			return report.failed(problem);
		}
		write_attribute(&self.frame, "loading", attempt.native.then_some("lazy"));
		let begun = self.frame.get_attribute(self.url_attribute()).as_deref() == Some(&*url);
		if !(self.adopted.take() && begun) {
			self.listener.take();
			self.navigate(Some(&url));
		}
		self.listen(report);
	}

	fn stop(&self, _keep: bool) {
		self.adopted.set(false);
		if self.listener.take().is_some() {
			self.navigate(None);
		}
	}

	fn adopt(&self, report: Report) {
		let sent = self.frame.get_attribute(self.url_attribute());
		if sent.is_none() || sent.as_deref() != self.src.borrow().as_deref() {
			return;
		}
		self.adopted.set(true);
		self.listen(report.clone());
		if self.frame.is_connected() && has_loaded(&self.frame) {
			report.loaded(Arrival { url: sent.map(Into::into), from_cache: true, ..Arrival::default() });
		}
	}

	fn make_eager(&self) {
		write_attribute(&self.frame, "loading", None);
	}

	/// A frame may be in use long before its `load`.
	fn is_cancellable(&self) -> bool {
		false
	}

	fn traits(&self) -> Traits {
		// It is not scheduled: its `load` waits for all that it embeds, which says nothing about the network.
		Traits { has_native_loading: !self.is_object, is_document: true, ..Traits::default() }
	}
}

impl Attach for FrameDriver {
	type Content = Option<AttrValue>;

	fn attach(element: &Element, src: Option<AttrValue>) -> Result<Rc<Self>, Error> {
		Ok(Rc::new(Self {
			frame: element.clone().unchecked_into(),
			is_object: element.local_name() == "object",
			src: RefCell::new(src),
			adopted: Cell::new(false),
			listener: RefCell::default(),
		}))
	}

	fn update(&self, src: Option<AttrValue>) -> bool {
		self.src.replace(src.clone()) != src
	}
}
