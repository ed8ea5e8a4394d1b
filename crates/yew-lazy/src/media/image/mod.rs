mod advice;
mod authored;
mod caption;
mod content;
mod growth;
mod progress;
mod request;
mod sizeless;
mod waiting;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlImageElement};
use yew::AttrValue;

pub(crate) use self::authored::{Authored, Meanwhile};
pub(crate) use self::content::ImageContent;
use self::growth::GrowthWatch;
use self::progress::Progress;
use self::request::{Outcome, Request};
pub(crate) use self::sizeless::{RunMember, SizelessRun};
use self::waiting::{Waiting, WaitingStyle, declared_size, is_content};
use super::memory::{self, Loaded};
use super::placement::read_placement;
use super::sources;
use crate::dom::{stylesheet, transitions, write_attribute};
use crate::error::Error;
use crate::load::LoadState;
use crate::load::driver::{Arrival, Attach, Attempt, Driver, Report, Traits, measure};
use crate::observe::style;
use crate::opt_in::{MEASURED_SOURCES, OptInRc, PLACEHOLDERS, RAW_HTML};
use crate::schedule::ConcurrencyLimit;
use crate::source::{Env, Paint, Placement, Resolved};
use crate::weak;

#[derive(Clone, Copy, Default, PartialEq)]
enum Holding {
	#[default]
	Blank,
	/// What the server's HTML asked for, not yet arrived.
	Adopted,
	Own,
	Replacement,
	Previous,
}

#[derive(Default)]
struct Written {
	sources: Resolved,
	env: Env,
}

pub(crate) struct ImageDriver {
	this: Weak<Self>,
	image: HtmlImageElement,
	content: RefCell<ImageContent>,
	holding: Cell<Holding>,
	/// `None` until the first request, so that far images stay small.
	written: RefCell<Option<Rc<Written>>>,
	request: RefCell<Option<(Report, Rc<Request>)>>,
	growth: Cell<Option<Rc<dyn Any>>>,
	aborted: Cell<bool>,
	/// The picture of the source before this one shows until the request ends.
	replacing: Cell<bool>,
	progress: RefCell<Option<Rc<Progress>>>,
	waiting: WaitingStyle,
}

impl Attach for ImageDriver {
	type Content = ImageContent;

	fn attach(element: &Element, content: ImageContent) -> Result<Rc<Self>, Error> {
		let image = element.dyn_ref::<HtmlImageElement>().ok_or_else(|| {
			let start = "an image loads on an <img>, but the ref is on a <";
			Error::invalid([start, &element.local_name(), ">"].concat())
		})?;
		Ok(Rc::new_cyclic(|this| Self {
			this: this.clone(),
			image: image.clone(),
			content: RefCell::new(content),
			holding: Cell::default(),
			written: RefCell::default(),
			request: RefCell::default(),
			growth: Cell::default(),
			aborted: Cell::new(false),
			replacing: Cell::new(false),
			progress: RefCell::default(),
			waiting: WaitingStyle::default(),
		}))
	}

	fn update(&self, content: ImageContent) -> bool {
		let (old, new) = (self.content.borrow(), &content.identity);
		let (same_files, same) = (old.identity.has_files_of(new), old.identity == *new);
		drop(old);
		self.content.replace(content);
		if same_files && !same && matches!(self.holding.get(), Holding::Own | Holding::Adopted) {
			self.rewrite_sizes();
		}
		!same_files
	}
}

impl Driver for ImageDriver {
	fn traits(&self) -> Traits {
		Traits { scheduled: true, has_native_loading: true, keeps_previous: true, ..Traits::default() }
	}

	fn has_source(&self) -> bool {
		!self.content.borrow().identity.is_empty()
	}

	fn url(&self, env: &Env) -> Option<AttrValue> {
		self.resolve(env).pick(env)
	}

