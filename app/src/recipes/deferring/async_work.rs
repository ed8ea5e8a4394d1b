//! # Async work before mounting
//!
//! Fetch a section's data only when the user gets there. A `MountTask` gives it waiting, loading,
//! error and ready views, and is dropped if the user moves on.
//!
//! Scroll to the forecast. Tick the box and fetch again to see it fail; untick it and try again.
//> words: fetch, API, request, spinner, suspense, error, retry
//> monitor: off

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;
use yew_lazy::prelude::*;

/// Stands in for a request to your server.
async fn fetch_forecast(fails: bool) -> Result<&'static str, &'static str> {
    TimeoutFuture::new(1200).await;
    (!fails).then_some("Sunny, 21°").ok_or("no answer")
}

#[component]
pub fn Demo() -> Html {
    let (lazy, fails) = (use_lazy(), use_state(bool::default));
    let failing = *fails;
    let onchange = move |_| fails.set(!failing);
    //> key
    let task = MountTask::new(move || async move {
        let forecast = fetch_forecast(failing).await?;
        Ok::<_, &str>(html! { <h3>{ forecast }</h3> })
    });
    //> end
    let reload = Callback::from(move |_| drop(lazy.reload(LoadTarget::Id("forecast".into()))));
    let button = |name: &str| html! { <button onclick={&reload}>{ name }</button> };

    html! {
        <div class="async-work">
            <style>{ CSS }</style>
            <div class="panel" tabindex="0" role="region" aria-label="A page with a forecast">
                <p>{ "Scroll down to the forecast ↓" }</p>
                //> key
                <LazyMount id="forecast" margin="0" {task} attrs={[("aria-live", "polite")]}
                    placeholder={html! { "Waiting for you" }}
                    loading_placeholder={html! { <progress aria-label="Fetching" /> }}
                    error_placeholder={html! { <>{ "No forecast." }{ button("Try again") }</> }} />
                //> end
            </div>
            <fieldset>
                <label><input type="checkbox" checked={failing} {onchange} />{ "It fails" }</label>
                { button("Fetch again") }
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.async-work .panel { height: 240px; margin-bottom: 12px; overflow: auto; text-align: center;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.async-work p { margin: 110px 0 150px; }
.async-work #forecast { display: grid; gap: 8px; place-content: center; height: 210px; margin: 16px;
    border-radius: 6px; background: var(--surface, white); }
";
