//! Async work before the children.

use browser_tests::prelude::*;
use futures::channel::oneshot;
use yew_lazy::testing::FakeClock;
use yew_lazy::{Error, ErrorKind};

use super::*;
use crate::support::*;

type Answer = oneshot::Sender<Result<Html, &'static str>>;

/// Work that ends when the test answers it.
#[derive(Default)]
struct Work {
    asked: Calls<Answer>,
    errors: Calls<Error>,
}

impl Work {
    fn view(&self) -> Html {
        let asked = self.asked.clone();
        let task = MountTask::new(move || {
            let (answer, outcome) = oneshot::channel();
            asked.push(answer);
            async { outcome.await.unwrap_or(Err("no answer")) }
        });
        html! {
            <LazyMount id="block" {task} on_error={self.errors.callback()} placeholder={waiting()}
                loading_placeholder={html! { "loading" }} error_placeholder={html! { "error" }}>
                { " and children" }
            </LazyMount>
        }
    }

    async fn next(&self) -> Answer {
        until_eq(|| self.asked.len(), 1).await;
        self.asked.take().remove(0)
    }
}

#[wasm_bindgen_test]
async fn it_shows_waiting_then_loading_then_ready_and_runs_the_work_once() {
    let work = Work::default();
    let stage = Stage::mount(far(work.view())).await;
    settle().await;
    assert_eq!(
        (stage.text("#block").as_str(), work.asked.len()),
        ("waiting", 0)
    );
    scroll_to(9000);
    let answer = work.next().await;
    stage.until_text("[data-lazy=loading]", "loading").await;
    stage.render(far(work.view())).await;
    answer.send(Ok(html! { "data" })).unwrap();
    stage
        .until_text("[data-lazy=loaded]", "data and children")
        .await;
    assert!(work.asked.is_empty());
}

#[wasm_bindgen_test]
async fn failed_work_shows_the_error_view_until_a_reload() {
    let (work, lazy) = (Work::default(), Calls::new());
    let stage = Stage::mount(html! { <>{ work.view() }<Control calls={lazy.clone()} /></> }).await;
    work.next().await.send(Err("the server is away")).unwrap();
    stage.until_text("[data-lazy=error]", "error").await;
    let errors: Vec<_> = work.errors.all().iter().map(Error::to_string).collect();
    assert_eq!(errors, ["the server is away"]);
    drop(lazy.last().unwrap().reload(LoadTarget::All));
    work.next().await.send(Ok(html! { "data" })).unwrap();
    stage.until_text("#block", "data and children").await;
}

#[wasm_bindgen_test]
async fn slow_work_times_out_and_is_retried() {
    let (work, clock) = (Work::default(), FakeClock::install());
    let stage = Stage::mount(html! {
        <LazyProvider timeout={ms(100_000)} retry={Retry::times(1)}>{ work.view() }</LazyProvider>
    })
    .await;
    let first = work.next().await;
    clock.advance(ms(100_000));
    until("the work to be dropped", || first.is_canceled()).await;
    assert_eq!(stage.text("#block"), "loading");
    clock.advance(ms(60_000));
    let _second = work.next().await;
    clock.advance(ms(100_000));
    stage.until_text("#block", "error").await;
    assert_eq!(work.errors.last().unwrap().kind(), ErrorKind::Timeout);
}

#[wasm_bindgen_test]
async fn leaving_or_unmounting_drops_the_work_with_no_error() {
    let work = Work::default();
    let stage = Stage::mount(page(work.view())).await;
    let first = work.next().await;
    scroll_to(5000);
    until("the work to be dropped", || first.is_canceled()).await;
    stage.until_text("#block", "waiting").await;
    scroll_to(0);
    let second = work.next().await;
    stage.unmount().await;
    until("the work to be dropped", || second.is_canceled()).await;
    assert!(work.errors.is_empty());
}
