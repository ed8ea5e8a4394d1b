//! # Controller and events
//!
//! `use_lazy` loads images on demand, pauses them and reports every event with its timings.
//! `use_lazy_progress` gives live counts for a progress bar.
//!
//! Pause and scroll: nothing loads. Then ask for the last image, the starred ones or all of them.
//> words: preload, prefetch, resume, reload, subscribe, onload, progress bar, debug, console
//> replaces: events

use gloo_events::EventListener;
use yew::platform::spawn_local;
use yew::prelude::*;
use yew_lazy::Settled;
use yew_lazy::prelude::*;

const SHUT_DOWN: &str = "Shut down for good.";

#[component]
pub fn Demo() -> Html {
    html! {
        <LazyProvider margin="0" dom_events=true log={LogLevel::Loads}><Album /></LazyProvider>
    }
}

#[component]
fn Album() -> Html {
    //> key
    let (lazy, progress) = (use_lazy(), use_lazy_progress());
    //> end
    let (panel, first) = (use_node_ref(), use_node_ref());
    let (status, latest) = (use_state(String::new), use_state(String::new));

    let (set_status, set_latest, element) = (status.setter(), latest.setter(), panel.clone());
    use_effect_with(lazy.clone(), move |lazy| {
        let every = lazy.subscribe(move |event: LoadEvent| {
            if event.kind == LoadEventKind::Loaded {
                set_latest.set(describe(&event));
            }
        });
        let once = lazy.subscribe_once(LoadEventKind::Loaded, move |_| {
            set_status.set("The first image has arrived.".into());
        });
        // With `dom_events`, code outside Yew hears the same events as they bubble.
        let mark = |event: &Event| {
            let image: web_sys::Element = event.target_unchecked_into();
            let _ = image.set_attribute("title", "Loaded");
        };
        let dom = element
            .get()
            .map(|panel| EventListener::new(&panel, "lazy:loaded", mark));
        || drop((every, once, dom))
    });

    type Load = fn(&LazyController, LoadTarget) -> Settled;
    let load = |name: &str, run: Load, target: LoadTarget| {
        let (lazy, status) = (lazy.clone(), status.setter());
        let onclick = move |_| {
            let (settled, status) = (run(&lazy, target.clone()), status.clone());
            spawn_local(async move {
                status.set(match settled.await {
                    Ok(progress) => format!("Done, with {} loaded.", progress.loaded),
                    Err(error) => error.to_string(),
                });
            });
        };
        html! { <button {onclick}>{ name }</button> }
    };
    let command = |name: &str, run: fn(&LazyController), report: &'static str| {
        let (lazy, status) = (lazy.clone(), status.setter());
        let onclick = move |_| {
            run(&lazy);
            status.set(report.into());
        };
        html! { <button {onclick}>{ name }</button> }
    };
    //> key
    let last = LoadTarget::Id("image-35".into());
    let starred = LoadTarget::Selector(".star img".into());
    let top = LoadTarget::Node(first.clone());
    let buttons = [
        command("Pause", LazyController::pause, "Paused."),
        command("Resume", LazyController::resume, "Resumed."),
        load("Last", LazyController::load, last),
        load("Starred", LazyController::load, starred),
        load("All", LazyController::load, LoadTarget::All),
        load("First again", LazyController::reload, top),
        command("Shut down", LazyController::shut_down, SHUT_DOWN),
    ];
    //> end
    let (settled, total) = (progress.settled().to_string(), progress.total().to_string());

    html! {
        <div class="controller">
            <style>{ CSS }</style>
            <label>
                { format!("{settled} of {total}") }<progress value={settled} max={total} />
            </label>
            <div class="panel" ref={panel} tabindex="0" role="region" aria-label="Landscapes">
                for n in 0..36 {
                    <div key={n} class={(n % 7 == 1).then_some("star")}>
                        <LazyImg id={format!("image-{n}")} alt="A landscape" ratio={1.5}
                            src={format!("pictures/landscape/{n}-400.jpg")}
                            node_ref={if n == 0 { first.clone() } else { NodeRef::default() }} />
                    </div>
                }
            </div>
            <fieldset disabled={*status == SHUT_DOWN}>{ for buttons }</fieldset>
            <p><output>{ &*status }</output>{ &*latest }</p>
        </div>
    }
}

fn describe(event: &LoadEvent) -> String {
    let url = event.url.as_deref().unwrap_or_default();
    let file = url.rsplit('/').next().unwrap_or(url);
    let (width, height) = event.natural_size.unwrap_or_default();
    let waited = event.waited.as_millis() as u32;
    let took = event.took.as_millis() as u32;
    let cached = if event.from_cache {
        ", from the cache"
    } else {
        ""
    };
    format!(" Latest: {file}, {width}×{height}, queued {waited} ms, took {took} ms{cached}.")
}

const CSS: &str = "
.controller label { display: flex; align-items: center; gap: 12px; font-weight: 600; }
.controller progress { flex: 1; }
.controller .panel { display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px;
    height: min(300px, 60vw); margin: 8px 0 12px; overflow: auto; }
.controller img { display: block; border-radius: 6px; background: var(--sunken, #eee); }
.controller .star { position: relative; }
.controller .star::after { content: '★'; position: absolute; top: 6px; right: 6px; padding: 0 5px;
    border-radius: 6px; background: var(--surface, white); color: var(--warn, chocolate); }
.controller fieldset { gap: 8px; }
.controller p { margin: 0; font-size: .875rem; }
";
