//! Loads an `<img>`, alone or in a `<picture>`, on the element itself.

mod arrival;
pub(crate) mod growth;
mod waiting;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlImageElement};
use yew::AttrValue;

use self::growth::SizeWatch;
use super::sources;
use crate::clock::Timer;
use crate::error::Error;
use crate::load::driver::{Attach, Attempt, Driver, Report, Traits, measure, write_attribute};
use crate::load::overlay::Overlay;
use crate::load::settings::Settings;
use crate::load::{LoadState, Reveal};
use crate::source::{Env, Paint, Resolved, Selection, rewrite};

#[derive(Clone, Default)]
pub(crate) struct ImageContent {
    pub selection: Selection,
    /// The sources as a server sees them: what tells one picture from another.
    pub identity: Resolved,
    /// The fallback that a server sends in place of a missing source.
    pub understudy: Option<AttrValue>,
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
        let identity = selection.resolve(&Env::default());
        let fallback = options.fallbacks.first().filter(|_| identity.is_empty());
        Self {
            understudy: fallback.map(|url| rewrite(options.rules(), url)),
            identity,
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

    const HOLDS_THE_BOX: bool = true;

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
        self.content.replace(content).identity != self.content.borrow().identity
    }
}

impl Driver for ImageDriver {
    fn has_source(&self) -> bool {
        !self.content.borrow().identity.is_empty()
    }

    fn url(&self, env: &Env) -> Option<AttrValue> {
        self.resolve(env).pick(env)
    }

    fn adopt(&self, report: Report) {
        let found = |name: &str| self.image.get_attribute(name).map(AttrValue::from);
        let (src, srcset) = (found("src"), found("srcset"));
        let mut identity = self.content.borrow().identity.clone();
        identity.src = identity.src.or(self.content.borrow().understudy.clone());
        let bare = src.is_none() && srcset.is_none();
        if bare && (identity.sources.is_empty() || self.image.current_src().is_empty()) {
            return;
        }
        if (&src, &srcset) != (&identity.src, &identity.srcset) {
            return self.stop();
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
        let adopted = self.holding.get() == Holding::Adopted;
        if adopted && attempt.url == self.content.borrow().understudy {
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
        if self.image.complete() && self.image.natural_width() == 0 {
            // WebKit would fetch a failed candidate again at the first write, unless it is lazy.
            write_attribute(&self.image, "loading", Some("lazy"));
        }
        sources::clear(&self.image, Some(&self.blank()));
        // Left lazy, an image far away would keep its old request until it came near.
        write_attribute(&self.image, "loading", None);
    }

    fn hurry(&self) {
        // The server's `sizes="auto"` holds only while the image is lazy.
        if self.holding.get() == Holding::Adopted && self.needs_box() {
            let env = measure(&self.image);
            let resolved = Resolved {
                src: self.written.borrow().0.src.clone(),
                ..self.resolve(&env)
            };
            sources::write(&self.image, &resolved);
            self.written.replace((resolved, env));
        }
        write_attribute(&self.image, "loading", None);
    }

    fn show(&self, state: LoadState, _paint: &Paint) {
        self.dress(state);
    }

    /// Until the blank is decoded, some engines lay out the alt text.
    fn has_box(&self) -> bool {
        self.image.complete()
    }

    fn needs_box(&self) -> bool {
        self.content.borrow().selection.needs_box()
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
}

impl Drop for ImageDriver {
    fn drop(&mut self) {
        if self.report.take().is_some() {
            sources::clear(&self.image, None);
        }
        self.overlay.lay(&self.image, &[]);
    }
}
