//! # Infinite scroll
//!
//! Load the next page whenever a sentinel after the last item is in reach: one request at a time,
//! and as many as it takes to fill the screen.
//!
//! Scroll to the end of the six pages. Make a page fail, and try it again.

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;
use yew_lazy::prelude::*;

const PAGE_SIZE: usize = 6;
const PAGES: usize = 6;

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
    let pictures = use_state(Vec::new);
    let offline = use_state(|| false);
    let feed = use_infinite_scroll({
        let (pictures, offline) = (pictures.clone(), *offline);
        move |page| {
            let pictures = pictures.clone();
            async move {
                let new = fetch_page(page, offline).await?;
                pictures.set([pictures.to_vec(), new].concat());
                Ok::<_, &str>(if page + 1 < PAGES {
                    NextPage::More
                } else {
                    NextPage::End
                })
            }
        }
    });

    let start_over = {
        let (feed, pictures) = (feed.clone(), pictures.setter());
        move |_| {
            pictures.set(Vec::new());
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
                <output>{ feed.pages() }{ " of " }{ PAGES }{ " pages" }</output>
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="A feed of pictures">
                <div class="grid">
                    for number in pictures.iter() {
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
