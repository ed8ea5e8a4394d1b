//! # Feed that survives Back
//!
//! Keep a feed's items, next page and scroll position above the routes. After Back its images are
//! there at once, and `use_infinite_scroll_from` goes on where it was.
//!
//! Scroll through a few pages, open a photo, and press your browser's Back button.

//> words: router, yew-router, back button, history, scroll restoration, infinite scroll, image

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;
use yew_router::prelude::*;

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[not_found]
    #[at("/router-feed")]
    Feed,
    #[at("/router-feed/:id")]
    Photo { id: usize },
}

/// What must outlive the feed's component.
#[derive(Default, PartialEq)]
struct Store {
    photos: Vec<usize>,
    next_page: Option<usize>,
    scroll_top: i32,
}

/// Stands in for your server, which answers with photos and the next page, if there is one.
async fn fetch_page(page: usize) -> Result<(Vec<usize>, Option<usize>), &'static str> {
    TimeoutFuture::new(250).await;
    let photos = Vec::from_iter(page * 9..page * 9 + 9);
    Ok((photos, (page < 3).then_some(page + 1)))
}

#[component]
pub fn Demo() -> Html {
    html! { <HashRouter><style>{ CSS }</style><Pages /></HashRouter> }
}

#[component]
fn Pages() -> Html {
    let store = use_mut_ref(|| Store {
        next_page: Some(0),
        ..Store::default()
    });
    // Under a `BrowserRouter`, write each link as a `<Link<Route>>`.
    match use_route() {
        Some(Route::Photo { id }) => html! {
            <div class="router-feed">
                <p><a href="#/router-feed">{ "← All photos" }</a></p>
                <LazyImg class="large" src={format!("pictures/landscape/{id}-800.jpg")}
                    alt={format!("Landscape {id}")} ratio={1.5} trigger={Trigger::Priority}
                    placeholder={Placeholder::image(format!("pictures/landscape/{id}-400.jpg"))} />
            </div>
        },
        _ => html! { <Feed {store} /> },
    }
}

#[derive(Properties, PartialEq)]
struct FeedProps {
    store: Rc<RefCell<Store>>,
}

#[component]
fn Feed(FeedProps { store }: &FeedProps) -> Html {
    let (for_load, for_scroll, panel) = (store.clone(), store.clone(), use_node_ref());
    let store = store.borrow();
    //> key
    let load = move |page| {
        let store = for_load.clone();
        async move {
            let (photos, next_page) = fetch_page(page).await?;
            store.borrow_mut().photos.extend(photos);
            store.borrow_mut().next_page = next_page;
            Ok::<_, &str>(())
        }
    };
    // It renders this component again after each page.
    let feed = use_infinite_scroll_from(store.next_page, load, InViewOptions::new());
    //> end

    let scroll_top = store.scroll_top;
    use_effect_with(panel.clone(), move |panel| {
        if let Some(panel) = panel.cast::<Element>() {
            panel.set_scroll_top(scroll_top);
        }
    });
    let onscroll = move |event: Event| {
        for_scroll.borrow_mut().scroll_top = event.target_unchecked_into::<Element>().scroll_top();
    };
    let sentinel = feed.node_ref();
    let footer = match feed.state() {
        FeedState::Ended => html! { "That is all of them." },
        FeedState::Error(_) => {
            html! { <button onclick={move |_| feed.load_more()}>{ "Try again" }</button> }
        }
        _ => html! { "Loading…" },
    };
    html! {
        <div class="router-feed" ref={panel} {onscroll} tabindex="0" role="region"
            aria-label="Photos">
            <div>
                for id in store.photos.iter() {
                    <a key={*id} href={format!("#/router-feed/{id}")}>
                        <LazyImg src={format!("pictures/landscape/{id}-400.jpg")} ratio={1.5}
                            alt={format!("Landscape {id}")} />
                    </a>
                }
            </div>
            <p ref={sentinel} role="status">{ footer }</p>
        </div>
    }
}

const CSS: &str = "
.router-feed { height: 440px; overflow-y: auto; overflow-anchor: none; }
.router-feed div { display: grid; gap: 8px; padding: 4px;
    grid-template-columns: repeat(auto-fill, minmax(min(200px, 45%), 1fr)); }
.router-feed img { display: block; border-radius: 8px; background-color: var(--sunken, #eee); }
.router-feed .large { max-width: 570px; margin: auto; }
.router-feed p { margin: 12px 0; color: var(--muted, gray); text-align: center; }
";
