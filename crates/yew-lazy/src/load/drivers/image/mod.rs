//! Loads an `<img>`, alone or in a `<picture>`, on the element itself.

pub(crate) mod growth;
mod sources;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, HtmlImageElement};
use yew::AttrValue;
use yew::platform::spawn_local;

use self::growth::SizeWatch;
use crate::clock::{Timer, window};
use crate::error::Error;
use crate::load::driver::{
    Arrival, Attach, Attempt, Driver, Report, Traits, measure, write_attribute,
};
use crate::load::overlay::Overlay;
use crate::load::settings::Settings;
use crate::load::{LoadState, Reveal};
use crate::source::{Env, Paint, Resolved, Selection};

/// `decode()` can hang, so the picture shows after this long regardless.
const DECODE_PATIENCE: Duration = Duration::from_millis(1000);

#[derive(Clone, Default)]
pub(crate) struct ImageContent {
    pub selection: Selection,
    /// Decode before showing.
    pub decode: bool,
    /// Show nothing of the picture until all of it is there.
    pub whole: bool,
    /// The provider's own empty picture.
    pub blank: Option<AttrValue>,
    /// An error placeholder shows in place of the alt text.
    pub covers_failure: bool,
}

impl ImageContent {
    pub(crate) fn new(selection: Selection, settings: &Settings, decode: bool) -> Self {
        let options = &settings.options;
        Self {
            selection,
            decode,
            whole: decode
                || options
                    .reveal
                    .is_some_and(|reveal| reveal != Reveal::Instant),
            blank: settings.blank.clone(),
            covers_failure: options.error_placeholder.is_some(),
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Holding {
    #[default]
    Blank,
    /// What the server's HTML asked for, not yet arrived.
    Adopted,
    /// The content's own sources.
    Own,
    /// A URL that took their place.
    Replacement,
}

pub(crate) struct ImageDriver {
    this: Weak<Self>,
    image: HtmlImageElement,
    content: RefCell<ImageContent>,
    /// The sources as a server would see them: what tells one picture from another.
    identity: RefCell<Resolved>,
    holding: Cell<Holding>,
    /// The sources on the element, and the box that they were chosen for.
    written: RefCell<(Resolved, Env)>,
    report: RefCell<Option<Report>>,
    listeners: RefCell<Vec<EventListener>>,
    patience: RefCell<Option<Timer>>,
    size_watch: RefCell<Option<SizeWatch>>,
    aborted: Cell<bool>,
    overlay: Overlay,
}

impl Attach for ImageDriver {
    type Content = ImageContent;

    fn attach(element: &Element, content: ImageContent) -> Result<Rc<Self>, Error> {
        let image = element.dyn_ref::<HtmlImageElement>().ok_or_else(|| {
            let name = element.local_name();
            Error::invalid(format!(
                "an image loads on an <img>, but the ref is on a <{name}>"
            ))
        })?;
        Ok(Rc::new_cyclic(|this| Self {
            this: this.clone(),
            image: image.clone(),
            identity: RefCell::new(content.selection.resolve(&Env::default())),
            content: RefCell::new(content),
            holding: Cell::default(),
            written: RefCell::default(),
            report: RefCell::default(),
            listeners: RefCell::default(),
            patience: RefCell::default(),
            size_watch: RefCell::default(),
            aborted: Cell::new(false),
            overlay: Overlay::default(),
        }))
    }

    fn update(&self, content: ImageContent) -> bool {
        let identity = content.selection.resolve(&Env::default());
        self.content.replace(content);
        self.identity.replace(identity.clone()) != identity
    }
}

impl Driver for ImageDriver {
    fn has_source(&self) -> bool {
        !self.identity.borrow().is_empty()
    }

    fn url(&self, env: &Env) -> Option<AttrValue> {
        self.resolve(env).pick(env)
    }

    fn adopt(&self, report: Report) {
        let identity = self.identity.borrow().clone();
        let found = |name: &str| self.image.get_attribute(name).map(AttrValue::from);
        if identity.is_empty()
            || (found("src"), found("srcset")) != (identity.src.clone(), identity.srcset.clone())
        {
            return;
        }
        if identity.src.is_none()
            && identity.srcset.is_none()
            && self.image.current_src().is_empty()
        {
            return;
        }
        self.holding.set(Holding::Adopted);
        self.written.replace((identity, measure(&self.image)));
        self.listen(report);
        if !self.image.complete() || self.image.current_src().is_empty() {
            return;
        }
        if self.image.natural_width() > 0 {
            self.arrived(true);
        } else {
            // Broken, or an SVG with no size of its own. Only decoding tells them apart.
            self.after_decoding(|this, good| {
                if good {
                    this.arrived(true)
                } else {
                    this.failed()
                }
            });
        }
    }

    fn start(&self, attempt: Attempt, report: Report) {
        self.listen(report);
        if self.holding.get() == Holding::Adopted && attempt.url.is_none() {
            if !attempt.native {
                self.hurry();
            }
            return;
        }
        let (holding, resolved) = match attempt.url {
            Some(url) => (
                Holding::Replacement,
                Resolved {
                    src: Some(url),
                    ..Resolved::default()
                },
            ),
            None => (Holding::Own, self.resolve(&attempt.env)),
        };
        self.holding.set(holding);
        write_attribute(&self.image, "loading", attempt.native.then_some("lazy"));
        if attempt.priority && !self.image.has_attribute("fetchpriority") {
            write_attribute(&self.image, "fetchpriority", Some("high"));
        }
        sources::write(&self.image, &resolved);
        let cached = resolved.src.is_some() && self.image.complete() && self.shows_content();
        self.written.replace((resolved, attempt.env));
        if cached && self.image.natural_width() > 0 {
            self.arrived(true);
        }
    }

    fn stop(&self) {
        if self.report.take().is_some() {
            self.aborted.set(true);
        }
        self.listeners.take();
        self.patience.take();
        self.size_watch.take();
        self.holding.set(Holding::Blank);
        // Left lazy, an image far away would keep its old request until it came near.
        sources::clear(&self.image, Some(&self.blank()));
        write_attribute(&self.image, "loading", None);
    }

    fn hurry(&self) {
        write_attribute(&self.image, "loading", None);
    }

    fn show(&self, state: LoadState, _paint: &Paint) {
        let content = self.content.borrow();
        let (failed, holding) = (state == LoadState::Error, self.holding.get());
        let alt_shows = failed && !content.covers_failure && !self.image.alt().is_empty();
        if holding == Holding::Blank {
            sources::clear(
                &self.image,
                Some(self.blank()).filter(|_| !alt_shows).as_deref(),
            );
        }
        let mut styles = Vec::new();
        let ratio = self
            .size()
            .map(|(width, height)| format!("{width} / {height}"));
        if !state.is_settled() {
            styles.push(("color", "transparent"));
        }
        if state == LoadState::Loading && content.whole && holding != Holding::Adopted {
            // Moves the picture out of its box, and leaves the placeholder behind it in place.
            styles.push(("object-position", "-99999px -99999px"));
        }
        if alt_shows || (content.blank.is_some() && state != LoadState::Loaded) {
            styles.extend(ratio.as_deref().map(|ratio| ("aspect-ratio", ratio)));
        }
        if alt_shows {
            // Alt text is laid out as text, which would lose the box.
            self.overlay.lay(&self.image, &[]);
            if self.is_inline() {
                styles.push(("display", "inline-block"));
            }
        }
        self.overlay.lay(&self.image, &styles);
    }

    /// An image with no declared size moves its neighbours as it starts and stops, which could go on for ever.
    fn cancellable(&self) -> bool {
        self.holding.get() != Holding::Adopted && (!self.aborted.get() || self.size().is_some())
    }

    fn traits(&self) -> Traits {
        Traits {
            native: true,
            ..Traits::default()
        }
    }
}

impl ImageDriver {
    fn resolve(&self, env: &Env) -> Resolved {
        self.content.borrow().selection.resolve(env)
    }

    fn size(&self) -> Option<(u32, u32)> {
        let read = |name: &str| self.image.get_attribute(name)?.parse().ok();
        read("width").zip(read("height"))
    }

    fn is_inline(&self) -> bool {
        let style = window().and_then(|window| window.get_computed_style(&self.image).ok()?);
        style.is_some_and(|style| {
            style
                .get_property_value("display")
                .is_ok_and(|display| display == "inline")
        })
    }

    /// An empty picture of the declared size, so that CSS sizes the box as it will size the real one.
    fn blank(&self) -> AttrValue {
        self.content.borrow().blank.clone().unwrap_or_else(|| {
            let (width, height) = self.size().unwrap_or((300, 150));
            format!("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}'/%3E").into()
        })
    }

    /// Whether the request that the element has finished is for content, and not for the blank.
    fn shows_content(&self) -> bool {
        let (current, blank) = (self.image.current_src(), self.blank());
        let base = self.image.base_uri().ok().flatten().unwrap_or_default();
        !current.is_empty()
            && web_sys::Url::new_with_base(&blank, &base)
                .map_or(true, |blank| blank.href() != current)
    }

    fn on(&self, name: &'static str, act: impl Fn(&Self) + 'static) -> EventListener {
        let this = self.this.clone();
        EventListener::new(&self.image, name, move |_| {
            // An event of an earlier request can come while the new one is pending.
            if let Some(this) = this.upgrade().filter(|this| this.image.complete()) {
                act(&this);
            }
        })
    }

    fn listen(&self, report: Report) {
        self.report.replace(Some(report));
        self.listeners.replace(vec![
            self.on("load", Self::loaded),
            self.on("error", Self::failed),
        ]);
    }

    fn loaded(&self) {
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

    fn after_decoding(&self, act: fn(&Self, bool)) {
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

    fn arrived(&self, from_cache: bool) {
        let Some(report) = self.report.take() else {
            return;
        };
        self.listeners.take();
        self.patience.take();
        self.aborted.set(false);
        if self.holding.get() == Holding::Adopted {
            self.holding.set(Holding::Own);
        }
        if self.holding.get() == Holding::Own && self.content.borrow().selection.needs_box() {
            let this = self.this.clone();
            self.size_watch
                .replace(SizeWatch::new(&self.image, move || {
                    this.upgrade().inspect(|this| this.upgrade_file());
                }));
        }
        let size = (self.image.natural_width(), self.image.natural_height());
        report.loaded(Arrival {
            url: Some(self.image.current_src().into()),
            natural_size: (size.0 > 0).then_some(size),
            from_cache,
        });
    }

    fn failed(&self) {
        if let Some(report) = self.report.take() {
            let (resolved, env) = self.written.borrow().clone();
            report.could_not_load(&resolved.pick(&env).unwrap_or_default());
        }
    }

    /// Swaps in a larger file when the box has outgrown this one. The old one shows meanwhile.
    fn upgrade_file(&self) {
        let (env, (old, old_env)) = (measure(&self.image), self.written.borrow().clone());
        let ((width, height), (old_width, old_height)) = (
            env.size.unwrap_or_default(),
            old_env.size.unwrap_or_default(),
        );
        let new = self.resolve(&env);
        if (width <= old_width && height <= old_height) || new.pick(&env) == old.pick(&old_env) {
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

impl Drop for ImageDriver {
    fn drop(&mut self) {
        if self.report.take().is_some() {
            sources::clear(&self.image, None);
        }
        self.overlay.lay(&self.image, &[]);
    }
}
