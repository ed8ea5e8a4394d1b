//! # Load all, then print
//!
//! Printing starts whatever is left, but a browser does not wait for it. Await `load_all` first,
//! and every deferred section is on the paper with its pictures.
//!
//! Only the chapters in view have loaded. Load the rest without scrolling.

use yew::platform::spawn_local;
use yew::prelude::*;
use yew_lazy::prelude::*;

const CHAPTERS: [&str; 8] = [
    "The lake",
    "The peaks",
    "The dunes",
    "The forest",
    "The islands",
    "The tarn",
    "The ridge",
    "The sand sea",
];

#[component]
pub fn Demo() -> Html {
    html! {
        <LazyProvider margin="0">
            <div class="print-everything">
                <style>{ CSS }</style>
                <Controls />
                <div class="guide" tabindex="0" role="region" aria-label="Guide">
                    for (index, title) in CHAPTERS.into_iter().enumerate() {
                        <LazyMount key={title} tag="section">
                            <LazyImg src={format!("pictures/landscape/{index}-400.jpg")} alt="" width={180} height={120} />
                            <h3>{ format!("{}. {title}", index + 1) }</h3>
                        </LazyMount>
                    }
                </div>
            </div>
        </LazyProvider>
    }
}

#[component]
fn Controls() -> Html {
    let lazy = use_lazy();
    let progress = use_lazy_progress();
    let load_all = |print: bool| {
        let lazy = lazy.clone();
        move |_| {
            let all = lazy.load_all();
            spawn_local(async move {
                if all.await.is_ok()
                    && print
                    && let Some(window) = web_sys::window()
                {
                    let _ = window.print();
                }
            });
        }
    };
    let left = progress.total() - progress.settled();
    html! {
        <fieldset>
            <legend>{ "Guide" }</legend>
            <button onclick={load_all(false)}>{ "Load all" }</button>
            <button onclick={load_all(true)}>{ "Load all and print" }</button>
            <output>{ format!("{} loaded, {left} to go", progress.loaded) }</output>
        </fieldset>
    }
}

const CSS: &str = "
.print-everything .guide { height: 320px; overflow: auto; padding: 12px;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.print-everything section { display: flex; gap: 16px; align-items: center; height: 120px; overflow: hidden;
    break-inside: avoid; background: var(--surface, white); border-radius: var(--radius, 8px); }
.print-everything section + section { margin-top: 12px; }
.print-everything img { flex: none; width: 40%; max-width: 180px; height: 120px; object-fit: cover; }
.print-everything h3 { margin: 0; font-size: 1rem; }
@media print {
    .print-everything fieldset { display: none; }
    .print-everything .guide { height: auto; }
}
";
