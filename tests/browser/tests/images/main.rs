//! The load pipeline, through `LazyImg`, with requests counted by the server.

mod advice;
mod controller;
mod deadlines;
mod events;
mod fallbacks;
mod from_callbacks;
mod hook;
mod loader;
mod long_render;
mod looks;
mod pause;
mod provider;
mod queue;
mod responsive;
mod retries;
mod sources;
mod stages;
mod triggers;

use browser_tests::prelude::*;
use browser_tests::quiet;
use futures::FutureExt;
use yew_lazy::Settled;

wasm_bindgen_test_configure!(run_in_browser);

/// Far enough to be outside every margin.
const FAR: i32 = 9000;

/// Waits until the picture with this id is in `state`.
#[track_caller]
fn until_state(stage: &Stage, id: &str, state: &'static str) -> impl Future<Output = ()> {
    let selector = format!("#{id}");
    until_eq(
        move || stage.attr(&selector, "data-lazy"),
        Some(state.to_owned()),
    )
}

/// Awaits a controller's call, and fails if it hangs.
#[track_caller]
fn until_settled(mut call: Settled) -> impl Future<Output = LoadProgress> {
    until_some("the call to end", move || (&mut call).now_or_never()).map(Result::unwrap)
}

/// A small picture, with `name` for its id.
fn picture(name: &str, url: String) -> Html {
    html! { <LazyImg id={name.to_owned()} src={url} alt="" width={40} height={30} /> }
}

fn kinds() -> (Calls<LoadEventKind>, Callback<LoadEvent>) {
    let calls = Calls::new();
    (calls.clone(), calls.map(|event: LoadEvent| event.kind))
}

#[derive(Properties, PartialEq)]
struct GrabProps {
    slot: Calls<LazyController>,
}

/// Hands out the controller of the provider around it.
#[component]
fn Grab(props: &GrabProps) -> Html {
    props.slot.push(use_lazy());
    Html::default()
}

/// Mounts `html` under a provider of its own.
async fn controlled(html: Html) -> (Stage, LazyController) {
    let slot = Calls::new();
    let stage =
        Stage::mount(html! { <LazyProvider><Grab slot={slot.clone()} />{ html }</LazyProvider> })
            .await;
    (stage, slot.last().unwrap())
}