	fn start(&self, attempt: Attempt, report: Report) {
		self.listen(report);
		if let Some(authored) = self.authored() {
			authored.member.begin();
		}
		let adopted = self.holding.get() == Holding::Adopted;
		if adopted && attempt.url == self.content.borrow().sent_fallback {
			if !attempt.native {
				self.make_eager();
			}
			return;
		}
		let (holding, resolved) = match attempt.url {
			Some(url) => (Holding::Replacement, Resolved::of(url)),
			None => (Holding::Own, self.resolve(&attempt.env)),
		};
		let before = self.holding.replace(holding);
		self.replacing.set(before == Holding::Previous);
		if attempt.priority && !self.image.has_attribute("fetchpriority") {
			write_attribute(&self.image, "fetchpriority", Some("high"));
		}
		let takes_src_out = attempt.native || !stylesheet::looks_drop_blank();
		let (mut over_preview, mut boxless) = (false, false);
		if let (Some(authored), Holding::Blank) = (self.authored(), before) {
			authored.request(&self.image, &resolved, attempt.native);
			(over_preview, boxless) = (authored.has_preview(), authored.is_boxless(&self.image));
		} else if before == Holding::Blank && takes_src_out && !self.content.borrow().whole {
			sources::write_afresh(&self.image, &resolved, attempt.native);
		} else {
			write_attribute(&self.image, "loading", attempt.native.then_some("lazy"));
			sources::write(&self.image, &resolved);
		}
		// Sources that are written again as they were bring no event.
		let unchanged = before == Holding::Previous && self.written().sources == resolved;
		let at_once = (resolved.src.is_some() || unchanged) && self.image.complete();
		self.note_written(resolved, attempt.env);
		let blank = self.content.borrow().blank_url();
		// Until its next microtask, a browser may still speak of the preview.
		let at_once = at_once && !over_preview;
		if at_once && is_content(&self.image, &blank) && self.image.natural_width() > 0 {
			self.end_request(Outcome::Arrived { from_cache: true });
		} else if attempt.native || boxless {
			// It may wait for ever, or has no box to hold, and does so as any plain image.
			self.progress.replace(Some(Rc::default()));
		}
	}

	fn stop(&self, keep: bool) {
		if self.request.take().is_some() {
			self.aborted.set(true);
		}
		self.growth.take();
		self.progress.take();
		self.replacing.set(false);
		if let Some(authored) = self.authored() {
			authored.member.end(0);
		}
		if keep {
			return self.holding.set(Holding::Previous);
		}
		self.holding.set(Holding::Blank);
		let blank = self.content.borrow().blank_url();
		if self.image.complete() && self.image.natural_width() == 0 {
			// WebKit would fetch a failed candidate again at the first write, unless that replaces it or, the first
			// time only, it is lazy. This can go when the tests of fallbacks and retries count right there without.
			if self.image.has_attribute("srcset") && sources::of(&self.image).is_empty() {
				write_attribute(&self.image, "srcset", Some(&blank));
			} else {
				write_attribute(&self.image, "loading", Some("lazy"));
			}
		}
		match self.authored() {
			Some(authored) => authored.wait(&self.image, &blank),
			None => sources::clear(&self.image, Some(&blank)),
		}
		// Left lazy, an image far away would keep its old request until it came near.
		write_attribute(&self.image, "loading", None);
	}

	fn has_loaded_before(&self) -> bool {
		PLACEHOLDERS.is_on() && memory::find(&self.image, &self.content.borrow().identity).is_some()
	}

	fn restore(&self, report: Report) {
		if self.holding.get() == Holding::Adopted {
			return;
		}
		let found = memory::find_at_hand(&self.image, &self.content.borrow().identity);
		let Some(loaded) = found else { return };
		let resolved = self.resolve(&loaded.env);
		// Should the browser now choose another file, it does not fetch that from afar.
		write_attribute(&self.image, "loading", Some("lazy"));
		// Firefox takes a file from its memory at once only by way of `src`. This can go when the twin tests of cached
		// pictures pass there without it.
		sources::clear(&self.image, loaded.arrival.url.as_deref());
		sources::write(&self.image, &resolved);
		self.holding.set(Holding::Own);
		self.note_written(resolved, loaded.env);
		self.watch_growth();
		report.loaded(loaded.arrival);
	}

