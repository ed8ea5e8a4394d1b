//! # Stages and groups
//!
//! A `stage` waits until every lower one has settled, so the hero never shares the link with
//! thumbnails. A named `group` with a manual trigger waits until you ask for it.
//!
//! Each picture here takes most of a second. Watch the order, then load the extras.

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

/// Stands in for a slow link. Leave it out of your own page.
async fn slowly(request: LoaderRequest) -> Result<Fetched, &'static str> {
    TimeoutFuture::new(700).await;
    Ok(Fetched::Url(request.url))
}

#[component]
pub fn Demo() -> Html {
    let lazy = use_lazy();
    let loader = use_memo((), |_| Loader::new(slowly));
    let load = |target: LoadTarget| {
        let lazy = lazy.clone();
        move |_: MouseEvent| {
            lazy.load(target.clone());
        }
    };

    let tile = |n: usize, stage: u32, group: Option<&'static str>| {
        html! {
            <figure class={format!("stage-{stage}")}>
                <LazyImg src={format!("pictures/landscape/{n}-{}.jpg", if stage == 1 { 800 } else { 400 })}
                    alt={SCENES[n % 5]} fill={Fill::Parent} loader={(*loader).clone()}
                    {stage} {group} trigger={group.map(|_| Trigger::Manual)} />
                <figcaption>{ format!("Stage {stage}") }</figcaption>
            </figure>
        }
    };

    html! {
        <div class="stages">
            <style>{ CSS }</style>
            <div class="tiles page">
                { tile(7, 1, None) }
                { tile(8, 2, None) }
                { tile(9, 2, None) }
                // Numbers may have gaps.
                { tile(10, 5, None) }
                { tile(11, 5, None) }
            </div>
            <button onclick={load(LoadTarget::Group("extras".into()))}>{ "Load the extras" }</button>
            <button onclick={load(LoadTarget::Stage(6))}>{ "Only stage 6" }</button>
            <div class="tiles extras">
                { tile(27, 6, Some("extras")) }
                { tile(28, 6, Some("extras")) }
                { tile(29, 7, Some("extras")) }
                { tile(30, 7, Some("extras")) }
            </div>
        </div>
    }
}

const CSS: &str = "
.stages .tiles { display: grid; grid-template-columns: repeat(4, 1fr); grid-auto-rows: min(120px, 20vw); gap: 8px; }
.stages figure { position: relative; margin: 0; }
.stages .stage-1 { grid-area: span 2 / span 2; }
.stages figcaption { position: absolute; left: 4px; bottom: 4px; padding: 0 6px; border-radius: 4px; background: var(--surface, white); font-size: .75rem; }
.stages img { border-radius: 6px; background: var(--sunken, #eee); }
.stages img[data-lazy=loading] { background: var(--accent-soft, #dfe); outline: 2px solid var(--accent, teal); outline-offset: -2px; }
.stages button { margin: 20px 8px 8px 0; }
";
