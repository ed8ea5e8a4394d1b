use std::fmt;
use std::rc::Rc;

use yew::NodeRef;

use super::feed::{Feed, FeedState};

/// Reads and controls a [`use_infinite_scroll`](fn@crate::use_infinite_scroll) hook.
#[derive(Clone)]
pub struct UseInfiniteScrollHandle {
	pub(super) feed: Rc<Feed>,
	pub(super) node_ref: NodeRef,
	pub(super) state: FeedState,
	pub(super) pages: usize,
}

impl UseInfiniteScrollHandle {
	/// The ref to put on the sentinel, after the last item. The sentinel may have no height.
	pub fn node_ref(&self) -> NodeRef {
		self.node_ref.clone()
	}

	/// What the feed is doing.
	pub fn state(&self) -> &FeedState {
		&self.state
	}

	/// How many pages have loaded since it mounted or was reset.
	pub fn pages(&self) -> usize {
		self.pages
	}

	/// Asks for the next page now, or again for one that failed. Does nothing while a page is
	/// loading, or after the last.
	pub fn load_more(&self) {
		let state = self.feed.state.borrow().clone();
		if matches!(state, FeedState::Idle | FeedState::Error(_)) {
			self.feed.load_next();
		}
	}

	/// Drops any load under way and starts again from page 0. Clear your own items, and any cursor, as well.
	pub fn reset(&self) {
		self.feed.abort();
		self.feed.settle(0, FeedState::Idle);
	}
}

impl PartialEq for UseInfiniteScrollHandle {
	fn eq(&self, other: &Self) -> bool {
		Rc::ptr_eq(&self.feed, &other.feed)
			&& (&self.state, self.pages, &self.node_ref) == (&other.state, other.pages, &other.node_ref)
	}
}

impl fmt::Debug for UseInfiniteScrollHandle {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_struct("UseInfiniteScrollHandle")
			.field("state", &self.state)
			.field("pages", &self.pages)
			.finish_non_exhaustive()
	}
}
