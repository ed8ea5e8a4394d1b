//! # Impression dashboard
//!
//! Send impressions a few at a time. A provider's `ExposureBatch` goes out when it is full, when
//! it has waited long enough, and when the tab hides or closes.
//!
//! Scroll slowly: half of a card must stay for half a second. Switch tabs to send a waiting batch.
//> words: analytics, tracking, sendBeacon, batch, flush, ads
//> monitor: off

use std::time::Duration;

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const CAMPAIGNS: [&str; 5] = ["Lakes", "Peaks", "Dunes", "Forests", "Islands"];

#[derive(Default)]
struct Report {
    seen: usize,
    delivered: usize,
    batches: usize,
    log: Vec<String>,
}

#[component]
pub fn Demo() -> Html {
    let (size, wait) = (use_state(|| 5), use_state(|| 10));
    let (report, update) = (use_mut_ref(Report::default), use_force_update());
    let (seen, sent, redraw) = (report.clone(), report.clone(), update.clone());
    let on_expose = move |event: ExposureEvent| {
        let line = format!("Saw {}", event.key.as_deref().unwrap_or_default());
        seen.borrow_mut().log.push(line);
        seen.borrow_mut().seen += 1;
        redraw.force_update();
    };
    // In your app, call `navigator.sendBeacon` here.
    let send = move |events: Vec<ExposureEvent>| {
        let line = format!("Sent a batch of {}", events.len());
        sent.borrow_mut().log.push(line);
        sent.borrow_mut().delivered += events.len();
        sent.borrow_mut().batches += 1;
        update.force_update();
    };
    //> key
    let exposure = ExposureOptions::new()
        .threshold(0.5)
        .dwell(Duration::from_millis(500))
        .repeat(true)
        .on_expose(on_expose);
    let batch = ExposureBatch::new(send)
        .size(*size)
        .wait(Duration::from_secs(*wait as u64));
    //> end

    let report = report.borrow();
    let figures = [
        ("Waiting", report.seen.saturating_sub(report.delivered)),
        ("Delivered", report.delivered),
        ("Batches", report.batches),
    ];
    html! {
        //> key
        <LazyProvider {exposure} exposure_batch={batch}>
            //> end
            <div class="impression-dashboard">
                <style>{ CSS }</style>
                for (name, figure) in figures { <p key={name}><b>{ figure }</b>{ name }</p> }
                <div class="panel" tabindex="0" role="region" aria-label="Feed">
                    for n in 0..20 {
                        //> key
                        <Exposure key={n} exposure_key={CAMPAIGNS[n % 5]}>
                            <LazyImg src={format!("pictures/landscape/{n}-400.jpg")} alt=""
                                width={300} height={200} />
                            { CAMPAIGNS[n % 5] }
                        </Exposure>
                        //> end
                    }
                </div>
                <div class="log" role="log" aria-label="Impressions and batches, newest first">
                    for (n, line) in report.log.iter().enumerate().rev().take(12) {
                        <div key={n}>{ line }</div>
                    }
                </div>
                <fieldset>
                    { slider("Batch size", "20", &size) }
                    { slider("Wait in seconds", "120", &wait) }
                    <SendNow />
                </fieldset>
            </div>
        </LazyProvider>
    }
}

#[component]
fn SendNow() -> Html {
    let exposures = use_exposure_scope();
    html! { <button onclick={move |_| exposures.flush()}>{ "Send now" }</button> }
}

fn slider(name: &'static str, max: &'static str, state: &UseStateHandle<usize>) -> Html {
    let (value, state) = (**state, state.setter());
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        state.set(input.value_as_number() as usize);
    };
    html! {
        <label>
            { name }<input type="range" {name} min="1" {max} value={value.to_string()} {oninput} />
            { value }
        </label>
    }
}

const CSS: &str = "
.impression-dashboard { display: grid; grid-template-columns: repeat(3, 1fr); gap: 12px; }
.impression-dashboard p { margin: 0; padding: 8px 12px; font-size: .875rem;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.impression-dashboard b { display: block; font-size: 1.5rem; line-height: 1.2; }
.impression-dashboard .panel { grid-column: span 2; display: grid; grid-template-columns: 1fr 1fr;
    gap: 8px; height: 264px; overflow: auto; font-size: .875rem; }
.impression-dashboard img { display: block; width: 100%; height: 100px; object-fit: cover;
    border-radius: 6px; }
.impression-dashboard .log { height: 264px; overflow: hidden;
    font: .8125rem / 22px var(--mono, monospace); }
.impression-dashboard fieldset { grid-column: 1 / -1; }
";
