//! Every call of the controller, made from inside every callback.

use std::cell::Cell;

use LoadEventKind::{Cancel, Error, Loaded, Shown, Start};

use super::*;

/// Who hears the event.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Listener {
    Picture,
    Provider,
}

/// `Error` and `Loaded` are heard by `on_error` and `on_load`, and the rest by `on_event`.
fn callbacks() -> impl Iterator<Item = (Listener, LoadEventKind)> {
    let kinds = [Error, Loaded, Start, LoadEventKind::Retry, Cancel, Shown];
    [Listener::Picture, Listener::Provider]
        .into_iter()
        .flat_map(move |listener| kinds.map(|kind| (listener, kind)))
}

/// The picture `a`, whose event makes the call, and far below it the picture `b`.
struct Page<T> {
    net: Net,
    stage: Stage,
    lazy: LazyController,
    events_of_a: Calls<LoadEventKind>,
    returned: T,
}

/// Runs `before`, brings the event about, and returns once its callback has made `call`.
async fn call_from<T: 'static>(
    (listener, kind): (Listener, LoadEventKind),
    before: fn(&LazyController),
    call: fn(&LazyController) -> T,
) -> Page<T> {
    console_log!("{kind} at the {listener:?}");
    let (net, slot, results) = (Net::new(), Calls::new(), Calls::new());
    let (events_of_a, call) = (Calls::new(), Cell::new(Some(call)));
    let call_once = results.clone();
    let lazy = slot.clone();
    let call_once = Callback::from(move |()| {
        if let Some(call) = call.take() {
            call_once.push(call(&lazy.last().unwrap()));
        }
    });
    let at = |place: Listener, wanted: bool| match place == listener && wanted {
        true => call_once.clone(),
        false => Callback::noop(),
    };
    let on_error = |place| at(place, kind == Error).reform(|_: yew_lazy::Error| ());
    let on_load = |place| at(place, kind == Loaded).reform(|_: LoadEvent| ());
    let on_event = |place| {
        let (call, events) = (
            at(place, !matches!(kind, Error | Loaded)),
            events_of_a.clone(),
        );
        Callback::from(move |event: LoadEvent| {
            if place == Listener::Picture {
                events.push(event.kind);
            }
            if event.kind == kind {
                call.emit(());
            }
        })
    };
    let (asset, trigger) = match kind {
        Error | LoadEventKind::Retry => (net.asset("a").fail_first(1), Trigger::Manual),
        Cancel => (net.asset("a").hold(), Trigger::Near),
        _ => (net.asset("a"), Trigger::Manual),
    };
    let retry = Retry::times((kind == LoadEventKind::Retry).into());
    let (own, shared) = (Listener::Picture, Listener::Provider);
    let stage = Stage::mount(html! {
        <LazyProvider on_error={on_error(shared)} on_load={on_load(shared)} on_event={on_event(shared)}>
            <Grab slot={slot.clone()} />
            <LazyImg id="a" src={asset.url()} alt="" width={40} height={30} {trigger} {retry}
                on_error={on_error(own)} on_load={on_load(own)} on_event={on_event(own)} />
            { spacer(2 * FAR) }{ picture("b", net.url("b")) }
        </LazyProvider>
    })
    .await;
    let lazy: LazyController = slot.last().unwrap();
    if kind == Cancel {
        until_eq(|| net.log().open(), ["a"]).await;
        before(&lazy);
        scroll_to(FAR);
    } else {
        before(&lazy);
        drop(lazy.load(id("a")));
    }
    let returned = until_some("the callback", || results.take().pop()).await;
    net.release("a");
    Page {
        net,
        stage,
        lazy,
        events_of_a,
        returned,
    }
}

fn id(id: &'static str) -> LoadTarget {
    LoadTarget::Id(id.into())
}

/// Scrolls to `b`, and checks that it is not requested.
async fn assert_b_waits(page: &Page<()>) {
    page.stage.scroll_into_view("#b");
    quiet().await;
    assert_eq!(page.net.count("b"), 0);
}

#[wasm_bindgen_test]
async fn load_loads_another_picture() {
    for callback in callbacks() {
        let page = call_from(callback, |_| (), |lazy| lazy.load(id("b"))).await;
        until_settled(page.returned).await;
        assert_eq!(page.stage.count("#b[data-lazy=loaded]"), 1);
    }
}

#[wasm_bindgen_test]
async fn load_all_ends_when_all_have_settled() {
    for callback in callbacks() {
        let page = call_from(callback, |_| (), LazyController::load_all).await;
        assert_eq!(until_settled(page.returned).await.settled(), 2);
    }
}

#[wasm_bindgen_test]
async fn reload_ends_when_the_picture_has_loaded_and_repeats_a_settled_load() {
    for callback @ (_, kind) in callbacks() {
        let page = call_from(callback, |_| (), |lazy| lazy.reload(id("a"))).await;
        assert_eq!(until_settled(page.returned).await.loaded, 1);
        if matches!(kind, Error | Loaded | Shown) {
            let events = page.events_of_a.all();
            assert_eq!(events.iter().filter(|&&kind| kind == Start).count(), 2);
        }
        if kind == Error {
            assert_eq!(page.net.count("a"), 2);
        }
    }
}

#[wasm_bindgen_test]
async fn pause_holds_the_next_load() {
    for callback in callbacks() {
        let page = call_from(callback, |_| (), LazyController::pause).await;
        assert_b_waits(&page).await;
        page.lazy.resume();
        until_state(&page.stage, "b", "loaded").await;
    }
}

#[wasm_bindgen_test]
async fn resume_ends_a_pause() {
    for callback in callbacks() {
        let page = call_from(callback, LazyController::pause, LazyController::resume).await;
        page.stage.scroll_into_view("#b");
        until_state(&page.stage, "b", "loaded").await;
    }
}

#[wasm_bindgen_test]
async fn shut_down_leaves_nothing_loading_or_watched() {
    for callback in callbacks() {
        let page = call_from(callback, |_| (), LazyController::shut_down).await;
        assert_eq!(until_settled(page.lazy.load_all()).await.loading, 0);
        assert_b_waits(&page).await;
        assert!(spy::observers().is_empty());
    }
}

#[derive(Properties, PartialEq)]
struct ReloaderProps {
    src: String,
    handles: Calls<UseLazyImageHandle>,
    on_settled: Callback<()>,
}

#[component]
fn Reloader(props: &ReloaderProps) -> Html {
    let options = LoadOptions::new()
        .trigger(Trigger::Manual)
        .on_error(props.on_settled.reform(|_: yew_lazy::Error| ()))
        .on_load(props.on_settled.reform(|_: LoadEvent| ()));
    let image = use_lazy_image_with_options(props.src.clone(), options);
    props.handles.push(image.clone());
    html! { <img id="a" ref={image.node_ref()} /> }
}

#[wasm_bindgen_test]
async fn the_hooks_handle_reloads_from_on_error_and_on_load() {
    for failures in [1, 0] {
        let (net, handles, outcomes) = (Net::new(), Calls::new(), Calls::new());
        let (image, heard) = (handles.clone(), outcomes.clone());
        let on_settled = Callback::from(move |()| {
            heard.push(());
            if heard.len() == 1 {
                UseLazyImageHandle::reload(&image.last().unwrap());
            }
        });
        let src = net.asset("a").fail_first(failures).url();
        let stage =
            Stage::mount(html! { <Reloader {src} handles={handles.clone()} {on_settled} /> }).await;
        handles.last().unwrap().load();
        until_eq(|| outcomes.len(), 2).await;
        until_state(&stage, "a", "loaded").await;
    }
}
