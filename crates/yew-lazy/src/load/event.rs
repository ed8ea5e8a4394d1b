use std::fmt;
use std::time::Duration;

use web_sys::Element;
use yew::AttrValue;

use crate::error::Error;

/// What happened to a load.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LoadEventKind {
	/// An element that waits came within its margin.
	Enter,
	/// It left its margin again before it had settled.
	Leave,
	/// An attempt began.
	Start,
	/// An attempt failed, and a retry or a fallback follows.
	Retry,
	/// An attempt was aborted. This is no error.
	Cancel,
	/// The content arrived.
	Loaded,
	/// The reveal has ended and the placeholder is gone.
	Shown,
	/// The last attempt failed.
	Error,
	/// A prop is malformed. The load goes on without it.
	Invalid,
	/// Every load of a stage that was due has settled. Only providers and controllers hear this.
	StageDone,
	/// Every mounted load has settled. Only providers and controllers hear this.
	AllDone,
}

impl LoadEventKind {
	/// The name in logs and, after `lazy:`, of the DOM event: `enter`, `loaded`, `stage-done` and so on.
	pub fn as_str(self) -> &'static str {
		match self {
			Self::Enter => "enter",
			Self::Leave => "leave",
			Self::Start => "start",
			Self::Retry => "retry",
			Self::Cancel => "cancel",
			Self::Loaded => "loaded",
			Self::Shown => "shown",
			Self::Error => "error",
			Self::Invalid => "invalid",
			Self::StageDone => "stage-done",
			Self::AllDone => "all-done",
		}
	}
}

impl fmt::Display for LoadEventKind {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.pad(self.as_str())
	}
}

/// One thing that happened to a load, with all that is known of it by then.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LoadEvent {
	/// What happened.
	pub kind: LoadEventKind,
	/// The element. `None` for `StageDone` and `AllDone`.
	pub element: Option<Element>,
	/// The URL of the latest attempt. Once loaded, it is the one that the browser chose.
	pub url: Option<AttrValue>,
	/// The width and height of the loaded content, if it has them.
	pub natural_size: Option<(u32, u32)>,
	/// The number of the latest attempt, from 1, over all retries and fallbacks. 0 before the first.
	pub attempt: u32,
	/// Whether the browser had the content at hand, in its memory cache or from the server's HTML.
	pub from_cache: bool,
	/// The cause, for `Retry`, `Error` and `Invalid`.
	pub error: Option<Error>,
	/// The stage of the load, or the stage that is done.
	pub stage: Option<u32>,
	/// How long the latest attempt waited in the queue.
	pub waited: Duration,
	/// How long the latest attempt ran, once it has ended.
	pub took: Duration,
}

impl LoadEvent {
	pub(super) fn of_hub(kind: LoadEventKind, stage: Option<u32>) -> Self {
		Self {
			kind,
			element: None,
			url: None,
			natural_size: None,
			attempt: 0,
			from_cache: false,
			error: None,
			stage,
			waited: Duration::ZERO,
			took: Duration::ZERO,
		}
	}
}
