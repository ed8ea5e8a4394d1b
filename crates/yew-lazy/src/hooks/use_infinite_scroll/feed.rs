use std::cell::{Cell, RefCell};
use std::rc::Rc;

use futures::future::{AbortHandle, Abortable, LocalBoxFuture};
use yew::functional::UseForceUpdateHandle;

use crate::error::Error;

/// What a loaded page says of the one after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NextPage {
	/// There is another.
	More,
	/// This was the last.
	End,
}

/// What an infinite scroll is doing.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum FeedState {
	/// Waiting for the sentinel to come in reach.
	#[default]
	Idle,
	/// A page is on its way.
	Loading,
	/// The last page has come.
	Ended,
	/// A page failed. Nothing is asked for until `load_more` or `reset`.
	Error(Error),
}

pub(super) type LoadPage = Rc<dyn Fn(usize) -> LocalBoxFuture<'static, Result<NextPage, Error>>>;

pub(super) struct Feed {
	/// `None` once unmounted, or with no cursor.
	pub load: RefCell<Option<LoadPage>>,
	pub state: RefCell<FeedState>,
	pub pages: Cell<usize>,
	/// Counts loads that ended and resets.
	pub round: Cell<u32>,
	/// False from the start of a load until its page has rendered.
	pub armed: Cell<bool>,
	pub in_reach: Cell<bool>,
	running: Cell<Option<AbortHandle>>,
	update: UseForceUpdateHandle,
}

impl Feed {
	pub fn new(update: UseForceUpdateHandle) -> Self {
		Self {
			load: RefCell::default(),
			state: RefCell::default(),
			pages: Cell::new(0),
			round: Cell::new(0),
			armed: Cell::new(true),
			in_reach: Cell::new(false),
			running: Cell::new(None),
			update,
		}
	}

	pub fn load_if_idle(self: &Rc<Self>) {
		if self.armed.get() && *self.state.borrow() == FeedState::Idle {
			self.load_next();
		}
	}

	pub fn load_next(self: &Rc<Self>) {
		let Some(load) = self.load.borrow().clone() else {
			return;
		};
		let (handle, registration) = AbortHandle::new_pair();
		self.running.set(Some(handle.clone()));
		self.armed.set(false);
		self.state.replace(FeedState::Loading);
		self.update.force_update();
		let (feed, loading) = (self.clone(), load(self.pages.get()));
		yew::platform::spawn_local(async move {
			let outcome = Abortable::new(loading, registration).await;
			if let (Ok(outcome), false) = (outcome, handle.is_aborted()) {
				let pages = feed.pages.get() + usize::from(outcome.is_ok());
				let state = match outcome {
					Ok(NextPage::More) => FeedState::Idle,
					Ok(NextPage::End) => FeedState::Ended,
					Err(error) => FeedState::Error(error),
				};
				feed.settle(pages, state);
			}
		});
	}

	pub fn settle(&self, pages: usize, state: FeedState) {
		self.pages.set(pages);
		self.state.replace(state);
		self.armed.set(false);
		self.round.set(self.round.get() + 1);
		self.update.force_update();
	}

	pub fn abort(&self) {
		if let Some(running) = self.running.take() {
			running.abort();
		}
	}
}
