//! # Queue and cancel
//!
//! `concurrency` limits how many pictures load at once, and the screen gets those places first.
//! A picture that leaves is aborted and gives its place up, unless `cancel` is off.
//!
//! Each picture here takes a second. Scroll away while some are loading.

use gloo_timers::future::TimeoutFuture;
use web_sys::HtmlInputElement;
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
    TimeoutFuture::new(1000).await;
    Ok(Fetched::Url(request.url))
}

#[component]
pub fn Demo() -> Html {
    let (limit, cancel) = (use_state(|| 2), use_state(|| true));
    let loader = use_memo((), |_| Loader::new(slowly));
    let set_limit = limit.setter();
    let oninput = move |event: InputEvent| {
        set_limit.set(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as usize,
        )
    };
    let onchange = {
        let cancel = cancel.clone();
        move |_| cancel.set(!*cancel)
    };

    html! {
        <div class="queue">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Queue" }</legend>
                <label>{ "At once" }<input type="range" min="1" max="6" value={limit.to_string()} {oninput} /></label>
                <output>{ *limit }</output>
                <label><input type="checkbox" checked={*cancel} {onchange} />{ "Cancel on leaving" }</label>
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="Landscapes">
                <LazyProvider concurrency={*limit} cancel={*cancel} loader={(*loader).clone()} margin="0">
                    for n in 0..144 {
                        <LazyImg key={n} src={format!("pictures/landscape/{}-400.jpg?n={n}", n % 36)}
                            alt={SCENES[n % 36 % 5]} ratio={1.5} />
                    }
                </LazyProvider>
            </div>
        </div>
    }
}

const CSS: &str = "
.queue .panel { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(150px, 45%), 1fr)); gap: 8px;
  height: 380px; overflow-y: auto; border-radius: 6px; }
.queue img { border-radius: 6px; background: var(--sunken, #eee); }
.queue img[data-lazy=loading] { background: var(--accent-soft, #dfe); outline: 2px solid var(--accent, teal); outline-offset: -2px; }
";
