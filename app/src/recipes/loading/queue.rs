//! # Queue and cancel
//!
//! `concurrency` limits how many images load at once, and those on screen go first. An image that
//! leaves is aborted and gives up its place, unless `cancel` is off.
//!
//! Each image here takes a second. Scroll away while some load, with and without cancelling.
//> words: abort, limit, parallel, bandwidth, network, fast scroll, priority
//> network: real

use gloo_timers::future::TimeoutFuture;
use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

/// Stands in for a slow network. Leave it out of your own page.
async fn slowly(request: LoaderRequest) -> Result<Fetched, &'static str> {
    TimeoutFuture::new(1000).await;
    Ok(Fetched::Url(request.url))
}

#[component]
pub fn Demo() -> Html {
    let (limit, cancel) = (use_state(|| 2), use_state(|| true));
    let (set_limit, toggle) = (limit.setter(), cancel.clone());
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_limit.set(input.value_as_number() as usize);
    };
    let onchange = move |_| toggle.set(!*toggle);

    html! {
        <div class="queue">
            <style>{ CSS }</style>
            <div class="panel" tabindex="0" role="region" aria-label="Landscapes">
                //> key
                <LazyProvider concurrency={*limit} cancel={*cancel} margin="0"
                    loader={Loader::new(slowly)}>
                    for n in 0..72 {
                        <LazyImg key={n} alt="A landscape" ratio={1.5}
                            src={format!("pictures/landscape/{}-400.jpg?n={n}", n % 36)} />
                    }
                </LazyProvider>
                //> end
            </div>
            <fieldset>
                <label>
                    { format!("{} at once", *limit) }
                    <input type="range" min="1" max="6" value={limit.to_string()} {oninput} />
                </label>
                <label>
                    <input type="checkbox" checked={*cancel} {onchange} />{ "Cancel on leaving" }
                </label>
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.queue .panel { display: grid; grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
    gap: 8px; height: 360px; margin-bottom: 12px; overflow: auto; }
.queue img { border-radius: 6px; background: var(--sunken, #eee); }
.queue [data-lazy=loading] { outline: 2px solid var(--accent, teal); outline-offset: -2px; }
";
