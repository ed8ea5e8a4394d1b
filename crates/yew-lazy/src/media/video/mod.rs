mod clip;
mod playback;

use std::cell::{Cell, RefCell};
use std::iter::successors;
use std::rc::{Rc, Weak};
use std::time::Duration;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlMediaElement, HtmlVideoElement};
use yew::AttrValue;

pub(crate) use self::clip::Clip;
use self::playback::Playback;
use super::placement::read_placement;
use crate::clock::Timer;
use crate::dom::write_attribute;
use crate::error::Error;
use crate::load::LoadState;
use crate::load::driver::{Arrival, Attach, Attempt, Driver, Report, Traits};
use crate::source::{Env, Paint, Placement};

pub(crate) struct VideoDriver {
	this: Weak<Self>,
	media: HtmlMediaElement,
	clip: RefCell<Clip>,
	playback: Rc<Playback>,
	filled: Cell<bool>,
	started: Cell<bool>,
	listeners: RefCell<Vec<EventListener>>,
	retry_start: Cell<Option<Timer>>,
}

pub(crate) fn source_children(parent: &Element) -> impl Iterator<Item = Element> + use<> {
	successors(parent.first_element_child(), Element::next_element_sibling)
		.filter(|child| child.local_name() == "source")
}

impl VideoDriver {
	fn fill(&self, clip: &Clip) -> bool {
		let write = |element: &Element, url: Option<&str>| {
			let differs = element.get_attribute("src").as_deref() != url;
			write_attribute(element, "src", url);
			differs
		};
		let mut changed = write(&self.media, clip.src.as_deref());
		for (index, child) in source_children(&self.media).enumerate() {
			let url = clip.sources.get(index).map(|source| source.srcset.as_str());
			changed |= write(&child, url.filter(|url| !url.is_empty()));
		}
		changed
	}

	/// As `load()`, which Chromium takes as leave to ignore `preload="none"`. This can go when
	/// `without_preloading_only_the_poster_is_fetched_until_it_plays` passes there with `load()`.
	fn select_source(&self) {
		let src = self.media.get_attribute("src");
		self.media.set_src(src.as_deref().unwrap_or_default());
		write_attribute(&self.media, "src", src.as_deref());
	}

	fn arrival(media: &HtmlMediaElement) -> Arrival {
		let video = media.dyn_ref::<HtmlVideoElement>();
		let size = video.map(|video| (video.video_width(), video.video_height()));
		let url = Some(media.current_src()).filter(|_| media.ready_state() > 0);
		Arrival { url: url.map(Into::into), natural_size: size.filter(|size| size.0 > 0), from_cache: false }
	}

	fn listen(&self, report: Report, urls: String) {
		let (media, loaded) = (self.media.clone(), report.clone());
		let on_ready = move |_: &_| loaded.loaded(Self::arrival(&media));
		let media = self.media.clone();
		let on_error = move |event: &Event| {
			let target = event.target().map(JsCast::unchecked_into::<Element>);
			let exhausted = media.network_state() == HtmlMediaElement::NETWORK_NO_SOURCE;
			let fatal = match target.as_ref().map(Element::local_name).as_deref() {
				Some("source") => exhausted || target == source_children(&media).last(),
				_ => target.as_ref() == Some(media.as_ref()),
			};
			if fatal {
				report.could_not_load(&urls);
			}
		};
		// A source's error does not bubble.
		let capture = EventListenerOptions::run_in_capture_phase();
		self.listeners.replace(vec![
			EventListener::new(&self.media, "loadedmetadata", on_ready),
			EventListener::new_with_options(&self.media, "error", capture, on_error),
		]);
	}
}

impl Driver for VideoDriver {
	fn has_source(&self) -> bool {
		let clip = self.clip.borrow();
		clip.urls().next().is_some() || clip.poster.is_some()
	}

	fn url(&self, _: &Env) -> Option<AttrValue> {
		self.clip.borrow().pick(&self.media)
	}

