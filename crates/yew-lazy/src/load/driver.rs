//! What a kind of content must do to join the pipeline: start, stop and report.

use std::rc::{Rc, Weak};

use web_sys::Element;
use yew::AttrValue;

use super::item::Item;
use super::machine::Token;
use super::state::LoadState;
use crate::error::{Error, ErrorKind};
use crate::source::{Env, Paint};

/// Carries out the pipeline's decisions on one element. Dropping it must abort what it has begun.
pub(crate) trait Driver {
    /// Whether the content has a source of its own. Without one it goes straight to the fallbacks, or waits.
    fn has_source(&self) -> bool;

    /// The one URL that the content's own source comes to in `env`, for loaders, events and placeholders.
    fn url(&self, env: &Env) -> Option<AttrValue>;

    /// Begins an attempt, and reports its end once. Reporting from inside this call is fine.
    fn start(&self, attempt: Attempt, report: Report);

    /// Aborts the attempt, or drops the loaded content, and leaves the element empty.
    fn stop(&self);

    /// Ends the attempt as [`stop`](Self::stop) does, but what shows stays until the next attempt replaces it.
    /// Returns `false`, having done nothing, for content that cannot.
    fn stop_and_keep(&self) -> bool {
        false
    }

    /// Whether the content's own source has loaded on this page before.
    fn has_loaded_before(&self) -> bool {
        false
    }

    /// If it has, and the browser still holds the file, shows that and reports at once. It never fetches.
    fn restore(&self, _report: Report) {}

    /// Called once, first. If the server's HTML has begun a load, the driver keeps `report` for its end, and takes
    /// the first `start` as a wish to hurry that load, with no second request.
    fn adopt(&self, _report: Report) {}

    /// Called whenever the state changes, and after each render, with the placeholder for that state.
    fn show(&self, _state: LoadState, _paint: &Paint) {}

    /// The attempt is needed now, though it was left to the browser's lazy loading.
    fn hurry(&self) {}

    /// The element may be on screen, so what has arrived of it is worth showing. Called at any time, and often.
    fn show_progress(&self) {}

    /// What the choice of a file needs to know, if the content has the box of `target`.
    fn measure(&self, target: &Element) -> Env {
        measure(target)
    }

    /// Whether the size of the element has a say in the URL. Measuring it can force a layout.
    fn needs_box(&self) -> bool {
        true
    }

    /// Whether aborting the attempt is safe and worth it.
    fn cancellable(&self) -> bool {
        true
    }

    fn traits(&self) -> Traits {
        Traits::default()
    }
}

/// Where a kind of content differs from the rest.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Traits {
    /// It uses the link, and so waits for the scheduler.
    pub queued: bool,
    /// It has a `loading="lazy"` of its own.
    pub native: bool,
    /// The pipeline paints its placeholder as the element's background.
    pub painted: bool,
    /// The pipeline animates the whole element to reveal it.
    pub animated: bool,
    /// A plain element would show it in the first paint, so on screen it does not wait for an observer.
    pub immediate: bool,
}

impl Default for Traits {
    fn default() -> Self {
        Self {
            queued: true,
            native: false,
            painted: true,
            animated: true,
            immediate: false,
        }
    }
}

/// How `use_load` makes a driver and keeps it up to date.
pub(crate) trait Attach: Driver + 'static {
    /// What the component knows at each render.
    type Content: 'static;

    fn attach(element: &Element, content: Self::Content) -> Result<Rc<Self>, Error>;

    /// Takes the newest content. `true` means that the source has changed, and the load begins again.
    fn update(&self, content: Self::Content) -> bool;

    /// Whether the driver must not hear of this content until the effects of the component's children have run.
    fn awaits_children(_content: &Self::Content) -> bool {
        false
    }
}

pub(crate) struct Attempt {
    /// A fallback, or the URL that a retry or a loader gave. It replaces the content's own source and all its
    /// candidates. URL rules are already applied.
    pub url: Option<AttrValue>,
    /// The measured box and the pixel density.
    pub env: Env,
    /// Leave the timing to `loading="lazy"`.
    pub native: bool,
    pub priority: bool,
}

/// What a driver knows of content that has arrived.
#[derive(Clone, Debug, Default)]
pub(crate) struct Arrival {
    /// The URL that the browser chose, if the driver can tell.
    pub url: Option<AttrValue>,
    pub natural_size: Option<(u32, u32)>,
    pub from_cache: bool,
}

/// The way back from a driver. Late and repeated reports are ignored.
#[derive(Clone)]
pub(crate) struct Report {
    pub(crate) item: Weak<Item>,
    pub(super) token: Token,
}

impl Report {
    pub(crate) fn loaded(&self, arrival: Arrival) {
        if let Some(item) = self.item.upgrade() {
            item.succeed(self.token, arrival);
        }
    }

    pub(crate) fn failed(&self, error: Error) {
        if let Some(item) = self.item.upgrade() {
            item.fail(self.token, error);
        }
    }

    /// The usual failure: browsers do not say whether the network, the server or the decoder is to blame.
    pub(crate) fn could_not_load(&self, url: &str) {
        self.failed(Error::new(
            ErrorKind::Load,
            format!("could not fetch or decode {url}"),
        ));
    }
}

/// The screen's pixel density, and no box.
pub(crate) fn screen() -> Env {
    Env {
        density: crate::clock::window().map_or(1.0, |window| window.device_pixel_ratio()),
        ..Env::default()
    }
}

/// The box of `element`, transforms aside, and the screen's pixel density.
pub(crate) fn measure(element: &Element) -> Env {
    let size = (
        f64::from(element.client_width()),
        f64::from(element.client_height()),
    );
    Env {
        size: (size.0 > 0.0).then_some(size),
        ..screen()
    }
}
