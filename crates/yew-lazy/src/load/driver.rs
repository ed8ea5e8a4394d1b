use std::any::Any;
use std::rc::Rc;

use web_sys::Element;
use yew::AttrValue;

use super::machine::{Input, Token};
pub(crate) use super::message::Arrival;
use super::message::{Address, Message};
use super::state::LoadState;
use crate::error::{Error, ErrorKind};
use crate::schedule::ConcurrencyLimit;
use crate::source::{Env, Paint, Placement};

/// Carries out a load's decisions on one element. Dropping it must abort what it has begun.
pub(crate) trait Driver: Any {
	fn traits(&self) -> Traits;

	/// Whether the content has a source of its own. Without one it goes straight to the fallbacks, or waits.
	fn has_source(&self) -> bool;

	/// The one URL that the content's own source comes to in `env`, for loaders, events and placeholders.
	fn url(&self, env: &Env) -> Option<AttrValue>;

	/// Begins an attempt, and reports its end once. Reporting from inside this call is fine.
	fn start(&self, attempt: Attempt, report: Report);

	/// Aborts the attempt, or drops the loaded content, and leaves the element empty. With `keep`, which only comes
	/// with [`Traits::keeps_previous`], what shows stays until the next attempt replaces it.
	fn stop(&self, keep: bool);

	fn has_loaded_before(&self) -> bool {
		false
	}

	/// If it has, and the browser still holds the file, shows that and reports at once. It never fetches.
	fn restore(&self, _report: Report) {}

	/// Called once, first. If the server's HTML has begun a load, the driver keeps `report` for its end, and takes
	/// the first `start` as a wish to make that load eager, with no second request.
	fn adopt(&self, _report: Report) {}

	/// Called whenever the state changes, and after each render, with the placeholder for that state.
	fn show(&self, _state: LoadState, _paint: &Paint) {}

	fn make_eager(&self) {}

	/// The element may be on screen, so what has arrived of it is worth showing. Called at any time, and often.
	fn show_progress(&self) {}

	fn needs_box(&self) -> bool {
		false
	}

	/// What the choice of a file needs to know, if the content has the box of `shown`. It can force a layout.
	fn measure(&self, shown: &Element) -> Env {
		measure(shown)
	}

	fn placement(&self) -> Placement {
		Placement::default()
	}

	fn is_cancellable(&self) -> bool {
		true
	}

	fn limit_when_near(&self, limit: ConcurrencyLimit) -> ConcurrencyLimit {
		limit
	}

	fn may_animate(&self) -> bool {
		true
	}
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Traits {
	/// It is one download with an end, and so waits for the scheduler.
	pub scheduled: bool,
	pub has_native_loading: bool,
	/// The driver paints the placeholder, which is otherwise made the element's background.
	pub paints_placeholder: bool,
	/// The content of an old source can show until that of the new one has loaded.
	pub keeps_previous: bool,
	/// A plain element would show it in the first paint, so on screen it does not wait for an observer.
	pub in_first_paint: bool,
	/// Further loads may mount inside the element as it loads.
	pub renders_children: bool,
	/// The content runs as a page of its URL's origin.
	pub is_document: bool,
	/// Only coming near sets it off, whatever its `trigger` and `deadline` say.
	pub loads_only_near: bool,
}

pub(crate) trait Attach: Driver {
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
	pub env: Env,
	pub native: bool,
	pub priority: bool,
}

/// The way back from a driver, for one attempt. Late and repeated reports are ignored.
#[derive(Clone)]
pub(crate) struct Report {
	pub(super) load: Address,
	pub(super) token: Token,
}

impl Report {
	pub(crate) fn loaded(&self, arrival: Arrival) {
		self.load.send(Message::Loaded(self.token, arrival));
	}

	pub(crate) fn failed(&self, error: Error) {
		self.load.send(Message::Failed(self.token, error));
	}

	/// The usual failure: browsers do not say whether the network, the server or the decoder is to blame.
	pub(crate) fn could_not_load(&self, url: &str) {
		let message = ["could not fetch or decode ", url].concat();
		self.failed(Error::new(ErrorKind::Load, message));
	}

	pub(super) fn fetched(&self, answer: Result<AttrValue, Error>) {
		match answer {
			Ok(url) => self.load.send(Message::Fetched(self.token, url)),
			Err(error) => self.failed(error),
		}
	}

	/// Drops the content and waits for the trigger again, whichever attempt is the latest.
	pub(crate) fn reset(&self) {
		self.load.send(Input::Reset);
	}
}

pub(crate) fn screen() -> Env {
	Env { density: crate::clock::window().map_or(1.0, |window| window.device_pixel_ratio()), ..Env::default() }
}

pub(crate) fn measure(element: &Element) -> Env {
	let [width, height] = [element.client_width(), element.client_height()].map(f64::from);
	Env { size: (width > 0.0).then_some((width, height)), ..screen() }
}
