//! # Infinite scroll
//!
//! Load the next page whenever a sentinel after the last item is in reach, downwards or sideways.
//! A page that fails waits for the user to try again.
//!
//! Scroll the images down and the days to the right. Pick a day. Make a page fail, and try again.
//> words: pagination, load more, endless, feed, list, horizontal, retry
//> replaces: growing-list, endless-row
//> monitor: off

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;
use yew_lazy::prelude::*;

const PAGE_SIZE: usize = 6;
const PAGES: usize = 6;

/// Stands in for a request to your server.
async fn fetch_page(day: usize, page: usize, fails: bool) -> Result<Vec<usize>, &'static str> {
    TimeoutFuture::new(400).await;
    let images = (0..PAGE_SIZE).map(|n| (day * 7 + page * PAGE_SIZE + n) % 36);
    (!fails)
        .then(|| images.collect())
        .ok_or("The server did not answer.")
}

#[component]
pub fn Demo() -> Html {
    let (day, fails) = (use_state(usize::default), use_state(bool::default));
    let (images, row) = (use_mut_ref(Vec::new), use_node_ref());
    let (today, failing, so_far) = (*day, *fails, images.clone());
    //> key
    let feed = use_infinite_scroll(move |page| {
        let images = so_far.clone();
        async move {
            let new = fetch_page(today, page, failing).await?;
            images.borrow_mut().extend(new);
            let last = page + 1 == PAGES;
            Ok::<_, &str>(if last { NextPage::End } else { NextPage::More })
        }
    });
    //> end
    // Sideways, one row's width ahead. A week needs no fetching.
    let ahead = Margin::px(0).right(Margin::percent(100.0));
    let weeks = use_infinite_scroll_with_options(
        |_| async { Ok::<_, &str>(NextPage::More) },
        InViewOptions::new().root(&row).margin(ahead),
    );

    let pick = |n: usize| {
        let (day, images, feed) = (day.setter(), images.clone(), feed.clone());
        move |_| {
            day.set(n);
            images.take();
            feed.reset();
        }
    };
    let footer = match feed.state() {
        FeedState::Ended => html! { "That is all of them." },
        FeedState::Error(error) => {
            let feed = feed.clone();
            let onclick = move |_| feed.load_more();
            html! { <>{ error.message() }{ " " }<button {onclick}>{ "Try again" }</button></> }
        }
        _ => html! { "Loading…" },
    };
    let onchange = move |_| fails.set(!failing);

    html! {
        <div class="infinite-scroll">
            <style>{ CSS }</style>
            <div class="days" ref={row} role="group" aria-label="Days">
                for n in 0..weeks.pages() * 7 {
                    <button key={n} aria-pressed={(n == today).to_string()} onclick={pick(n)}>
                        { format!("Day {}", n + 1) }
                    </button>
                }
                <div ref={weeks.node_ref()} />
            </div>
            <div class="panel" tabindex="0" role="region" aria-label="The day's images">
                //> key
                // Without a `key`, Yew gives an item's state to another as the list grows.
                for &n in images.borrow().iter() {
                    <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")}
                        alt={format!("Landscape {}", n + 1)} ratio={1.5} />
                }
                <p ref={feed.node_ref()} role="status">{ footer }</p>
                //> end
            </div>
            <label><input type="checkbox" checked={failing} {onchange} />{ " Pages fail" }</label>
        </div>
    }
}

const CSS: &str = "
.infinite-scroll > div { gap: 8px; margin-bottom: 12px; overflow: auto; overflow-anchor: none; }
.infinite-scroll .days { display: flex; min-height: 44px; padding-bottom: 8px; }
.infinite-scroll button { flex: none; }
.infinite-scroll .panel { display: grid; grid-auto-rows: max-content; height: 340px;
    grid-template-columns: repeat(auto-fill, minmax(max(130px, 30%), 1fr)); }
.infinite-scroll img { border-radius: 6px; background: var(--sunken, #eee); }
.infinite-scroll p { grid-column: 1 / -1; margin: 24px 0; text-align: center; }
";
