//! `use_infinite_scroll`.

use browser_tests::prelude::*;
use futures::channel::oneshot;

type Answer = Result<NextPage, &'static str>;

#[derive(Clone, Default, PartialEq)]
struct Server {
    asked: Calls<usize>,
    /// Requests that wait for the test to answer them.
    waiting: Calls<oneshot::Sender<Answer>>,
    handles: Calls<UseInfiniteScrollHandle>,
}

impl Server {
    fn feed(&self) -> UseInfiniteScrollHandle {
        self.handles.last().unwrap()
    }

    async fn request(&self) -> oneshot::Sender<Answer> {
        until_some("a request", || self.waiting.take().pop()).await
    }

    async fn answer(&self, answer: Answer) {
        self.request().await.send(answer).unwrap();
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    server: Server,
    /// Answers every request at once.
    #[prop_or_default]
    instant: bool,
}

/// A feed whose pages are 50px each.
#[component]
fn Feed(props: &Props) -> Html {
    let rows = use_state(|| 0);
    let (server, instant, so_far) = (props.server.clone(), props.instant, rows.clone());
    let feed = use_infinite_scroll(move |page| {
        let (server, rows) = (server.clone(), so_far.clone());
        async move {
            server.asked.push(page);
            let mut next = NextPage::More;
            if !instant {
                let (sender, answer) = oneshot::channel();
                server.waiting.push(sender);
                next = answer.await.unwrap_or(Err("dropped"))?;
            }
            rows.set(*rows + 1);
            Answer::Ok(next)
        }
    });
    props.server.handles.push(feed.clone());
    html! { <div style="overflow-anchor: none">{ spacer(*rows * 50) }<div id="sentinel" ref={feed.node_ref()} /></div> }
}

async fn mount(instant: bool) -> (Server, Stage) {
    let server = Server::default();
    let stage = Stage::mount(html! { <Feed server={server.clone()} {instant} /> }).await;
    (server, stage)
}

#[wasm_bindgen_test]
async fn short_pages_load_until_the_sentinel_is_out_of_reach() {
    let (server, stage) = mount(true).await;
    let enough = (viewport().1 as usize + 200) / 50 + 1;
    until_eq(|| server.feed().pages(), enough).await;
    frames(5).await;
    assert_eq!(server.asked.all(), (0..enough).collect::<Vec<_>>());
    assert_eq!(stage.rect("#sentinel").y(), enough as f64 * 50.0);

    scroll_to(100);
    until_eq(|| server.feed().pages(), enough + 2).await;
}

#[wasm_bindgen_test]
async fn it_asks_for_one_page_at_a_time_and_stops_at_the_end() {
    let (server, stage) = mount(false).await;
    let first = server.request().await;
    until_eq(|| server.feed().state().clone(), FeedState::Loading).await;
    spy::deliver(&stage.get("#sentinel"), &[0.0, 1.0]);
    server.feed().load_more();
    frames(3).await;
    assert_eq!(server.asked.all(), [0]);

    first.send(Ok(NextPage::More)).unwrap();
    server.answer(Ok(NextPage::End)).await;
    until_eq(|| server.feed().state().clone(), FeedState::Ended).await;
    server.feed().load_more();
    frames(3).await;
    assert_eq!(server.asked.all(), [0, 1]);
    assert!(spy::observers().is_empty());
}

#[wasm_bindgen_test]
async fn a_failed_page_waits_to_be_asked_for_again() {
    let (server, _stage) = mount(false).await;
    server.answer(Err("offline")).await;
    until(
        "the failure",
        || matches!(server.feed().state(), FeedState::Error(error) if error.message() == "offline"),
    )
    .await;
    frames(5).await;
    assert_eq!(server.asked.all(), [0]);
    server.feed().load_more();
    server.answer(Ok(NextPage::More)).await;
    until_eq(|| server.asked.all(), [0, 0, 1]).await;
}

#[wasm_bindgen_test]
async fn reset_and_unmount_drop_the_load_under_way() {
    let (server, stage) = mount(false).await;
    server.answer(Ok(NextPage::More)).await;
    let second = server.request().await;
    server.feed().reset();
    let again = server.request().await;
    assert!(second.is_canceled());
    assert_eq!(server.asked.all(), [0, 1, 0]);
    stage.unmount().await;
    until("the drop", || again.is_canceled()).await;
}

#[wasm_bindgen_test]
async fn with_no_observer_it_loads_one_page_and_the_rest_on_request() {
    let _missing = Patch::remove("IntersectionObserver");
    let (server, _stage) = mount(true).await;
    until_eq(|| server.feed().pages(), 1).await;
    frames(5).await;
    assert_eq!(server.asked.all(), [0]);
    server.feed().load_more();
    until_eq(|| server.feed().pages(), 2).await;
}

/// A feed far down the page, over a footer that is taller than the screen.
fn over_a_footer(server: &Server) -> Html {
    html! { <>{ spacer(3000) }<Feed server={server.clone()} instant=true /><footer>{ spacer(3000) }</footer></> }
}

#[wasm_bindgen_test]
async fn each_jump_over_the_sentinel_loads_one_page() {
    for detector in [Detector::Observer, ScrollDetector::new().into()] {
        for overflow in ["visible", "auto"] {
            let server = Server::default();
            let stage = Stage::mount(html! {
                <LazyProvider detector={detector.clone()}>
                    <div id="panel" style={format!("height: 400px; overflow: {overflow}")}>{ over_a_footer(&server) }</div>
                </LazyProvider>
            })
            .await;
            for jumps in 1..=2 {
                for y in [0, 99_999] {
                    scroll_to(y);
                    stage.get("#panel").set_scroll_top(y);
                    sleep(Duration::from_millis(300)).await;
                    frames(3).await;
                }
                until_eq(|| server.feed().pages(), jumps).await;
            }
        }
    }
}

#[wasm_bindgen_test]
async fn a_sentinel_that_starts_above_the_screen_loads_nothing() {
    let server = Server::default();
    let feed = html! { <Feed server={server.clone()} instant=true /> };
    let _stage =
        Stage::mount(html! { <div style="position: fixed; top: -3000px">{ feed }</div> }).await;
    sleep(Duration::from_millis(300)).await;
    frames(3).await;
    assert!(server.asked.is_empty());
}
