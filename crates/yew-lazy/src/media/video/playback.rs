//! Plays a video while it is in view, unless the reader wants otherwise.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlMediaElement;
use yew::platform::spawn_local;

use crate::dom::prefers_reduced_motion;
use crate::observe::{Entry, Scope, Spec, Subscription, watch};
use crate::weak;

pub(super) struct Playback {
    media: HtmlMediaElement,
    watch: RefCell<Option<(Scope, Option<Subscription>)>>,
    in_view: Cell<bool>,
    /// Whether it was playing when it last left the view. If not, the reader had paused it.
    /// Reading this as it leaves needs no `pause` events, which do not say who caused them.
    was_playing: Cell<Option<bool>>,
}

impl Playback {
    pub(super) fn new(media: HtmlMediaElement) -> Rc<Self> {
        Rc::new(Self {
            media,
            watch: RefCell::default(),
            in_view: Cell::new(false),
            was_playing: Cell::new(None),
        })
    }

    /// Follows the view under `scope`, or with `None` stops doing so.
    pub(super) fn follow(self: &Rc<Self>, scope: Option<Scope>) {
        if self.watch.borrow().as_ref().map(|(old, _)| old) == scope.as_ref() {
            return;
        }
        let Some(scope) = scope else {
            self.watch.take();
            return self.set_in_view(false);
        };
        let on_entry = weak::listener(Rc::downgrade(self), |this, entry: &Entry| {
            this.set_in_view(entry.is_intersecting())
        });
        let subscription = watch(&self.media, &Spec::default(), &scope, on_entry);
        if subscription.is_err() {
            self.set_in_view(true);
        }
        self.watch.replace(Some((scope, subscription.ok())));
    }

    /// Lets a new `autoplay` start the video, whatever happened under the last one.
    pub(super) fn forget(&self) {
        self.was_playing.set(None);
    }

    fn set_in_view(&self, in_view: bool) {
        if self.in_view.replace(in_view) == in_view {
            return;
        }
        if !in_view {
            self.was_playing.set(Some(!self.media.paused()));
            if self.media.matches(":picture-in-picture") != Ok(true) {
                let _ = self.media.pause();
            }
        } else if (self.was_playing.get()).unwrap_or_else(|| !prefers_reduced_motion())
            && let Ok(playing) = self.media.play()
        {
            // It is rejected by a pause that comes first, and by the browser's rules on sound.
            let playing = JsFuture::from(playing);
            spawn_local(async move { drop(playing.await) });
        }
    }
}
