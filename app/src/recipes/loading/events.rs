//! # Events and progress
//!
//! `use_lazy_progress` gives live counts for a progress bar, and the controller gives every event
//! with its timings. A provider can also write them to the console, or dispatch them as DOM events.
//!
//! Scroll the strip to its end, on the slow network too.

use gloo_events::EventListener;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

#[component]
pub fn Demo() -> Html {
    let verbose = use_state(|| false);
    let onchange = {
        let verbose = verbose.clone();
        move |_| verbose.set(!*verbose)
    };

    // Code outside Yew hears the same events as they bubble.
    let strip = use_node_ref();
    let dispatched = use_state(|| 0);
    let set_dispatched = dispatched.setter();
    use_effect_with(strip.clone(), |strip| {
        let mut count = 0;
        let hear = move |_: &Event| {
            count += 1;
            set_dispatched.set(count);
        };
        let listener = strip
            .get()
            .map(|strip| EventListener::new(&strip, "lazy:loaded", hear));
        || drop(listener)
    });

    html! {
        <div class="events">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Debugging" }</legend>
                <label><input type="checkbox" checked={*verbose} {onchange} />{ "Log to the console" }</label>
                <span><code>{ "lazy:loaded" }</code>{ " DOM events: " }<output>{ *dispatched }</output></span>
            </fieldset>
            <LazyProvider margin="0" concurrency={2} dom_events=true log={if *verbose { LogLevel::Loads } else { LogLevel::Off }}>
                <div ref={strip} class="strip" tabindex="0" role="region" aria-label="Landscapes">
                    for n in 20..32 {
                        <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")}
                            alt={SCENES[n % 5]} width={180} height={120} />
                    }
                </div>
                <Report />
            </LazyProvider>
        </div>
    }
}

#[component]
fn Report() -> Html {
    let progress = use_lazy_progress();
    let rows = use_mut_ref(Vec::new);
    let update = use_force_update();
    let log = rows.clone();
    let first = use_state(String::new);
    let set_first = first.setter();
    let lazy = use_lazy();
    use_effect_with(lazy, |lazy| {
        let listener = lazy.subscribe(move |event: LoadEvent| {
            if event.kind == LoadEventKind::Loaded {
                let number = log.borrow().len();
                log.borrow_mut().insert(0, row(number, &event));
                update.force_update();
            }
        });
        let once = lazy.subscribe_once(LoadEventKind::Loaded, move |event: LoadEvent| {
            set_first.set(format!("First to arrive: {}", file(&event)));
        });
        || drop((listener, once))
    });

    html! {
        <>
            <label class="bar">
                <progress value={progress.settled().to_string()} max={progress.total().to_string()} />
                { format!("{} of {}", progress.settled(), progress.total()) }
            </label>
            <table>
                <caption>{ &*first }</caption>
                <thead><tr>for name in ["File", "Size", "Queued", "Took"] { <th key={name}>{ name }</th> }</tr></thead>
                <tbody>{ rows.borrow().clone() }</tbody>
            </table>
        </>
    }
}

fn file(event: &LoadEvent) -> String {
    let file = event.url.as_deref().and_then(|url| url.rsplit('/').next());
    file.unwrap_or_default().to_owned()
}

fn row(number: usize, event: &LoadEvent) -> Html {
    let (width, height) = event.natural_size.unwrap_or_default();
    html! {
        <tr key={number}>
            <td>{ file(event) }</td>
            <td>{ format!("{width}×{height}") }</td>
            <td>{ format!("{} ms", event.waited.as_millis() as u32) }</td>
            <td>{ if event.from_cache { "cached".to_owned() } else { format!("{} ms", event.took.as_millis() as u32) } }</td>
        </tr>
    }
}

const CSS: &str = "
.events .strip { display: flex; gap: 8px; padding-bottom: 8px; overflow-x: auto; }
.events img { flex: none; border-radius: 6px; background: var(--sunken, #eee); }
.events .bar { display: flex; align-items: center; gap: 12px; margin: 8px 0; font-weight: 600; }
.events progress { flex: 1; }
.events caption { color: var(--muted, gray); font-size: .8125rem; text-align: start; }
.events th, .events td { padding-inline: 0 4px; font-size: .8125rem; }
";
