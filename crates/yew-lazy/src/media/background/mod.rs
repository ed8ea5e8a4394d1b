mod backdrop;
mod follow;
mod painter;
mod preload;

use std::any::Any;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::Element;
use yew::AttrValue;

pub(crate) use self::backdrop::{Backdrop, SERVER_BACKGROUND};
use self::follow::listen_to_window;
use self::painter::LayerPainter;
use self::preload::Preloader;
use crate::dom::size_watch::SizeWatch;
use crate::dom::write_attribute;
use crate::error::{Error, warn};
use crate::load::LoadState;
use crate::load::driver::{Attach, Attempt, Driver, Report, Traits, measure};
use crate::media::memory::{self, Loaded};
use crate::observe::style;
use crate::source::{Env, Paint, Resolved};
use crate::weak;

pub(crate) struct BackgroundDriver {
	this: Weak<Self>,
	element: Element,
	backdrop: RefCell<Backdrop>,
	painter: LayerPainter,
	shown: RefCell<(LoadState, Paint)>,
	/// What the server's HTML painted. It stays until the first attempt has ended.
	inherited: RefCell<Option<String>>,
	attempt: RefCell<Option<Attempt>>,
	report: RefCell<Option<Report>>,
	asked: RefCell<Vec<Resolved>>,
	pending: RefCell<Vec<Preloader>>,
	/// The preloaders of the painted files, which keep those in the browser's memory.
	kept: RefCell<Vec<Preloader>>,
	painted: RefCell<Vec<Option<String>>>,
	watchers: RefCell<Option<Box<dyn Any>>>,
}

impl BackgroundDriver {
	/// What the attempt needs now. A box that shrinks keeps its file.
	fn wanted(&self) -> Option<Vec<Resolved>> {
		self.attempt.borrow().as_ref()?;
		let now = measure(&self.element);
		let (env, url) = {
			let mut attempt = self.attempt.borrow_mut();
			let Attempt { env, url, .. } = attempt.as_mut()?;
			let sizes = [env.size, now.size].into_iter().flatten();
			let size = sizes.reduce(|old, new| (old.0.max(new.0), old.1.max(new.1)));
			let covering = self.covering().or(env.covering);
			*env = Env { size, covering, ..now };
			(*env, url.clone())
		};
		let backdrop = self.backdrop.borrow().clone();
		let mut wanted = backdrop.resolve(&env);
		if let Some(url) = url {
			wanted.pop();
			wanted.push(Resolved::of(url));
		}
		Some(wanted)
	}

	/// The shape of the main picture, if it has loaded and covers the box.
	fn covering(&self) -> Option<f64> {
		let (width, height) = self.kept.borrow().last()?.arrival().natural_size?;
		let covers = height > 0 && style(&self.element, "background-size").ends_with("cover");
		covers.then(|| f64::from(width) / f64::from(height))
	}

	/// The pictures as a server sees them: what tells one from another.
	fn identities(&self) -> Vec<Resolved> {
		self.backdrop.borrow().resolve(&Env::default())
	}

	fn remember(&self, preloaders: &[Preloader]) {
		let attempt = self.attempt.borrow();
		let Some(Attempt { url: None, env, .. }) = *attempt else {
			return;
		};
		let painted = self.painted.borrow();
		let pictures = self.identities().into_iter().zip(preloaders).zip(&*painted);
		// One that failed has no CSS image.
		for ((identity, preloader), css) in pictures.filter(|(_, css)| css.is_some()) {
			let (arrival, css) = (preloader.arrival(), css.clone());
			memory::remember(&self.element, &identity, Loaded { arrival, env, css });
		}
	}

	fn follow(&self) {
		let choose: Rc<dyn Fn()> = Rc::new(weak::callback(self.this.clone(), |it| it.choose()));
		let window = (self.element.owner_document()).and_then(|it| it.default_view());
		let listeners = window.map(|it| listen_to_window(&it, &self.asked.borrow(), &choose));
		let refit = weak::callback(self.this.clone(), |it| it.refit());
		let needs_box = self.backdrop.borrow().needs_box();
		let size = needs_box.then(|| SizeWatch::of(&self.element, refit));
		self.watchers.replace(Some(Box::new((listeners, size))));
	}

	fn choose(&self) {
		if let Some(wanted) = self.wanted() {
			self.ask(wanted);
		}
	}

	fn ask(&self, wanted: Vec<Resolved>) {
		let Some(document) = self.element.owner_document() else {
			return;
		};
		let priority = matches!(*self.attempt.borrow(), Some(Attempt { priority: true, .. }));
		let on_end: Rc<dyn Fn()> = Rc::new(weak::callback(self.this.clone(), |it| it.settle()));
		let start = |wanted| Preloader::start(&document, wanted, priority, &on_end);
		// The old preloaders go last, so that a request which both need is not aborted.
		self.pending.replace(wanted.iter().filter_map(start).collect());
		self.asked.replace(wanted);
	}

	fn refit(&self) {
		let wanted = self.wanted();
		if wanted.is_some_and(|wanted| wanted != *self.asked.borrow()) {
			self.choose();
		}
	}

