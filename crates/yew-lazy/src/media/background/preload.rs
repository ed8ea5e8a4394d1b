//! A detached `<picture>` that chooses and fetches a file, because CSS reports neither.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Document, HtmlImageElement, Url};

use crate::dom::write_attribute;
use crate::load::driver::Arrival;
use crate::media::sources;
use crate::source::{Resolved, css_url};

/// Fetches as CSS does, with no CORS and the page's referrer policy, so that the background
/// reuses its response. Dropping it aborts the request.
pub(super) struct Preloader {
	image: HtmlImageElement,
	outcome: Rc<Cell<Option<bool>>>,
	from_cache: bool,
	_listeners: [EventListener; 2],
}

impl Preloader {
	pub(super) fn start(document: &Document, wanted: &Resolved, priority: bool, on_end: &Rc<dyn Fn()>) -> Option<Self> {
		let picture = document.create_element("picture").ok()?;
		let image: HtmlImageElement = document.create_element("img").ok()?.unchecked_into();
		picture.append_child(&image).ok()?;
		write_attribute(&image, "fetchpriority", priority.then_some("high"));
		// Beside a `src`, it would be lazy for a moment, and WebKit then fetches again what CSS already has. This can go
		// when `each_systems_markup_fetches_what_it_shows_once` passes there without it.
		sources::write_afresh(&image, &wanted.with_src_in_srcset(), false);
		let outcome = Rc::new(Cell::new(None));
		let listeners = [("load", true), ("error", false)].map(|(name, loaded)| {
			let (outcome, on_end) = (outcome.clone(), on_end.clone());
			EventListener::new(&image, name, move |_| {
				outcome.set(Some(loaded));
				on_end();
			})
		});
		Some(Self { from_cache: image.complete() && image.natural_width() > 0, image, outcome, _listeners: listeners })
	}

	pub(super) fn outcome(&self) -> Option<bool> {
		self.outcome.get()
	}

	/// The file that the browser chose. Empty if no source applies.
	pub(super) fn url(&self) -> String {
		self.image.current_src()
	}

	/// The CSS image of that file. It keeps its density, or it would be painted too large.
	pub(super) fn css(&self) -> String {
		let chosen = self.url();
		let base = self.image.base_uri().ok().flatten().unwrap_or_default();
		let mut elements = sources::of(&self.image);
		elements.push(self.image.clone().into());
		let density = elements.iter().find_map(|element| {
			let srcset = element.get_attribute("srcset")?;
			let mut files = srcset.split(", ").filter_map(|file| file.split_once(' '));
			let (_, density) = files.find(|(url, descriptor)| {
				descriptor.ends_with('x') && Url::new_with_base(url, &base).is_ok_and(|url| url.href() == chosen)
			})?;
			Some(density.to_owned())
		});
		match density {
			Some(density) => ["image-set(", &css_url(&chosen), " ", &density, ")"].concat(),
			None => css_url(&chosen),
		}
	}

	pub(super) fn arrival(&self) -> Arrival {
		Arrival {
			url: Some(self.url().into()),
			natural_size: Some((self.image.natural_width(), self.image.natural_height())),
			from_cache: self.from_cache,
		}
	}
}

impl Drop for Preloader {
	fn drop(&mut self) {
		if self.outcome().is_some() {
			return;
		}
		// Unless it is lazy meanwhile, WebKit fetches each file that is next in line. The writes of `loading` can
		// go when WebKit requests no other file of a `<picture>` that is cleared while it loads.
		write_attribute(&self.image, "loading", Some("lazy"));
		sources::clear(&self.image, None);
		write_attribute(&self.image, "loading", None);
	}
}
