//! # Retry and time-out
//!
//! `retry` tries a failed image again after a growing pause, or at another URL. `timeout` turns a
//! request that hangs into a failure, so that it is retried too.
//!
//! This server turns the first two attempts away. Find the settings that get the image.
//> words: error, broken image, flaky network, offline, backoff, mirror, fallback
//> monitor: off

use std::time::Duration;

use web_sys::HtmlSelectElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const MIRROR: &str = "pictures/landscape/16-800.jpg?mirror";
const POLICIES: [&str; 4] = ["Three times", "Once", "Without end", "At a mirror"];

//> key
fn policy(index: usize) -> Retry {
    match index {
        0 => Retry::times(3),
        1 => Retry::times(1),
        2 => Retry::forever().backoff(Duration::from_millis(200)),
        _ => Retry::from_fn(|failure| (failure.count == 1).then(|| RetryPlan::new().url(MIRROR))),
    }
}
//> end

/// Stands in for a server in trouble. Leave it out of your own page.
fn troubled(hangs: bool) -> Loader {
    Loader::new(move |request: LoaderRequest| async move {
        match request.attempt > 2 || request.url == MIRROR {
            true => Ok(Fetched::Url(request.url)),
            false if hangs => std::future::pending().await,
            false => Err("the server is busy"),
        }
    })
}

#[component]
pub fn Demo() -> Html {
    let (choice, hangs) = (use_state(usize::default), use_state(bool::default));
    let (attempts, update) = (use_mut_ref(Vec::<String>::new), use_force_update());
    let (set_choice, toggle, log) = (choice.setter(), hangs.clone(), attempts.clone());
    let choose = move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        set_choice.set(select.selected_index() as usize);
    };
    let onchange = move |_| toggle.set(!*toggle);
    let on_event = move |event: LoadEvent| {
        let outcome = match event.kind {
            LoadEventKind::Start => "Trying…",
            LoadEventKind::Retry => "Failed, will try again",
            LoadEventKind::Error => "Failed for good",
            LoadEventKind::Loaded => "Loaded",
            _ => return,
        };
        log.borrow_mut().truncate(event.attempt as usize - 1);
        log.borrow_mut().push(outcome.into());
        update.force_update();
    };

    html! {
        <div class="retry">
            <style>{ CSS }</style>
            // A new key starts the load over with the new settings.
            <div key={*choice * 2 + usize::from(*hangs)}>
                //> key
                <LazyImg src="pictures/landscape/16-800.jpg" alt="Snowy peaks" ratio={1.5}
                    retry={policy(*choice)} timeout={hangs.then_some(Duration::from_secs(1))}
                    error_placeholder={html! { <span class="sorry">{ "No image" }</span> }}
                    class="image" loader={troubled(*hangs)} {on_event} />
                //> end
            </div>
            <ol aria-label="Attempts" aria-live="polite">
                for (n, outcome) in attempts.borrow().iter().enumerate() {
                    <li key={n}>{ outcome }</li>
                }
            </ol>
            <fieldset>
                <label>
                    { "Retry" }
                    <select onchange={choose}>
                        for (n, name) in POLICIES.iter().enumerate() {
                            <option key={n} selected={n == *choice}>{ *name }</option>
                        }
                    </select>
                </label>
                <label>
                    <input type="checkbox" checked={*hangs} {onchange} />
                    { "The server hangs; time out after 1 s" }
                </label>
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.retry { display: flex; flex-wrap: wrap; gap: 12px 24px; }
.retry > div { flex: 0 1 480px; }
.retry .image { vertical-align: top; border-radius: 6px; background: var(--sunken, #eee); }
.retry .sorry { place-self: center; color: var(--muted, #555); }
.retry ol { min-height: 3lh; margin: 0; padding-left: 1.5em; }
.retry fieldset { width: 100%; }
";
