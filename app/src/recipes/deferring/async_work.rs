//! # Async work before mounting
//!
//! Fetch a section's data only when the reader gets there. A `MountTask` gives it waiting,
//! loading, error and ready views, and is dropped if the reader moves on.
//!
//! Scroll to the forecast. Make the service fail, then mend it and try again.

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;
use yew_lazy::prelude::*;

/// Stands in for a request to your server.
async fn fetch_forecast(fails: bool) -> Result<[(&'static str, i32); 4], &'static str> {
    TimeoutFuture::new(1200).await;
    match fails {
        true => Err("the forecast service did not answer"),
        false => Ok([("Thu", 14), ("Fri", 17), ("Sat", 21), ("Sun", 16)]),
    }
}

#[component]
pub fn Demo() -> Html {
    let fails = use_state(|| false);
    let lazy = use_lazy();

    let failing = *fails;
    let task = MountTask::new(move || async move {
        let days = fetch_forecast(failing).await?;
        Ok::<_, &str>(html! {
            <dl>
                for (day, degrees) in days {
                    <div key={day}><dt>{ day }</dt><dd>{ degrees }{ "°" }</dd></div>
                }
            </dl>
        })
    });
    let reload = Callback::from(move |_| drop(lazy.reload(LoadTarget::Id("forecast".into()))));
    let error = html! {
        <p class="failed">{ "No forecast arrived." }<button onclick={&reload}>{ "Try again" }</button></p>
    };

    html! {
        <div class="async-work">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Service" }</legend>
                <label><input type="checkbox" checked={failing} onchange={move |_| fails.set(!failing)} />{ "Fails" }</label>
                <button onclick={reload}>{ "Fetch again" }</button>
            </fieldset>
            <div class="page" tabindex="0" role="region" aria-label="A page with a forecast">
                <p class="text">{ "Scroll down to the forecast ↓" }</p>
                <LazyMount id="forecast" margin="0" {task} attrs={[("aria-live", "polite")]}
                    placeholder={html! { <p>{ "Waiting for you" }</p> }}
                    loading_placeholder={html! { <p>{ "Fetching the forecast" }<progress aria-label="Fetching" /></p> }}
                    error_placeholder={error} />
            </div>
        </div>
    }
}

const CSS: &str = "
.async-work .page { height: 240px; overflow: auto; padding: 12px;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.async-work p { display: grid; gap: 8px; place-content: center; place-items: center; margin: 0;
    color: var(--muted, #555); }
.async-work .text { height: 260px; }
.async-work #forecast { display: grid; height: 190px; padding: 16px;
    background: var(--surface, white); border-radius: var(--radius, 8px); }
.async-work .failed { color: var(--bad, firebrick); }
.async-work .failed button { color: var(--text, black); }
.async-work dl { display: flex; align-items: center; justify-content: space-around; margin: 0; text-align: center; }
.async-work dt { color: var(--muted, #555); }
.async-work dd { margin: 0; font-size: clamp(1.25rem, 6vw, 2rem); font-weight: 600; }
";
