use LoadEventKind::{AllDone, Enter, Loaded, Retry as Retried, Shown, Start};
use yew_lazy::testing::FakeClock;

use super::*;

#[wasm_bindgen_test]
async fn a_load_tells_its_story_in_order_with_its_details() {
    let (net, events) = (Net::new(), Calls::<LoadEvent>::new());
    let spare = net
        .asset("b")
        .size(64, 48)
        .delay(Duration::from_millis(50))
        .url();
    let _stage = Stage::mount(html! {
        <LazyProvider on_event={events.callback()}>
            <LazyImg id="a" src={net.asset("a").status(404).url()} alt="" fallbacks={vec![spare.clone().into()]} />
        </LazyProvider>
    })
    .await;
    let story = || {
        events
            .all()
            .iter()
            .map(|event| event.kind)
            .collect::<Vec<_>>()
    };
    until_eq(
        story,
        [Enter, Start, Retried, Start, Loaded, Shown, AllDone],
    )
    .await;
    let (retried, loaded) = (&events.all()[2], &events.all()[4]);
    assert!(retried.error.is_some() && retried.attempt == 1);
    assert_eq!(loaded.url.as_deref(), Some(spare.as_str()));
    assert_eq!(
        (loaded.natural_size, loaded.attempt, loaded.from_cache),
        (Some((64, 48)), 2, false)
    );
    assert_eq!(loaded.element.as_ref().unwrap().id(), "a");
    assert!(loaded.took >= Duration::from_millis(40));
}

#[wasm_bindgen_test]
async fn listeners_hear_all_once_or_nothing_after_they_are_dropped() {
    let net = Net::new();
    let (_stage, lazy) = controlled(
        html! { <>{ spacer(FAR) }{ picture("a", net.url("a")) }{ picture("b", net.url("b")) }</> },
    )
    .await;
    let ((all, hear_all), (once, hear_once), (none, hear_none)) = (kinds(), kinds(), kinds());
    let _all = lazy.subscribe(hear_all);
    let _once = lazy.subscribe_once(Loaded, move |event| hear_once.emit(event));
    drop(lazy.subscribe(hear_none));
    lazy.load_all().await.unwrap();
    assert_eq!(all.all().iter().filter(|kind| **kind == Loaded).count(), 2);
    assert_eq!((once.all(), none.len()), (vec![Loaded], 0));
}

#[wasm_bindgen_test]
async fn dom_events_bubble_only_when_asked_for() {
    for dom_events in [false, true] {
        let (net, stage, heard) = (Net::new(), Stage::empty(), Calls::new());
        let urls = heard.clone();
        let _listener =
            gloo_events::EventListener::new(&stage.host(), "lazy:loaded", move |event| {
                let detail = event.unchecked_ref::<web_sys::CustomEvent>().detail();
                urls.push(
                    js_sys::Reflect::get(&detail, &"url".into())
                        .unwrap()
                        .as_string()
                        .unwrap(),
                );
            });
        stage
            .render(
                html! { <LazyProvider {dom_events}>{ picture("a", net.url("a")) }</LazyProvider> },
            )
            .await;
        until_state(&stage, "a", "loaded").await;
        assert_eq!(heard.last(), dom_events.then(|| net.url("a")));
    }
}

#[wasm_bindgen_test]
async fn a_dom_event_has_the_details_of_its_load() {
    let (net, stage, events) = (Net::new(), Stage::empty(), Calls::<LoadEvent>::new());
    let details = Calls::new();
    let _listeners = ["lazy:retry", "lazy:loaded"].map(|name| {
        let details = details.clone();
        gloo_events::EventListener::new(&stage.host(), name, move |event| {
            details.push(event.unchecked_ref::<web_sys::CustomEvent>().detail());
        })
    });
    let spare = net.asset("b").size(64, 48).url();
    stage
        .render(html! {
            <LazyProvider dom_events=true>
                <LazyImg id="a" src={net.asset("a").status(404).url()} alt="" stage={3}
                    fallbacks={vec![spare.into()]} on_load={events.callback()} />
            </LazyProvider>
        })
        .await;
    until_eq(|| details.len(), 2).await;
    let field = |index: usize, name: &str| {
        js_sys::Reflect::get(&details.all()[index], &name.into()).unwrap()
    };
    assert!(field(0, "error").is_string() && field(0, "width").is_undefined());
    assert!(field(1, "error").is_undefined());
    assert_eq!(field(1, "fromCache").as_bool(), Some(false));
    let loaded = events.last().unwrap();
    for (name, expected) in [
        ("width", 64.0),
        ("height", 48.0),
        ("attempt", 2.0),
        ("stage", 3.0),
        ("waited", loaded.waited.as_secs_f64() * 1e3),
        ("took", loaded.took.as_secs_f64() * 1e3),
    ] {
        assert_eq!(field(1, name).as_f64(), Some(expected), "{name}");
    }
}

#[wasm_bindgen_test]
async fn the_log_says_as_much_as_its_level() {
    for (log, expected) in [
        (LogLevel::Off, ""),
        (LogLevel::Errors, "error"),
        (LogLevel::Loads, "start error"),
        (LogLevel::All, "enter start error all-done"),
    ] {
        let net = Net::new();
        let note = "(_, line) => window.lines.push(line.split(' ')[1])";
        let _patches = [
            Patch::set("lines", "[]"),
            Patch::set("console.info", note),
            Patch::set("console.warn", note),
        ];
        let stage = Stage::mount(html! { <LazyProvider {log}>{ picture("a", net.asset("a").status(404).url()) }</LazyProvider> }).await;
        until_state(&stage, "a", "error").await;
        assert_eq!(eval("lines.join(' ')"), expected);
    }
}

#[component]
fn Counts() -> Html {
    let LoadProgress {
        idle,
        loading,
        loaded,
        failed,
        cancelled,
        ..
    } = use_lazy_progress();
    html! { <output>{ format!("{idle} {loading} {loaded} {failed} {cancelled}") }</output> }
}

#[wasm_bindgen_test]
async fn the_counts_follow_every_load() {
    let net = Net::new();
    let (stage, _) = controlled(html! { <>
        <Counts />
        { picture("good", net.url("good")) }
        { picture("bad", net.asset("bad").status(404).url()) }
        { picture("hung", net.asset("hung").hold().url()) }
        { spacer(2 * FAR) }{ picture("far", net.url("far")) }
    </> })
    .await;
    stage.until_text("output", "1 1 1 1 0").await;
    scroll_to(FAR);
    stage.until_text("output", "2 0 1 1 1").await;
}

#[wasm_bindgen_test]
async fn an_event_tells_the_time_in_the_queue_and_on_the_link() {
    let (net, clock, loads) = (Net::new(), FakeClock::install(), Calls::new());
    let on_load = loads.map(|event: LoadEvent| (event.waited.as_millis(), event.took.as_millis()));
    let _stage = Stage::mount(html! {
        <LazyProvider concurrency={1}>
            for name in ["a", "b"] {
                <LazyImg src={net.asset(name).hold().url()} alt="" width={40} height={30}
                    trigger={Trigger::Eager} on_load={on_load.clone()} />
            }
        </LazyProvider>
    })
    .await;
    for (name, millis) in [("a", 300), ("b", 50)] {
        until_eq(|| net.log().open(), [name]).await;
        clock.advance(Duration::from_millis(millis));
        net.release(name);
    }
    until_eq(|| loads.all(), [(0, 300), (300, 50)]).await;
}
