use std::rc::{Rc, Weak};
use std::time::Duration;

use web_sys::Element;
use yew::AttrValue;

use super::machine::{Input, Token};
use super::options::LoadOptions;
use crate::clock::Timer;
use crate::error::Error;

pub(crate) enum Message {
	Input(Input),
	Loaded(Token, Arrival),
	Failed(Token, Error),
	Fetched(Token, AttrValue),
	TimedOut,
	RevealEnded,
	OnScreen(bool),
	InReach(bool),
	PreviewNear(bool),
	PollRoot,
	StageOpened,
	/// The page is being printed, or the load came with a section that was.
	Print,
	Unmounted,
}

impl From<Input> for Message {
	fn from(input: Input) -> Self {
		Self::Input(input)
	}
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Arrival {
	pub url: Option<AttrValue>,
	pub natural_size: Option<(u32, u32)>,
	pub from_cache: bool,
}

/// All that others may know of a load.
pub(crate) trait Recipient {
	/// The load acts on it at once, or after the step that it is in.
	fn send(&self, message: Message);

	fn element(&self) -> &Element;

	fn options(&self) -> Rc<LoadOptions>;

	/// Whether its trigger has fired, and it has yet to settle.
	fn is_due(&self) -> bool;
}

/// A way to a load that does not keep it alive.
#[derive(Clone)]
pub(crate) struct Address(pub(super) Weak<dyn Recipient>);

impl Address {
	pub(crate) fn send(&self, message: impl Into<Message>) {
		if let Some(load) = self.0.upgrade() {
			load.send(message.into());
		}
	}

	pub(super) fn send_after(&self, delay: Duration, message: Message) -> Timer {
		let address = self.clone();
		Timer::after(delay, move || address.send(message))
	}
}
