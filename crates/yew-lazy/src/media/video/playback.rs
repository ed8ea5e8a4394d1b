use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen_futures::JsFuture;
use web_sys::{EventTarget, HtmlMediaElement};
use yew::platform::spawn_local;

use crate::dom::{listen, prefers_reduced_motion};
use crate::observe::{Entry, MutationWatch, Scope, Spec, Subscription, roots, watch};
use crate::weak;

pub(super) struct Playback {
	media: HtmlMediaElement,
	watch: RefCell<Option<(Scope, Subscription)>>,
	/// Held while it is in view. A browser pauses a video that leaves the page, and it may be back before the `pause`
	/// event or an entry tells of that.
	tree_watches: RefCell<Option<Vec<MutationWatch>>>,
	was_connected: Cell<bool>,
	/// Whether the reader last left it playing. `None` until it has played.
	wanted: Cell<Option<bool>>,
	/// Whether it was playing when last seen, so that a pause is news.
	was_playing: Cell<bool>,
}

impl Playback {
	pub(super) fn new(media: HtmlMediaElement) -> Rc<Self> {
		Rc::new(Self {
			media,
			watch: RefCell::default(),
			tree_watches: RefCell::default(),
			was_connected: Cell::new(true),
			wanted: Cell::new(None),
			was_playing: Cell::new(false),
		})
	}

	/// Follows the view under `scope`, or with `None` stops doing so.
	pub(super) fn follow(self: &Rc<Self>, scope: Option<Scope>) {
		if self.watch.borrow().as_ref().map(|(old, _)| old) == scope.as_ref() {
			return;
		}
		let Some(scope) = scope else {
			self.watch.take();
			self.set_in_view(false);
			return self.was_playing.set(false);
		};
		let on_entry =
			weak::listener(Rc::downgrade(self), |this, entry: &Entry| this.set_in_view(entry.is_intersecting()));
		let subscription = watch(&self.media, &Spec::default(), &scope, on_entry);
		if subscription.is_err() {
			self.set_in_view(true);
		}
		let on = |target: &EventTarget, name, call: fn(&Rc<Self>)| {
			listen(target, name, Box::new(weak::callback(Rc::downgrade(self), call)))
		};
		let mut listeners = vec![
			on(&self.media, "play", |this| this.note_choice()),
			on(&self.media, "pause", |this| this.note_choice()),
			// A script's `load()` pauses it with no event.
			on(&self.media, "emptied", |this| this.resume()),
		];
		let document = self.media.owner_document();
		listeners.extend(document.map(|it| on(&it, "visibilitychange", |this| this.resume())));
		self.watch.replace(Some((scope, Subscription::new((subscription, listeners)))));
	}

	/// Lets a new `autoplay` start the video, whatever happened under the last one.
	pub(super) fn forget(&self) {
		self.wanted.set(None);
	}

	/// Browsers refuse or pause a video with sound, and may allow it once it has none.
	pub(super) fn set_muted(&self, muted: bool) {
		self.note_choice();
		self.media.set_muted(muted);
		self.resume();
	}

	/// A `pause` event does not say who caused it. It was the reader if there is no other reason.
	fn note_choice(&self) {
		let media = &self.media;
		let is_unattended = || {
			let is_hidden = media.owner_document().is_some_and(|it| it.hidden());
			is_hidden && media.muted() && !self.is_floating()
		};
		let was_playing = self.was_playing.replace(!media.paused());
		if !media.paused() {
			self.wanted.set(Some(true));
		} else if was_playing && media.is_connected() && !media.ended() && media.error().is_none() && !is_unattended() {
			self.wanted.set(Some(false));
		}
	}

	fn is_floating(&self) -> bool {
		self.media.matches(":picture-in-picture") == Ok(true)
	}

	fn set_in_view(self: &Rc<Self>, in_view: bool) {
		if self.tree_watches.borrow().is_some() == in_view {
			return;
		}
		let on_change = weak::callback(Rc::downgrade(self), |this| {
			let is_connected = this.media.is_connected();
			if !this.was_connected.replace(is_connected) {
				this.resume();
			}
		});
		let watches = roots(&self.media).filter_map(|root| MutationWatch::new(&root, false, on_change.clone()));
		self.tree_watches.replace(in_view.then(|| watches.collect()));
		if in_view {
			self.was_connected.set(self.media.is_connected());
			return self.resume();
		}
		self.note_choice();
		if !self.is_floating() {
			let _ = self.media.pause();
			self.was_playing.set(false);
		}
	}

	fn resume(&self) {
		let media = &self.media;
		let in_view = self.tree_watches.borrow().is_some() && media.is_connected();
		let wanted = || self.wanted.get().unwrap_or_else(|| !prefers_reduced_motion());
		if in_view
			&& media.paused()
			&& !media.ended()
			&& wanted()
			&& let Ok(playing) = media.play()
		{
			// It is rejected by a pause that comes first, and by the browser's rules on sound.
			let playing = JsFuture::from(playing);
			spawn_local(async move { drop(playing.await) });
		}
		self.was_playing.set(!media.paused());
	}
}