	fn adopt(&self, report: Report) {
		if matches!(self.authored(), Some(it) if !it.has_sources) {
			return;
		}
		let found = |name: &str| self.image.get_attribute(name).map(AttrValue::from);
		let (src, srcset) = (found("src"), found("srcset"));
		let alone = self.content.borrow().identity.sources().is_empty();
		if src.is_none() && srcset.is_none() && (alone || self.image.current_src().is_empty()) {
			return;
		}
		let sent = self.content.borrow().as_sent();
		if (&src, &srcset) != (&sent.src, &sent.srcset) {
			return self.stop(false);
		}
		self.holding.set(Holding::Adopted);
		self.note_written(sent, measure(&self.image));
		self.listen(report).end_if_complete();
	}

	fn show(&self, state: LoadState, paint: &Paint) {
		let content = self.content.borrow();
		let failed = state == LoadState::Error && !content.covers_failure;
		let look = match self.holding.get() {
			_ if state == LoadState::Loaded || self.replacing.get() => None,
			Holding::Blank if !failed || self.image.alt().is_empty() => Some(Waiting::Blank),
			// A provider has a blank of its own because `data:` pictures are forbidden.
			Holding::Blank if paint.is_empty() || content.blank.is_some() => Some(Waiting::Alt),
			Holding::Blank => Some(Waiting::Caption),
			Holding::Adopted | Holding::Previous => None,
			_ if content.whole => Some(Waiting::Hidden),
			_ => (self.progress.borrow().as_ref()).map_or(Some(Waiting::Hidden), |it| it.look.get()),
		};
		let look = match (self.authored(), look) {
			(Some(authored), Some(look)) => {
				Some(authored.look(&self.image, look, state == LoadState::Error && !failed))
			}
			_ => look,
		};
		self.waiting.set(&self.image, look);
		if let (Some(authored), Holding::Blank) = (self.authored(), self.holding.get()) {
			if !matches!(look, Some(Waiting::Alt | Waiting::Caption)) {
				return authored.wait(&self.image, &content.blank_url());
			}
			sources::clear(&self.image, None);
		}
		match look {
			Some(Waiting::Blank) => waiting::hold_blank(&self.image, &content.blank),
			Some(Waiting::Alt) => write_attribute(&self.image, "src", None),
			Some(Waiting::Caption) if PLACEHOLDERS.is_on() => {
				transitions::cancel_all();
				write_attribute(&self.image, "src", Some(&caption::url(&self.image)));
			}
			_ => {}
		}
	}

	fn make_eager(&self) {
		// The server's `sizes="auto"` holds only while the image is lazy.
		if self.holding.get() == Holding::Adopted && self.needs_box() {
			self.rewrite_sizes();
		}
		write_attribute(&self.image, "loading", None);
	}

	fn show_progress(&self) {
		let requested =
			matches!(self.holding.get(), Holding::Own | Holding::Replacement) && self.request.borrow().is_some();
		let is_covered = self.replacing.get() || self.has_preview();
		if requested && !is_covered && !self.content.borrow().whole {
			let show = weak::listener(self.this.clone(), |it, &look| it.waiting.set(&it.image, look));
			let mut progress = self.progress.borrow_mut();
			progress.get_or_insert_with(|| Progress::follow(&self.image, Box::new(show)));
		}
	}

	fn needs_box(&self) -> bool {
		MEASURED_SOURCES.is_on() && self.content.borrow().selection.needs_box()
	}

	fn measure(&self, shown: &Element) -> Env {
		let natural = (self.image.natural_width(), self.image.natural_height());
		let natural = Some(natural).filter(|&(_, height)| height > 0);
		let natural = natural.filter(|_| self.holding.get() == Holding::Own);
		let shape = natural.or_else(|| declared_size(&self.image));
		let shape = shape.filter(|_| style(&self.image, "object-fit") == "cover");
		Env { covering: shape.map(|(width, height)| f64::from(width) / f64::from(height)), ..measure(shown) }
	}

	fn placement(&self) -> Placement {
		match PLACEHOLDERS.is_on() {
			true => read_placement(&self.image),
			false => Placement::default(),
		}
	}

	/// An image with no declared size moves its neighbours as it starts and stops, which could go on for ever.
	fn is_cancellable(&self) -> bool {
		self.holding.get() != Holding::Adopted
			&& (!self.aborted.get() || declared_size(&self.image).is_some())
			&& !matches!(self.authored(), Some(it) if it.member.is_sizeless())
	}

	fn limit_when_near(&self, limit: ConcurrencyLimit) -> ConcurrencyLimit {
		match self.authored() {
			Some(authored) => authored.member.limit(&self.image, limit),
			None => limit,
		}
	}

