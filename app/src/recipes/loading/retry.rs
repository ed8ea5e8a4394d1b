//! # Retry and time-out
//!
//! `retry` tries a failed picture again after a growing pause, or at a URL that your function picks.
//! `timeout` turns a request that hangs into a failure, so that it is retried too. A load that
//! failed offline begins again by itself when the network is back.
//!
//! This server turns the first two attempts away. Find the settings that get the picture.

use std::time::Duration;

use web_sys::HtmlSelectElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const MIRROR: &str = "pictures/landscape/16-800.jpg?mirror";
const POLICIES: [&str; 4] = ["Three times", "Once", "Without end", "At a mirror"];

fn policy(index: usize) -> Retry {
    match index {
        0 => Retry::times(3),
        1 => Retry::times(1),
        2 => Retry::forever().backoff(Duration::from_millis(200)),
        _ => Retry::from_fn(|failure| (failure.count == 1).then(|| RetryPlan::new().url(MIRROR))),
    }
}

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
    let (choice, hangs) = (use_state(|| 0), use_state(|| false));
    let lines = use_mut_ref(Vec::new);
    let update = use_force_update();

    let set_choice = choice.setter();
    let choose = move |event: Event| {
        set_choice.set(
            event
                .target_unchecked_into::<HtmlSelectElement>()
                .selected_index() as usize,
        )
    };
    let toggle = {
        let hangs = hangs.clone();
        move |_| hangs.set(!*hangs)
    };
    let log = lines.clone();
    let on_event = move |event: LoadEvent| {
        let (class, text) = match event.kind {
            LoadEventKind::Start => ("", "Trying…"),
            LoadEventKind::Retry => ("retried", "Failed, will try again"),
            LoadEventKind::Error => ("failed", "Failed for good"),
            LoadEventKind::Loaded => ("loaded", "Loaded"),
            _ => return,
        };
        // One line for each attempt.
        log.borrow_mut().truncate(event.attempt as usize - 1);
        let number = log.borrow().len();
        let line = html! { <li key={number} {class}>{ text }</li> };
        log.borrow_mut().push(line);
        update.force_update();
    };

    html! {
        <div class="retry">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "On failure" }</legend>
                <label>{ "Retry" }
                    <select onchange={choose}>
                        for (index, name) in POLICIES.into_iter().enumerate() {
                            <option key={name} selected={index == *choice}>{ name }</option>
                        }
                    </select>
                </label>
                <label><input type="checkbox" checked={*hangs} onchange={toggle} />{ "Server hangs; time out after 1 s" }</label>
            </fieldset>
            <div class="sides">
                // A new key starts the load over with the new settings.
                <div key={format!("{}-{}", *choice, *hangs)}>
                    <LazyImg class="picture" src="pictures/landscape/16-800.jpg" alt="Snowy peaks" ratio={1.5}
                        retry={policy(*choice)} timeout={hangs.then_some(Duration::from_secs(1))} loader={troubled(*hangs)}
                        error_placeholder={html! { <span class="sorry">{ "No picture" }</span> }} {on_event} />
                </div>
                <ol key="attempts" aria-label="Attempts" aria-live="polite">{ lines.borrow().clone() }</ol>
            </div>
        </div>
    }
}

const CSS: &str = "
.retry .sides { display: flex; flex-wrap: wrap; gap: 16px; }
.retry .sides > div { flex: 3 300px; }
.retry .picture { vertical-align: top; border-radius: var(--radius, 10px); background: var(--sunken, #eee); }
.retry .sorry { place-self: center; color: var(--muted, gray); }
.retry ol { flex: 1 200px; margin: 0; padding-left: 1.5em; font-size: .875rem; line-height: 2; }
.retry .retried { color: var(--warn, chocolate); }
.retry .failed { color: var(--bad, crimson); }
.retry .loaded { color: var(--good, green); }
";
