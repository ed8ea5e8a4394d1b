//! Loads page after page while a sentinel is in reach.

mod feed;

use std::fmt::{self, Display};
use std::rc::Rc;

use yew::prelude::*;

use feed::{Feed, LoadPage};
pub use feed::{FeedState, NextPage};

use super::use_watch::use_watch;
use crate::error::{Error, ErrorKind};
use crate::observe::{InViewOptions, Margin, Visibility};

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
///             for post in posts.iter() { <p>{ post }</p> }
///             <div key="sentinel" ref={feed.node_ref()} />
///         </main>
///     }
/// }
/// ```
///
/// Unmounting drops a load that is under way. On a server nothing is loaded. If the sentinel
/// cannot be watched, the first page loads and the rest wait for
/// [`load_more`](UseInfiniteScrollHandle::load_more).
#[hook]
pub fn use_infinite_scroll<F, Fut, E>(load: F) -> UseInfiniteScrollHandle
where
    F: Fn(usize) -> Fut + 'static,
    Fut: Future<Output = Result<NextPage, E>> + 'static,
    E: Display,
{
    use_infinite_scroll_with_options(load, InViewOptions::new())
}

/// [`use_infinite_scroll`], where `options` say when the sentinel is in reach. The margin is 200px
/// unless they set one.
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
pub fn use_infinite_scroll_with_options<F, Fut, E>(
    load: F,
    options: InViewOptions,
) -> UseInfiniteScrollHandle
where
    F: Fn(usize) -> Fut + 'static,
    Fut: Future<Output = Result<NextPage, E>> + 'static,
    E: Display,
{
    let update = use_force_update();
    let feed = use_ref(|| Feed::new(update));
    let load: LoadPage = Rc::new(move |page| {
        let loading = load(page);
        Box::pin(async move {
            let outcome = loading.await;
            outcome.map_err(|error| Error::new(ErrorKind::Load, error.to_string()))
        })
    });
    feed.load.replace(Some(load));

    let state = feed.state.borrow().clone();
    let mut options = options;
    options.margin.get_or_insert(Margin::px(DEFAULT_MARGIN_PX));
    options.inactive |= state == FeedState::Ended;
    let (theirs, entered) = (options.on_enter.take(), feed.clone());
    let (tracker, node_ref) = use_watch(options.on_enter(move |seen: Visibility| {
        if entered.armed.get() && *entered.state.borrow() == FeedState::Idle {
            entered.load_next();
        }
        if let Some(theirs) = &theirs {
            theirs.emit(seen);
        }
    }));

    // A short page leaves the sentinel in reach with no new entry, so it is measured again once
    // the page has rendered.
    let rendered = feed.clone();
    use_effect_with(feed.round.get(), move |&round| {
        // A sentinel that cannot be watched is always in view, and would load without end.
        let endless = tracker.has_failed_open() && rendered.pages.get() > 0;
        if round > 0 && !endless {
            rendered.armed.set(true);
            tracker.reset();
        }
    });
    let unmounted = feed.clone();
    use_effect_with((), move |()| {
        move || {
            unmounted.abort();
            unmounted.load.take();
        }
    });

    UseInfiniteScrollHandle {
        pages: feed.pages.get(),
        state,
        node_ref,
        feed,
    }
}

/// Reads and controls a [`use_infinite_scroll`] hook.
#[derive(Clone)]
pub struct UseInfiniteScrollHandle {
    feed: Rc<Feed>,
    node_ref: NodeRef,
    state: FeedState,
    pages: usize,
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

    /// How many pages have loaded.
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

    /// Drops any load under way and starts again from page 0. Clear your own items as well.
    pub fn reset(&self) {
        self.feed.abort();
        self.feed.settle(0, FeedState::Idle);
    }
}

impl PartialEq for UseInfiniteScrollHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.feed, &other.feed)
            && (&self.state, self.pages, &self.node_ref)
                == (&other.state, other.pages, &other.node_ref)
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
