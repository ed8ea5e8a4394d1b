//! # Stages and groups
//!
//! A `stage` waits until every lower one has settled, so the hero image never shares the network
//! with thumbnails. A `group` with a manual trigger waits until you ask.
//!
//! Each image here takes most of a second. Watch the order, then load the extras.
//> words: order, sequence, priority, waterfall, on demand
//> network: real

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;
use yew_lazy::prelude::*;

/// The stage of each image. Numbers may have gaps.
const STAGES: [u32; 9] = [1, 2, 2, 5, 5, 6, 6, 7, 7];

/// Stands in for a slow network. Leave it out of your own page.
async fn slowly(request: LoaderRequest) -> Result<Fetched, &'static str> {
    TimeoutFuture::new(700).await;
    Ok(Fetched::Url(request.url))
}

#[component]
pub fn Demo() -> Html {
    let lazy = use_lazy();
    let button = |name: &str, target: LoadTarget| {
        let lazy = lazy.clone();
        html! { <button onclick={move |_| drop(lazy.load(target.clone()))}>{ name }</button> }
    };
    let tiles = STAGES.iter().enumerate().map(|(n, &stage)| {
        let width = if stage == 1 { 800 } else { 400 };
        let src = format!("pictures/landscape/{}-{width}.jpg", n + 7);
        //> key
        let group = (stage > 5).then_some("extras");
        html! {
            <figure key={n} class={group.unwrap_or("page")}>
                <LazyImg {src} alt="A landscape" fill={Fill::Parent} loader={Loader::new(slowly)}
                    {stage} {group} trigger={group.map(|_| Trigger::Manual)} />
                <figcaption>{ format!("Stage {stage}") }</figcaption>
            </figure>
        }
        //> end
    });

    html! {
        <div class="stages">
            <style>{ CSS }</style>
            <div class="tiles">{ for tiles }</div>
            <fieldset>
                //> key
                { button("Load the extras", LoadTarget::Group("extras".into())) }
                { button("Only stage 6", LoadTarget::Stage(6)) }
                //> end
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.stages .tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px;
    grid-auto-rows: min(116px, 22vw); margin-bottom: 12px; }
.stages figure { position: relative; margin: 0; }
.stages figure:first-child { grid-area: span 2 / span 2; }
.stages figcaption { position: absolute; left: 4px; bottom: 4px; padding: 0 6px; font-size: .75rem;
    border-radius: 6px; background: var(--surface, white); }
.stages img { border-radius: 6px; background: var(--sunken, #eee); }
.stages [data-lazy=loading] { outline: 2px solid var(--accent, teal); outline-offset: -2px; }
";
