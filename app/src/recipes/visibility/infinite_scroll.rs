//! # Infinite scroll
//!
//! Load the next page whenever a sentinel after the last item is in reach. The app keeps the items
//! and the next page's number or cursor, so the feed goes on where it was when the reader comes back.
//!
//! Scroll through a few pages, open another recipe, and press Back. Make a page fail, and try it again.

use std::cell::RefCell;

use gloo_timers::future::TimeoutFuture;
use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const PAGE_SIZE: usize = 6;
const PAGES: usize = 6;

#[derive(Clone)]
struct Store {
    pictures: Vec<usize>,
    next_page: Option<usize>,
    scroll_top: i32,
}

const EMPTY: Store = Store {
    pictures: Vec::new(),
    next_page: Some(0),
    scroll_top: 0,
};

thread_local! {
    /// Stands in for your app's state: a context above the router does as well.
    static STORE: RefCell<Store> = const { RefCell::new(EMPTY) };
}

/// Stands in for a request to your server.
async fn fetch_page(page: usize, offline: bool) -> Result<Vec<usize>, &'static str> {
    TimeoutFuture::new(400).await;
    if offline {
        return Err("The server did not answer.");
    }
    Ok((page * PAGE_SIZE..(page + 1) * PAGE_SIZE).collect())
}

#[component]
pub fn Demo() -> Html {
    let (store, panel) = (STORE.with_borrow(Store::clone), use_node_ref());
    let offline = use_state(|| false);
    let is_offline = *offline;
    // The hook renders this component again after each page.
    let load = move |page| async move {
        let new = fetch_page(page, is_offline).await?;
        STORE.with_borrow_mut(|store| {
            store.pictures.extend(new);
            store.next_page = (page + 1 < PAGES).then_some(page + 1);
        });
        Ok::<_, &str>(())
    };
    let feed = use_infinite_scroll_from(store.next_page, load, InViewOptions::new());

    use_effect_with(panel.clone(), move |panel| {
        if let Some(panel) = panel.cast::<Element>() {
            panel.set_scroll_top(store.scroll_top);
        }
    });
    let onscroll = |event: Event| {
        let top = event.target_unchecked_into::<Element>().scroll_top();
        STORE.with_borrow_mut(|store| store.scroll_top = top);
    };
    let start_over = {
        let feed = feed.clone();
        move |_| {
            STORE.set(EMPTY);
            feed.reset();
        }
    };
    let footer = match feed.state() {
        FeedState::Ended => html! { "That is all of them." },
        FeedState::Error(error) => {
            let feed = feed.clone();
            html! { <>{ error.message() }<button onclick={move |_| feed.load_more()}>{ "Try again" }</button></> }
        }
        _ => html! { "Loading…" },
    };
    let toggle = offline.clone();
    html! {
        <div class="infinite-scroll">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Feed" }</legend>
                <label>
                    <input type="checkbox" checked={*offline} onchange={move |_| toggle.set(!*toggle)} />
                    { "Fail the next pages" }
                </label>
                <button onclick={start_over}>{ "Start over" }</button>
                <output>{ store.pictures.len() / PAGE_SIZE }{ " of " }{ PAGES }{ " pages" }</output>
            </fieldset>
            <div class="panel" ref={panel} {onscroll} tabindex="0" role="region" aria-label="A feed of pictures">
                <div class="grid">
                    for number in store.pictures.iter() {
                        <LazyImg key={*number} src={format!("pictures/landscape/{number}-400.jpg")}
                            alt={format!("Landscape {}", number + 1)} width={400} height={267} />
                    }
                </div>
                <p ref={feed.node_ref()} role="status">{ footer }</p>
            </div>
        </div>
    }
}

const CSS: &str = "
.infinite-scroll .panel { height: 380px; margin-top: 16px; overflow: auto; overflow-anchor: none;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.infinite-scroll .grid { display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px; padding: 8px; }
.infinite-scroll img { width: 100%; height: auto; border-radius: 6px; }
.infinite-scroll p { display: flex; flex-wrap: wrap; gap: 12px; place-content: center; align-items: center;
    min-height: 72px; margin: 0; color: var(--muted, #555); }
@media (max-width: 500px) { .infinite-scroll .grid { grid-template-columns: repeat(2, 1fr); } }
";
