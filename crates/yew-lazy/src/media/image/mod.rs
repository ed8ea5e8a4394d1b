//! Loads an `<img>`, alone or in a `<picture>`, on the element itself.

mod arrival;
mod caption;
mod content;
mod progress;
mod waiting;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlImageElement};
use yew::AttrValue;

pub(crate) use self::content::ImageContent;
use self::progress::Progress;
use self::waiting::{BLANK, Waiting, WaitingStyle, declared_size};
use super::sources;
use crate::clock::Timer;
use crate::dom::size_watch::SizeWatch;
use crate::dom::write_attribute;
use crate::dom::{stylesheet, transitions};
use crate::error::Error;
use crate::load::LoadState;
use crate::load::driver::{Attach, Attempt, Driver, Report, Traits, measure};
use crate::media::memory;
use crate::observe::style;
use crate::source::{Env, Paint, Resolved};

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
    /// The picture of the source before this one.
    Previous,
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
    /// The picture of the source before this one shows until the request ends.
    replacing: Cell<bool>,
    progress: Progress,
    waiting: WaitingStyle,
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
            content: RefCell::new(content),
            holding: Cell::default(),
            written: RefCell::default(),
            report: RefCell::default(),
            listeners: RefCell::default(),
            patience: RefCell::default(),
            size_watch: RefCell::default(),
            aborted: Cell::new(false),
            replacing: Cell::new(false),
            progress: Progress::default(),
            waiting: WaitingStyle::default(),
        }))
    }

    fn update(&self, content: ImageContent) -> bool {
        let old = self.content.replace(content).identity;
        let (same_files, same) = {
            let new = &self.content.borrow().identity;
            (old.has_files_of(new), old == *new)
        };
        if same_files && !same && matches!(self.holding.get(), Holding::Own | Holding::Adopted) {
            self.choose_again();
        }
        !same_files
    }
}

impl Driver for ImageDriver {
    fn has_source(&self) -> bool {
        !self.content.borrow().identity.is_empty()
    }

    fn url(&self, env: &Env) -> Option<AttrValue> {
        self.resolve(env).pick(env)
    }

    fn measure(&self, target: &Element) -> Env {
        let natural = (self.image.natural_width(), self.image.natural_height());
        let natural = Some(natural).filter(|size| size.1 > 0 && self.holding.get() == Holding::Own);
        let shape = natural.or_else(|| declared_size(&self.image));
        let shape = shape.filter(|_| style(&self.image, "object-fit") == "cover");
        Env {
            covering: shape.map(|(width, height)| f64::from(width) / f64::from(height)),
            ..measure(target)
        }
    }

    fn has_loaded_before(&self) -> bool {
        memory::find(&self.image, &self.content.borrow().identity).is_some()
    }

    fn restore(&self, report: Report) {
        if self.holding.get() == Holding::Adopted {
            return;
        }
        let Some(loaded) = memory::find_at_hand(&self.image, &self.content.borrow().identity)
        else {
            return;
        };
        let resolved = self.resolve(&loaded.env);
        // Should the browser now choose another file, it does not fetch that from afar.
        write_attribute(&self.image, "loading", Some("lazy"));
        // Firefox takes a file from its memory at once only by way of `src`.
        sources::clear(&self.image, loaded.arrival.url.as_deref());
        sources::write(&self.image, &resolved);
        self.holding.set(Holding::Own);
        self.written.replace((resolved, loaded.env));
        self.watch_size();
        report.loaded(loaded.arrival);
    }