	fn settle(&self) {
		let is_loading = |preloader: &Preloader| preloader.outcome().is_none();
		if self.pending.borrow().iter().any(is_loading) {
			return;
		}
		let preloaders = self.pending.take();
		let Some(main) = preloaders.last() else {
			return;
		};
		let (loaded, url, arrival) = (main.outcome() == Some(true), main.url(), main.arrival());
		let report = self.report.take();
		if !loaded {
			// After a resize there is nobody to report to, and the old file stays.
			return report.iter().for_each(|report| report.could_not_load(&url));
		}
		let css = |preloader: &Preloader| {
			if preloader.outcome() == Some(false) {
				let why = "a background layer is left out: could not load ";
				warn(&[why, &preloader.url()].concat());
				return None;
			}
			Some(preloader.css())
		};
		self.painted.replace(preloaders.iter().map(css).collect());
		self.remember(&preloaders);
		self.kept.replace(preloaders);
		self.inherited.take();
		match report {
			Some(report) => report.loaded(arrival),
			None => self.paint(),
		}
		// Only now is the picture's shape known.
		if self.backdrop.borrow().needs_box() {
			self.refit();
		}
	}

	fn paint(&self) {
		let (state, mut paint) = self.shown.borrow().clone();
		let inherited = self.inherited.borrow().clone();
		if state == LoadState::Loaded || inherited.is_some() {
			paint = Paint::default();
		}
		let (backdrop, pictures) = (self.backdrop.borrow(), self.painted.borrow());
		self.painter.paint(&self.element, &backdrop, &pictures, &paint, inherited);
	}
}

impl Driver for BackgroundDriver {
	fn has_source(&self) -> bool {
		self.backdrop.borrow().pictures().next().is_some()
	}

	fn url(&self, env: &Env) -> Option<AttrValue> {
		let backdrop = self.backdrop.borrow().clone();
		backdrop.url(env)
	}

	fn start(&self, attempt: Attempt, report: Report) {
		self.attempt.replace(Some(attempt));
		self.report.replace(Some(report));
		self.choose();
		self.follow();
	}

	fn stop(&self, keep: bool) {
		self.attempt.take();
		self.report.take();
		self.watchers.take();
		self.pending.take();
		self.kept.take();
		if !keep {
			self.painted.take();
		}
	}

	fn has_loaded_before(&self) -> bool {
		let known = |identity| memory::find(&self.element, identity).is_some();
		self.identities().iter().all(known)
	}

	fn restore(&self, report: Report) {
		let find = |identity| memory::find_at_hand(&self.element, identity);
		let found: Option<Vec<Loaded>> = self.identities().iter().map(find).collect();
		let found = found.unwrap_or_default();
		let Some(Loaded { arrival, env, .. }) = found.last().cloned() else {
			return;
		};
		self.painted.replace(found.into_iter().map(|loaded| loaded.css).collect());
		self.inherited.take();
		self.attempt.replace(Some(Attempt { url: None, env, native: false, priority: false }));
		// The preloaders keep the files in memory, and choose again if the window has changed.
		self.ask(self.backdrop.borrow().resolve(&env));
		self.follow();
		report.loaded(arrival);
	}

	fn adopt(&self, _: Report) {
		if let Some(css) = self.element.get_attribute(SERVER_BACKGROUND) {
			write_attribute(&self.element, SERVER_BACKGROUND, None);
			self.inherited.replace(Some(css));
		}
	}

	fn show(&self, state: LoadState, paint: &Paint) {
		if state == LoadState::Error {
			self.inherited.take();
		}
		self.shown.replace((state, paint.clone()));
		self.paint();
	}

	fn needs_box(&self) -> bool {
		true
	}

	/// Content that is being read must not fade.
	fn may_animate(&self) -> bool {
		!self.element.has_child_nodes()
	}

	fn traits(&self) -> Traits {
		Traits {
			scheduled: true,
			keeps_previous: true,
			// The placeholder shares one property with the layers, so the driver paints it.
			paints_placeholder: true,
			..Traits::default()
		}
	}
}

impl Attach for BackgroundDriver {
	type Content = Backdrop;

	fn attach(element: &Element, backdrop: Backdrop) -> Result<Rc<Self>, Error> {
		Ok(Rc::new_cyclic(|this| Self {
			this: this.clone(),
			element: element.clone(),
			backdrop: RefCell::new(backdrop),
			painter: LayerPainter::default(),
			shown: RefCell::default(),
			inherited: RefCell::default(),
			attempt: RefCell::default(),
			report: RefCell::default(),
			asked: RefCell::default(),
			pending: RefCell::default(),
			kept: RefCell::default(),
			painted: RefCell::default(),
			watchers: RefCell::default(),
		}))
	}

	fn update(&self, backdrop: Backdrop) -> bool {
		let old = self.backdrop.replace(backdrop.clone());
		let (before, after) = (old.resolve(&Env::default()), self.identities());
		let changed = before.len() != after.len()
			|| (before.iter().zip(&after)).any(|(before, after)| !before.has_files_of(after));
		if old.fit != backdrop.fit {
			self.painter.clear(&self.element);
		}
		if changed {
			self.inherited.take();
		} else if backdrop.needs_box() || before != after {
			self.refit();
		}
		changed
	}
}

impl Drop for BackgroundDriver {
	fn drop(&mut self) {
		self.painter.clear(&self.element);
	}
}
