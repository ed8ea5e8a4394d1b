use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, HtmlImageElement};

use super::kind::{Kind, is_plain, why_unloadable};
use super::live_tag::LiveTag;
use super::rewrite::has_real_files;
use super::search::Search;
use super::tag::Tag;
use super::{content, traces};
use crate::dom::{listen, stylesheet};
use crate::error::{Error, Reported};
use crate::load::driver::screen;
use crate::load::{AnyContent, ContentFor, LoadOwner, LoadState, Settings};
use crate::media::background::BackgroundDriver;
use crate::media::frame::FrameDriver;
use crate::media::image::{Authored, ImageContent, ImageDriver, Meanwhile, RunMember, SizelessRun};
use crate::media::video::VideoDriver;
use crate::opt_in::OptInRc;
use crate::source::Selection;

pub(super) struct ElementLoad {
	pub element: Element,
	pub kind: Kind,
	owner: LoadOwner,
	member: Rc<RunMember>,
	/// Whether an unattended image has failed, and until then what listens for that.
	failed: Rc<Cell<bool>>,
	failure_watch: RefCell<Option<EventListener>>,
	unloadable: Reported,
}

impl ElementLoad {
	/// Nothing loads until the first `update`.
	pub(super) fn new(element: Element, kind: Kind, search: &Search, run: Rc<SizelessRun>) -> Self {
		if !matches!(kind, Kind::Unattended | Kind::Unloadable) {
			stylesheet::take_over(&element);
			traces::clean_copy(&element, &search.settings);
		}
		Self {
			element,
			kind,
			owner: LoadOwner::default(),
			member: Rc::new(RunMember::of(run)),
			failed: Rc::default(),
			failure_watch: RefCell::default(),
			unloadable: Reported::default(),
		}
	}

	/// `revisit` brings another update. `report` hears of a problem that has no load to report it.
	pub(super) fn update(
		&self,
		mut live: LiveTag,
		search: &Search,
		revisit: &Rc<dyn Fn(&Element)>,
		report: &dyn Fn(Error),
	) {
		let kind = match self.kind {
			Kind::Unloadable => {
				return self.unloadable.report_new(why_unloadable(&live.tag), report);
			}
			Kind::Unattended if !self.failed.get() => {
				return self.watch_for_failure(revisit.clone());
			}
			Kind::Unattended => Kind::Image,
			kind => kind,
		};
		let mut settings = content::settings(&live.tag, &search.settings);
		traces::keep_originals(&mut live.tag, kind, &settings);
		live.write();
		let tag = &live.tag;
		let content: Box<dyn AnyContent> = match kind {
			Kind::Frame => {
				settings.derive_placeholder_from(None);
				Box::new(ContentFor::<FrameDriver>(content::url(tag, "src", &settings)))
			}
			Kind::Video => Box::new(ContentFor::<VideoDriver>(content::clip(tag, &mut settings))),
			Kind::Background => {
				let backdrop = content::backdrop(tag, screen().density, &mut settings);
				Box::new(ContentFor::<BackgroundDriver>(backdrop))
			}
			_ => Box::new(ContentFor::<ImageDriver>(self.image(tag, &mut settings))),
		};
		(self.owner).render(Some(self.element.clone()), settings, content);
	}

	fn image(&self, tag: &Tag, settings: &mut Settings) -> ImageContent {
		let (selection, meanwhile) = match self.failed.get() {
			true => (Selection::default(), Meanwhile::Blank),
			false => (content::picture(tag), content::meanwhile(tag)),
		};
		let is_new = self.owner.load().is_none() && !self.failed.get();
		let placeholder = settings.options.active_placeholder(LoadState::Error);
		let authored = Authored {
			meanwhile,
			has_sources: is_new && has_real_files(tag, settings),
			wants_box: placeholder.is_some() && !is_plain(tag),
			member: self.member.clone(),
		};
		ImageContent {
			authored: Some(OptInRc::new(authored)),
			..ImageContent::new(settings.select(selection), settings, false)
		}
	}

	fn watch_for_failure(&self, revisit: Rc<dyn Fn(&Element)>) {
		if self.failure_watch.borrow().is_some() {
			return;
		}
		let (image, failed) = (self.element.clone(), Rc::downgrade(&self.failed));
		let fail = move || {
			if failed.upgrade().is_some_and(|failed| !failed.replace(true)) {
				revisit(&image);
			}
		};
		let listener = listen(&self.element, "error", Box::new(fail.clone()));
		self.failure_watch.replace(Some(listener));
		let image: &HtmlImageElement = self.element.unchecked_ref();
		if image.complete() && image.natural_width() == 0 && !image.current_src().is_empty() {
			// Broken, or an SVG with no size of its own. Only decoding tells them apart.
			let decoded = JsFuture::from(image.decode());
			spawn_local(async move { decoded.await.map(drop).unwrap_or_else(|_| fail()) });
		}
	}

	pub(super) fn let_go(&self, search: &Search) {
		if self.owner.load().is_some() {
			self.owner.unmount();
			let mut live = LiveTag::read(&self.element, &search.choice.names);
			let settings = content::settings(&live.tag, &search.settings);
			traces::let_go(&mut live.tag, self.kind, &settings);
			live.write();
		}
	}
}