	fn start(&self, attempt: Attempt, report: Report) {
		// Firefox takes a task for each empty `<source>`. Started meanwhile, it skips the first file. This can go
		// when the tests in `media/videos.rs`, such as `a_failed_source_gives_way_to_the_next_with_no_error`, pass
		// in Firefox without it.
		if !self.filled.get() && self.media.network_state() == HtmlMediaElement::NETWORK_LOADING {
			let this = self.this.clone();
			let again = move || {
				if let Some(this) = this.upgrade() {
					this.start(attempt, report);
				}
			};
			let timer = Timer::after(Duration::ZERO, again);
			return self.retry_start.set(Some(timer));
		}
		let mut clip = self.clip.borrow().clone();
		if attempt.url.is_some() {
			(clip.src, clip.sources) = (attempt.url, Vec::new());
		}
		self.started.set(true);
		self.filled.set(true);
		if clip.poster.is_some() {
			write_attribute(&self.media, "poster", clip.poster.as_deref());
		}
		// A server's `loading="lazy"` has done its job.
		write_attribute(&self.media, "loading", None);
		let waits_for_play = clip.preload == "none";
		write_attribute(&self.media, "preload", Some(&clip.preload));
		// The reader may have started the server's video before the app did.
		let in_use = !self.media.paused() || self.media.ready_state() > 0;
		if self.fill(&clip) || !in_use {
			self.select_source();
		}
		let urls: Vec<&str> = clip.urls().map(AttrValue::as_str).collect();
		if waits_for_play || urls.is_empty() || self.media.ready_state() > 0 {
			report.loaded(Self::arrival(&self.media));
		} else {
			self.listen(report, urls.join(" or "));
		}
	}

	/// The poster stays: it is the best that a failed video can show.
	fn stop(&self, _keep: bool) {
		self.listeners.take();
		self.retry_start.take();
		self.playback.follow(None);
		if self.filled.take() {
			self.fill(&Clip::default());
			self.media.load();
		}
	}

	fn adopt(&self, _: Report) {
		let sent = source_children(&self.media).chain([self.media.clone().into()]);
		let mut sent = sent.filter_map(|element| element.get_attribute("src"));
		let clip = self.clip.borrow();
		self.filled.set(sent.any(|url| clip.urls().any(|own| *own == url)));
	}

	fn show(&self, state: LoadState, _: &Paint) {
		let scope = self.clip.borrow().autoplay.clone();
		self.playback.follow(scope.clone().filter(|_| state == LoadState::Loaded));
		if scope.is_none() {
			self.playback.forget();
		}
	}

	fn placement(&self) -> Placement {
		read_placement(&self.media)
	}

	fn is_cancellable(&self) -> bool {
		self.media.paused()
	}

	fn traits(&self) -> Traits {
		// It is not scheduled: a stream has no end to wait for.
		Traits { in_first_paint: true, ..Traits::default() }
	}
}

impl Attach for VideoDriver {
	type Content = Clip;

	fn attach(element: &Element, clip: Clip) -> Result<Rc<Self>, Error> {
		let media: HtmlMediaElement = element.clone().unchecked_into();
		// By the standard, the attribute mutes only an element that the HTML parser made.
		if clip.muted == Some(true) {
			media.set_muted(true);
		}
		Ok(Rc::new_cyclic(|this| Self {
			this: this.clone(),
			playback: Playback::new(media.clone()),
			media,
			clip: RefCell::new(clip),
			filled: Cell::new(false),
			started: Cell::new(false),
			listeners: RefCell::default(),
			retry_start: Cell::default(),
		}))
	}

	fn update(&self, clip: Clip) -> bool {
		let old = self.clip.replace(clip.clone());
		if let Some(muted) = clip.muted.filter(|_| clip.muted != old.muted) {
			self.playback.set_muted(muted);
		}
		let changed = (&old.src, &old.sources) != (&clip.src, &clip.sources);
		if old.poster != clip.poster {
			let shows = self.started.get() && !changed;
			let poster = clip.poster.as_deref().filter(|_| shows);
			write_attribute(&self.media, "poster", poster);
		}
		if self.started.get() {
			write_attribute(&self.media, "preload", Some(&clip.preload));
		}
		changed || (!self.started.get() && old.poster.is_some() != clip.poster.is_some())
	}
}

impl Drop for VideoDriver {
	fn drop(&mut self) {
		self.stop(false);
	}
}