    fn adopt(&self, report: Report) {
        let found = |name: &str| self.image.get_attribute(name).map(AttrValue::from);
        let (src, srcset) = (found("src"), found("srcset"));
        let alone = self.content.borrow().identity.sources.is_empty();
        if src.is_none() && srcset.is_none() && (alone || self.image.current_src().is_empty()) {
            return;
        }
        let mut identity = self.content.borrow().identity.clone();
        identity.src = identity.src.or(self.content.borrow().understudy.clone());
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
        let before = self.holding.replace(holding);
        self.replacing.set(before == Holding::Previous);
        if attempt.priority && !self.image.has_attribute("fetchpriority") {
            write_attribute(&self.image, "fetchpriority", Some("high"));
        }
        let takes_src_out = attempt.native || !stylesheet::looks_drop_blank();
        if before == Holding::Blank && takes_src_out && !self.content.borrow().whole {
            sources::write_afresh(&self.image, &resolved, attempt.native);
        } else {
            write_attribute(&self.image, "loading", attempt.native.then_some("lazy"));
            sources::write(&self.image, &resolved);
        }
        // Sources that are written again as they were bring no event.
        let unchanged = before == Holding::Previous && self.written.borrow().0 == resolved;
        let at_once = resolved.src.is_some() || unchanged;
        self.written.replace((resolved, attempt.env));
        if at_once
            && self.image.complete()
            && self.shows_content()
            && self.image.natural_width() > 0
        {
            self.arrived(true);
        } else if attempt.native {
            // It may wait for ever, and does so as any plain image.
            self.progress.leave_to_browser();
        }
    }

    fn show_progress(&self) {
        let requested = matches!(self.holding.get(), Holding::Own | Holding::Replacement)
            && self.report.borrow().is_some();
        if requested && !self.replacing.get() && !self.content.borrow().whole {
            self.progress.show(&self.this);
        }
    }

    fn stop_and_keep(&self) -> bool {
        self.end_attempt();
        self.holding.set(Holding::Previous);
        true
    }

    fn stop(&self) {
        self.end_attempt();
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
            self.choose_again();
        }
        write_attribute(&self.image, "loading", None);
    }

    fn show(&self, state: LoadState, paint: &Paint) {
        let (content, holding) = (self.content.borrow(), self.holding.get());
        let failed = state == LoadState::Error && !content.covers_failure;
        let look = match holding {
            _ if state == LoadState::Loaded || self.replacing.get() => None,
            Holding::Blank if !failed || self.image.alt().is_empty() => Some(Waiting::Blank),
            // A provider has a blank of its own because `data:` pictures are forbidden.
            Holding::Blank if *paint == Paint::default() || content.blank.is_some() => {
                Some(Waiting::Alt)
            }
            Holding::Blank => Some(Waiting::Caption),
            Holding::Adopted | Holding::Previous => None,
            _ if content.whole => Some(Waiting::Hidden),
            _ => self.progress.look(),
        };
        self.waiting.set(&self.image, look);
        let src = match look {
            Some(Waiting::Blank) => return waiting::hold_blank(&self.image, &content.blank),
            Some(Waiting::Alt) => None,
            Some(Waiting::Caption) => {
                transitions::cancel_all();
                Some(caption::url(&self.image))
            }
            _ => return,
        };
        write_attribute(&self.image, "src", src.as_deref());
    }

    fn needs_box(&self) -> bool {
        self.content.borrow().selection.needs_box()
    }

    /// An image with no declared size moves its neighbours as it starts and stops, which could go on for ever.
    fn cancellable(&self) -> bool {
        self.holding.get() != Holding::Adopted
            && (!self.aborted.get() || declared_size(&self.image).is_some())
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

    fn blank(&self) -> AttrValue {
        let own = self.content.borrow().blank.clone();
        own.unwrap_or(AttrValue::Static(BLANK))
    }

    fn shows_content(&self) -> bool {
        waiting::is_content(&self.image, &self.blank())
    }

    fn end_attempt(&self) {
        if self.report.take().is_some() {
            self.aborted.set(true);
        }
        self.listeners.take();
        self.patience.take();
        self.size_watch.take();
        self.progress.reset();
        self.replacing.set(false);
    }

    /// Writes `sizes` anew, and leaves it to the browser whether that calls for another file.
    fn choose_again(&self) {
        let (src, env) = {
            let (resolved, env) = &*self.written.borrow();
            (resolved.src.clone(), *env)
        };
        let env = match self.needs_box() {
            true => self.measure(&self.image),
            false => env,
        };
        let resolved = Resolved {
            src,
            ..self.resolve(&env)
        };
        sources::write(&self.image, &resolved);
        self.written.replace((resolved, env));
        if self.report.borrow().is_none() {
            self.watch_size();
        }
    }
}

impl Drop for ImageDriver {
    fn drop(&mut self) {
        if self.report.take().is_some() {
            sources::clear(&self.image, None);
        }
        self.waiting.set(&self.image, None);
    }
}
