mod feed;
mod handle;
mod jumps;

use std::fmt::Display;
use std::rc::Rc;

use futures::TryFutureExt;
use yew::prelude::*;

use feed::{Feed, LoadPage};
pub use feed::{FeedState, NextPage};
pub use handle::UseInfiniteScrollHandle;
use jumps::use_jumps;

use super::use_element_ref;
use super::use_watch::use_watch;
use crate::error::{Error, ErrorKind};
use crate::observe::{Entry, InViewOptions, Margin, Visibility};

const DEFAULT_MARGIN_PX: i32 = 200;

/// Calls `load` with page 0, 1, 2 and so on, one at a time, for as long as a sentinel element is
/// within 200px of the viewport. `load` adds the page's items to your own state.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// # async fn fetch(page: usize) -> Result<Vec<String>, String> { Ok(vec![page.to_string()]) }
/// #[component]
/// fn Feed() -> Html {
///     let posts = use_state(Vec::new);
///     let so_far = posts.clone();
///     let feed = use_infinite_scroll(move |page| {
///         let posts = so_far.clone();
///         async move {
///             let new = fetch(page).await?;
///             let next = if new.is_empty() { NextPage::End } else { NextPage::More };
///             posts.set([posts.to_vec(), new].concat());
///             Ok::<_, String>(next)
///         }
///     });
///     html! {
///         <main>
///             for post in posts.iter() { <p key={post.as_str()}>{ post }</p> }
///             <div ref={feed.node_ref()} />
///         </main>
///     }
/// }
/// ```
///
/// Unmounting drops a load that is under way. On a server nothing is loaded. If the sentinel cannot be watched, the
/// first page loads and the rest wait for [`load_more`](UseInfiniteScrollHandle::load_more). If your items outlive the
/// component, use [`use_infinite_scroll_from`].
#[hook]
pub fn use_infinite_scroll<F, Fut, E>(load: F) -> UseInfiniteScrollHandle
where
	F: Fn(usize) -> Fut + 'static,
	Fut: Future<Output = Result<NextPage, E>> + 'static,
	E: Display,
{
	use_infinite_scroll_with_options(load, InViewOptions::new())
}

/// [`use_infinite_scroll`], where `options` say when the sentinel is in reach. The margin is 200px unless they set one.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Feed() -> Html {
///     let load = |_page| async { Ok::<_, String>(NextPage::End) };
///     let feed = use_infinite_scroll_with_options(load, InViewOptions::new().margin("100%"));
///     html! { <div ref={feed.node_ref()} /> }
/// }
/// ```
#[hook]
pub fn use_infinite_scroll_with_options<F, Fut, E>(load: F, options: InViewOptions) -> UseInfiniteScrollHandle
where
	F: Fn(usize) -> Fut + 'static,
	Fut: Future<Output = Result<NextPage, E>> + 'static,
	E: Display,
{
	use_feed(Some(boxed(load)), false, options)
}

/// [`use_infinite_scroll_with_options`] for a feed that your app keeps, so that it goes on where it was after a remount.
///
/// `next` is the page number or cursor to load next, or `None` at the end. `load` is given it, and stores the items
/// together with the one after.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// # async fn fetch(cursor: u32) -> Result<(Vec<String>, Option<u32>), String> { Ok((vec![], None)) }
/// type Store = UseStateHandle<(Vec<String>, Option<u32>)>;
///
/// #[component]
/// fn Feed() -> Html {
///     let store = use_context::<Store>().unwrap();
///     let (posts, next) = (*store).clone();
///     let load = move |cursor| {
///         let store = store.clone();
///         async move {
///             let (new, next) = fetch(cursor).await?;
///             store.set(([store.0.clone(), new].concat(), next));
///             Ok::<_, String>(())
///         }
///     };
///     let feed = use_infinite_scroll_from(next, load, InViewOptions::new());
///     html! {
///         <main>
///             for post in posts.iter() { <p key={post.as_str()}>{ post }</p> }
///             <div ref={feed.node_ref()} />
///         </main>
///     }
/// }
/// ```
#[hook]
pub fn use_infinite_scroll_from<C, F, Fut, E>(
	next: Option<C>,
	load: F,
	options: InViewOptions,
) -> UseInfiniteScrollHandle
where
	C: Clone + PartialEq + 'static,
	F: Fn(C) -> Fut + 'static,
	Fut: Future<Output = Result<(), E>> + 'static,
	E: Display,
{
	let asked = use_mut_ref(|| None);
	asked.borrow_mut().take_if(|asked| Some(&*asked) != next.as_ref());
	let is_asked = asked.borrow().is_some();
	let load = next.map(|cursor| {
		boxed(move |_| {
			asked.replace(Some(cursor.clone()));
			load(cursor.clone()).map_ok(|()| NextPage::More)
		})
	});
	use_feed(load, is_asked, options)
}

fn boxed<Fut, E: Display>(load: impl Fn(usize) -> Fut + 'static) -> LoadPage
where
	Fut: Future<Output = Result<NextPage, E>> + 'static,
{
	Rc::new(move |page| {
		let loading = load(page);
		Box::pin(async move {
			let outcome = loading.await;
			outcome.map_err(|error| Error::new(ErrorKind::Load, error.to_string()))
		})
	})
}

/// With no `load` the feed has ended. With `is_asked`, `load` is for the page that was last asked for.
#[hook]
fn use_feed(load: Option<LoadPage>, is_asked: bool, options: InViewOptions) -> UseInfiniteScrollHandle {
	let update = use_force_update();
	let feed = use_ref(|| Feed::new(update));
	let state = match feed.state.borrow().clone() {
		FeedState::Idle if load.is_none() => FeedState::Ended,
		state => state,
	};
	feed.load.replace(load);
	// The app's store may take a while to hand down the next cursor.
	let awaits_cursor = is_asked && state == FeedState::Idle && feed.pages.get() > 0;
	let rests = awaits_cursor || state == FeedState::Ended;

	let mut options = options;
	options.node_ref = Some(use_element_ref(&options.node_ref));
	options.margin.get_or_insert(Margin::px(DEFAULT_MARGIN_PX));
	options.inactive |= rests;
	let jumps = use_jumps(&feed, &options);
	let (on_enter, entered) = (options.on_enter.take().unwrap_or_default(), feed.clone());
	let (on_report, reported) = (options.on_report.take().unwrap_or_default(), feed.clone());
	let options = options.on_enter(move |seen: Visibility| {
		entered.load_if_idle();
		on_enter.emit(seen);
	});
	let (tracker, node_ref) = use_watch(options.on_report(move |seen: Visibility| {
		reported.in_reach.set(seen.entry().is_some_and(Entry::is_intersecting));
		on_report.emit(seen);
	}));

	// A short page leaves the sentinel in reach with no new entry, so it is measured again once the page has rendered.
	let rendered = feed.clone();
	use_effect_with((feed.round.get(), rests), move |&(round, _)| {
		// A sentinel that cannot be watched is always in view, and would load without end.
		let endless = tracker.has_failed_open() && rendered.pages.get() > 0;
		if round > 0 && !endless {
			rendered.armed.set(true);
			tracker.reset();
			jumps.reset();
		}
	});
	let unmounted = feed.clone();
	use_effect_with((), move |()| {
		move || {
			unmounted.abort();
			unmounted.load.take();
		}
	});

	UseInfiniteScrollHandle { pages: feed.pages.get(), state, node_ref, feed }
}
