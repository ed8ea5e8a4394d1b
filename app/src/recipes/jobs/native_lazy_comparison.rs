//! # Beside native lazy loading
//!
//! The same files in the same layout, with `<img loading="lazy">` and with `LazyImg`. Your browser
//! measures what each side downloads.
//!
//! Read, fling and jump, and compare what each adds. Replay starts again with nothing cached.

//> words: loading="lazy", native, img, image, compare, versus, why, benchmark, bytes, requests
//> network: real

use gloo_timers::future::TimeoutFuture;
use js_sys::{Array, JSON, Math};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

/// A label, the pixels of its first step, how many fewer each next step has, and the steps.
const MOVES: [(&str, i32, i32, i32); 3] = [
    ("Read slowly", 4, 0, 150),
    ("Fling", 180, 3, 60),
    ("Jump", 5000, 0, 1),
];

#[component]
pub fn Demo() -> Html {
    // Each side of each run has URLs of its own, so the cache plays no part.
    let run = *use_state(|| (Math::random() * 1e9) as usize);
    let url = |side: usize, n: usize| {
        let file = n % 36;
        format!("pictures/landscape/{file}-400.jpg?n={n}&run={run}-{side}")
    };
    // The images mount only once they are being counted.
    let (images, panel) = (use_state(|| 0_usize), use_node_ref());
    let buttons = MOVES.map(|(label, first, braking, steps)| {
        let panel = panel.clone();
        let onclick = move |_| spawn_local(scroll(panel.clone(), first, braking, steps));
        html! { <button key={label} {onclick}>{ label }</button> }
    });
    html! {
        <div class="native-lazy">
            <style>{ CSS }</style>
            <div class="moves">{ for buttons }</div>
            <Scores {run} images={images.setter()} />
            <div class="sides panel" ref={panel} tabindex="0" role="region" aria-label="Both sides">
                <div>
                    for n in 0..*images {
                        //> key
                        <img key={n} loading="lazy" src={url(0, n)} alt=""
                            width="400" height="267" />
                        //> end
                    }
                </div>
                <div>
                    for n in 0..*images {
                        //> key
                        <LazyImg key={n} src={url(1, n)} alt="" width={400} height={267} />
                        //> end
                    }
                </div>
            </div>
            <p>{ "For a few images, or for steady reading on a fast network, native is as good or \
                better: it needs no wasm, where yew-lazy doubles a minimal Yew app. yew-lazy gains \
                after a jump, and on a slow network, where it loads the screen first and skips \
                what you fling past. Throttle the network in your browser's tools to see it." }</p>
            <p>{ "The figures are the bodies of finished requests, from Resource Timing. Headers \
                and aborted requests are left out, which favours yew-lazy. So does a short panel, \
                if your browser looks ahead by a fixed distance, as Chromium does." }</p>
        </div>
    }
}

async fn scroll(panel: NodeRef, first: i32, braking: i32, steps: i32) {
    for step in 0..steps {
        if let Some(panel) = panel.cast::<Element>() {
            panel.set_scroll_top(panel.scroll_top() + first - braking * step);
        }
        TimeoutFuture::new(16).await;
    }
}

// An observer hears of every request, where the page's own list of them stops at 250.
#[wasm_bindgen]
extern "C" {
    type PerformanceObserver;
    #[wasm_bindgen(constructor)]
    fn new(callback: &JsValue) -> PerformanceObserver;
    #[wasm_bindgen(method)]
    fn observe(this: &PerformanceObserver, options: &JsValue);
    #[wasm_bindgen(method)]
    fn disconnect(this: &PerformanceObserver);

    type Entries;
    #[wasm_bindgen(method, js_name = getEntries)]
    fn all(this: &Entries) -> Array;

    type Entry;
    #[wasm_bindgen(method, getter)]
    fn name(this: &Entry) -> String;
    #[wasm_bindgen(method, getter, js_name = encodedBodySize)]
    fn bytes(this: &Entry) -> usize;
}

#[derive(Properties, PartialEq)]
struct ScoresProps {
    run: usize,
    images: UseStateSetter<usize>,
}

#[component]
fn Scores(props: &ScoresProps) -> Html {
    let (run, images) = (props.run, props.images.clone());
    // The requests and the bytes of each side.
    let totals = use_state(|| [(0, 0); 2]);
    let set_totals = totals.setter();
    use_effect_with(run, move |_| {
        let mut totals = [(0_usize, 0); 2];
        let count = Closure::<dyn FnMut(Entries)>::new(move |entries: Entries| {
            for entry in entries.all().iter().map(Entry::unchecked_from_js) {
                for (side, total) in totals.iter_mut().enumerate() {
                    // Ours has no size if it was aborted. In WebKit a native one never has.
                    let counts = side == 0 || entry.bytes() > 0;
                    if counts && entry.name().ends_with(&format!("={run}-{side}")) {
                        *total = (total.0 + 1, total.1 + entry.bytes());
                    }
                }
            }
            set_totals.set(totals);
        });
        let observer = PerformanceObserver::new(count.as_ref());
        observer.observe(&JSON::parse(r#"{ "type": "resource" }"#).unwrap_or_default());
        images.set(300);
        move || {
            observer.disconnect();
            drop(count);
        }
    });
    let names = ["loading=\"lazy\"", "LazyImg"];
    html! {
        <div class="sides">
            for (name, (requests, bytes)) in names.into_iter().zip(*totals) {
                <h3 key={name}>
                    <code>{ name }</code>
                    <span>{ score(requests, bytes) }</span>
                </h3>
            }
        </div>
    }
}

fn score(requests: usize, bytes: usize) -> String {
    match (requests, bytes) {
        (1.., 0) => format!("{requests} requests, no size given"),
        _ => format!("{requests} requests, {} kB", bytes / 1000),
    }
}

const CSS: &str = "
.native-lazy .moves { display: flex; justify-content: center; gap: 8px; }
.native-lazy .sides { display: grid; grid-template-columns: 1fr 1fr; gap: 20px; }
.native-lazy h3 { display: grid; margin: 10px 0; font-size: clamp(.75rem, 3.2vw, 1.125rem);
    font-variant-numeric: tabular-nums; text-align: center; }
.native-lazy .panel { height: 340px; overflow-y: auto; }
.native-lazy .panel div { display: grid; gap: 4px;
    grid-template-columns: repeat(auto-fill, minmax(min(140px, 100%), 1fr)); }
.native-lazy img { width: 100%; height: auto; border-radius: 6px; background: var(--sunken, #eee); }
.native-lazy p { margin: 12px 0 0; color: var(--muted, gray); font-size: .875rem; }
";
