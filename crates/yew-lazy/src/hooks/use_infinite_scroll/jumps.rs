//! Notices a jump over the sentinel, as by the End key above a tall footer. It crosses no threshold.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use yew::prelude::*;

use super::feed::Feed;
use crate::hooks::use_watch;
use crate::observe::{InViewOptions, Margin, Tracker, ViewState, Visibility};

/// How far past the sentinel a jump is noticed.
const MAX_JUMP_PX: i32 = 1_000_000;
/// The time for the sentinel's own watch to report that it is in reach after all.
const GRACE: Duration = Duration::from_millis(100);

/// Loads one page for each jump. More would never end, since a browser holds the footer in view as the list grows.
#[hook]
pub(super) fn use_jumps(feed: &Rc<Feed>, sentinel: &InViewOptions) -> Rc<Tracker> {
	let (feed, was_ahead) = (feed.clone(), use_ref(Cell::<bool>::default));
	let on_report = move |seen: Visibility| {
		let jumped = was_ahead.replace(seen.state() == ViewState::Out) && seen.in_view();
		if jumped && !feed.in_reach.get() {
			feed.load_if_idle();
		}
	};
	let passed = Margin::px(0).top(MAX_JUMP_PX).left(MAX_JUMP_PX);
	use_watch(sentinel.same_target().margin(passed).delay(GRACE).on_report(on_report)).0
}