	/// The preview would fade too.
	fn may_animate(&self) -> bool {
		!self.has_preview()
	}
}

impl ImageDriver {
	#[inline(always)]
	fn authored(&self) -> Option<OptInRc<Authored>> {
		if RAW_HTML.is_on() { self.content.borrow().authored.clone() } else { None }
	}

	fn has_preview(&self) -> bool {
		matches!(self.authored(), Some(it) if it.has_preview())
	}

	fn resolve(&self, env: &Env) -> Resolved {
		self.content.borrow().selection.resolve(env)
	}

	fn note_written(&self, sources: Resolved, env: Env) {
		let written = Rc::new(Written { sources, env });
		self.written.replace(Some(written));
	}

	fn written(&self) -> Rc<Written> {
		self.written.borrow().clone().unwrap_or_default()
	}

	fn listen(&self, report: Report) -> Rc<Request> {
		let on_end = weak::listener(self.this.clone(), |it, &outcome| it.end_request(outcome));
		let request = Request::listen(&self.image, &self.content.borrow(), Box::new(on_end));
		self.request.replace(Some((report, request.clone())));
		request
	}

	fn end_request(&self, outcome: Outcome) {
		let Some((report, request)) = self.request.take() else {
			return;
		};
		let box_before = request.box_before;
		drop(request);
		if let Some(authored) = self.authored() {
			authored.member.end(self.image.natural_height());
		}
		let env = self.written().env;
		let Outcome::Arrived { from_cache } = outcome else {
			let url = self.written().sources.pick(&env);
			return report.could_not_load(&url.unwrap_or_default());
		};
		self.progress.take();
		self.aborted.set(false);
		if cfg!(debug_assertions) {
			let (image, sources) = (self.image.clone(), self.written().sources.clone());
			let (own_url, is_lazy) = (self.url(&env), self.content.borrow().is_lazy);
			advice::review(advice::Arrived { image, sources, own_url, box_before, is_lazy });
		}
		let (width, height) = (self.image.natural_width(), self.image.natural_height());
		let arrival = Arrival {
			url: Some(self.image.current_src().into()),
			natural_size: (width > 0).then_some((width, height)),
			from_cache,
		};
		if matches!(self.holding.get(), Holding::Adopted | Holding::Own) {
			self.holding.set(Holding::Own);
			self.watch_growth();
			let (arrival, identity, css) = (arrival.clone(), &self.content.borrow().identity, None);
			memory::remember(&self.image, identity, Loaded { arrival, env, css });
		}
		report.loaded(arrival);
	}

	fn watch_growth(&self) {
		let this = self.this.clone();
		let upgrade = move || this.upgrade()?.write_larger_file();
		let needed = MEASURED_SOURCES.is_on() && self.needs_box();
		(self.growth).set(needed.then(|| GrowthWatch::new(&self.image, upgrade) as _));
	}

	fn write_larger_file(&self) -> Option<Resolved> {
		let (env, old) = (self.measure(&self.image), self.written());
		let height = |env: &Env| env.size.map(|(_, height)| height);
		let grown = env.drawn_width() > old.env.drawn_width() || height(&env) > height(&old.env);
		let new = self.resolve(&env);
		(grown && new.pick(&env) != old.sources.pick(&old.env)).then(|| {
			sources::write(&self.image, &new);
			self.note_written(new, env);
			old.sources.clone()
		})
	}

	/// Leaves it to the browser whether the new `sizes` call for another file.
	fn rewrite_sizes(&self) {
		let env = match self.needs_box() {
			true => self.measure(&self.image),
			false => self.written().env,
		};
		let mut resolved = self.resolve(&env);
		resolved.src = self.written().sources.src.clone();
		sources::write(&self.image, &resolved);
		self.note_written(resolved, env);
		if self.request.borrow().is_none() {
			self.watch_growth();
		}
	}
}

impl Drop for ImageDriver {
	fn drop(&mut self) {
		if self.request.take().is_some() {
			sources::clear(&self.image, None);
		} else if !self.content.borrow().identity.sources().is_empty() {
			sources::retire(&self.image);
		}
		self.waiting.set(&self.image, None);
	}
}
