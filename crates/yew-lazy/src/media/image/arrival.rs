//! Hears how a request ends, and upgrades the file afterwards.

use std::time::Duration;

use gloo_events::EventListener;
use wasm_bindgen_futures::JsFuture;
use yew::platform::spawn_local;

use super::{Holding, ImageDriver};
use crate::clock::Timer;
use crate::dom::size_watch::SizeWatch;
use crate::load::driver::{Arrival, Driver, Report};
use crate::media::memory::{self, Loaded};
use crate::media::sources;
use crate::source::Env;

/// `decode()` can hang, so the picture shows after this long regardless.
const DECODE_PATIENCE: Duration = Duration::from_millis(1000);

impl ImageDriver {
    pub(super) fn on(&self, name: &'static str, act: impl Fn(&Self) + 'static) -> EventListener {
        let this = self.this.clone();
        EventListener::new(&self.image, name, move |_| {
            // An event of an earlier request can come while the new one is pending.
            if let Some(this) = this.upgrade().filter(|this| this.image.complete()) {
                act(&this);
            }
        })
    }

    pub(super) fn listen(&self, report: Report) {
        self.report.replace(Some(report));
        self.listeners.replace(vec![
            self.on("load", Self::loaded),
            self.on("error", Self::failed),
        ]);
    }

    pub(super) fn loaded(&self) {
        if !self.shows_content() {
            return;
        }
        if !self.content.borrow().decode {
            return self.arrived(false);
        }
        // A rejection means nothing here: Chromium rejects for valid large images.
        self.after_decoding(|this, _| this.arrived(false));
        let this = self.this.clone();
        self.patience
            .replace(Some(Timer::after(DECODE_PATIENCE, move || {
                this.upgrade().inspect(|this| this.arrived(false));
            })));
    }

    pub(super) fn after_decoding(&self, act: fn(&Self, bool)) {
        let (this, source) = (self.this.clone(), self.image.current_src());
        let decoded = JsFuture::from(self.image.decode());
        spawn_local(async move {
            let good = decoded.await.is_ok();
            if let Some(this) = this
                .upgrade()
                .filter(|this| this.image.complete() && this.image.current_src() == source)
            {
                act(&this, good);
            }
        });
    }

    pub(super) fn arrived(&self, from_cache: bool) {
        let Some(report) = self.report.take() else {
            return;
        };
        self.listeners.take();
        self.patience.take();
        self.progress.reset();
        self.aborted.set(false);
        if self.holding.get() == Holding::Adopted {
            self.holding.set(Holding::Own);
        }
        let size = (self.image.natural_width(), self.image.natural_height());
        let arrival = Arrival {
            url: Some(self.image.current_src().into()),
            natural_size: (size.0 > 0).then_some(size),
            from_cache,
        };
        if self.holding.get() == Holding::Own {
            self.watch_size();
            self.remember(arrival.clone());
        }
        report.loaded(arrival);
    }

    fn remember(&self, arrival: Arrival) {
        let (env, css) = (self.written.borrow().1, None);
        let identity = &self.content.borrow().identity;
        memory::remember(&self.image, identity, Loaded { arrival, env, css });
    }

    pub(super) fn watch_size(&self) {
        let this = self.this.clone();
        let upgrade = move || drop(this.upgrade().inspect(|this| this.upgrade_file()));
        let watch = self
            .needs_box()
            .then(|| SizeWatch::of(&self.image, upgrade));
        self.size_watch.replace(watch.flatten());
    }

    pub(super) fn failed(&self) {
        if let Some(report) = self.report.take() {
            let (resolved, env) = self.written.borrow().clone();
            report.could_not_load(&resolved.pick(&env).unwrap_or_default());
        }
    }

    /// Swaps in a larger file when the box has outgrown this one. The old one shows meanwhile.
    pub(super) fn upgrade_file(&self) {
        let (env, (old, old_env)) = (self.measure(&self.image), self.written.borrow().clone());
        let height = |env: &Env| env.size.map(|(_, height)| height);
        let grown = env.drawn_width() > old_env.drawn_width() || height(&env) > height(&old_env);
        let new = self.resolve(&env);
        if !grown || new.pick(&env) == old.pick(&old_env) {
            return;
        }
        self.listeners.replace(vec![self.on("error", move |this| {
            this.listeners.take();
            this.size_watch.take();
            sources::write(&this.image, &old);
        })]);
        sources::write(&self.image, &new);
        self.written.replace((new, env));
    }
}
