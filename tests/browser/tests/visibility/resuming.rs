//! `use_infinite_scroll_from`: a feed whose items and cursor the app keeps.

use browser_tests::prelude::*;

/// The cursors, in order.
const CURSORS: [&str; 4] = ["first", "k7", "b2", "last"];

#[derive(Clone, Default, PartialEq)]
struct App {
    /// The cursors that have been loaded.
    pages: Calls<&'static str>,
    handles: Calls<UseInfiniteScrollHandle>,
}

#[derive(Properties, PartialEq)]
struct Props {
    app: App,
    next: Option<&'static str>,
}

#[component]
fn Feed(Props { app, next }: &Props) -> Html {
    let pages = app.pages.clone();
    let load = move |cursor| {
        pages.push(cursor);
        std::future::ready(if cursor == "bad" {
            Err("offline")
        } else {
            Ok(())
        })
    };
    let feed = use_infinite_scroll_from(*next, load, InViewOptions::new());
    app.handles.push(feed.clone());
    html! { <div>for page in app.pages.all().iter().enumerate() { <p key={page.0} /> }<div ref={feed.node_ref()} /></div> }
}

impl App {
    /// Renders with the cursor `next`, and checks what has been loaded once all is quiet.
    async fn show(&self, stage: &Stage, next: Option<&'static str>, loaded: &[&str]) {
        stage
            .render(html! { <Feed app={self.clone()} {next} /> })
            .await;
        until_eq(|| self.pages.all(), loaded).await;
        frames(5).await;
        assert_eq!(self.pages.all(), loaded);
    }

    fn feed(&self) -> UseInfiniteScrollHandle {
        self.handles.last().unwrap()
    }
}

#[wasm_bindgen_test]
async fn each_cursor_loads_once_however_late_the_next_comes_and_whatever_remounts() {
    let (app, stage) = (App::default(), Stage::empty());
    for (index, cursor) in CURSORS.into_iter().enumerate() {
        app.show(&stage, Some(cursor), &CURSORS[..=index]).await;
        if index == 1 {
            stage.unmount().await;
        }
    }
    for _ in 0..2 {
        app.show(&stage, None, &CURSORS).await;
        app.feed().load_more();
        assert_eq!(
            (app.feed().state(), app.pages.len()),
            (&FeedState::Ended, 4)
        );
        assert!(spy::observers().is_empty());
        stage.unmount().await;
    }
}

#[wasm_bindgen_test]
async fn a_new_cursor_revives_a_feed_that_has_ended() {
    let (app, stage) = (App::default(), Stage::empty());
    app.show(&stage, None, &[]).await;
    app.show(&stage, Some("a"), &["a"]).await;
    app.show(&stage, None, &["a"]).await;
    app.show(&stage, Some("a"), &["a", "a"]).await;
}

#[wasm_bindgen_test]
async fn reset_and_load_more_ask_for_the_same_cursor_again() {
    let (app, stage) = (App::default(), Stage::empty());
    app.show(&stage, Some("a"), &["a"]).await;
    app.feed().reset();
    app.show(&stage, Some("a"), &["a", "a"]).await;
    app.show(&stage, Some("bad"), &["a", "a", "bad"]).await;
    assert!(matches!(app.feed().state(), FeedState::Error(_)));
    app.feed().load_more();
    app.show(&stage, Some("bad"), &["a", "a", "bad", "bad"])
        .await;
}
