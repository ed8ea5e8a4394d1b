//! # Impression dashboard
//!
//! Send impressions a few at a time. A provider's `ExposureBatch` goes out when it is full, when
//! it has waited long enough, and when the tab hides or closes.
//!
//! Scroll the feed slowly: half of a card must stay for half a second. Switch tabs to see a
//! waiting batch go out.

use std::rc::Rc;
use std::time::Duration;

use yew::prelude::*;
use yew_lazy::prelude::*;

const CAMPAIGNS: [&str; 5] = ["Lakes", "Peaks", "Dunes", "Forests", "Islands"];

#[component]
pub fn Demo() -> Html {
    let size = use_state(|| 5);
    let wait = use_state(|| 10);
    let report = use_reducer(Report::default);

    let (seen, sent) = (report.dispatcher(), report.dispatcher());
    let exposure = ExposureOptions::new()
        .threshold(0.5)
        .dwell(Duration::from_millis(500))
        .repeat(true)
        .on_expose(move |_| seen.dispatch(News::Seen));
    // In your app, call `navigator.sendBeacon` here.
    let batch = ExposureBatch::new(move |events| sent.dispatch(News::Sent(events)))
        .size(*size as usize)
        .wait(Duration::from_secs(*wait));

    let cards = (0..30).map(|index| {
        let campaign = CAMPAIGNS[index % 5];
        html! {
            <Exposure key={index} tag="li" exposure_key={campaign}>
                <LazyImg src={format!("pictures/landscape/{index}-400.jpg")} alt="" width={300} height={200} />
                { campaign }
            </Exposure>
        }
    });
    let delivered: usize = report.campaigns.iter().sum();
    let figures = [
        ("waiting", "Waiting", report.seen.saturating_sub(delivered)),
        ("delivered", "Delivered", delivered),
        ("batches", "Batches", report.batches),
    ];
    let most = report.campaigns.into_iter().fold(5, usize::max).to_string();

    html! {
        <LazyProvider {exposure} exposure_batch={batch}>
            <div class="impression-dashboard">
                <style>{ CSS }</style>
                <div class="controls">
                    <fieldset class="size"><legend>{ "Batch size" }</legend>{ choices(&size, [1, 5, 20], "") }</fieldset>
                    <fieldset class="wait"><legend>{ "Longest wait" }</legend>{ choices(&wait, [2, 10, 600], " s") }</fieldset>
                </div>
                <div class="panes">
                    <div class="feed" tabindex="0" role="region" aria-label="Feed"><ul>{ for cards }</ul></div>
                    <div>
                        <dl>
                            for (class, label, figure) in figures {
                                <div key={label}><dt>{ label }</dt><dd {class}>{ figure }</dd></div>
                            }
                        </dl>
                        for (name, count) in CAMPAIGNS.into_iter().zip(report.campaigns) {
                            <label key={name}>
                                { name }<progress max={most.clone()} value={count.to_string()} /><b>{ count }</b>
                            </label>
                        }
                        <SendNow />
                    </div>
                </div>
            </div>
        </LazyProvider>
    }
}

#[component]
fn SendNow() -> Html {
    let exposures = use_exposure_scope();
    html! { <button class="send" onclick={move |_| exposures.flush()}>{ "Send now" }</button> }
}

fn choices(state: &UseStateHandle<u64>, values: [u64; 3], unit: &str) -> Html {
    let buttons = values.map(|value| {
        let pressed = (**state == value).to_string();
        let state = state.clone();
        html! {
            <button key={value} aria-pressed={pressed} onclick={move |_| state.set(value)}>
                { format!("{value}{unit}") }
            </button>
        }
    });
    buttons.into_iter().collect()
}

enum News {
    Seen,
    Sent(Vec<ExposureEvent>),
}

#[derive(Clone, Default)]
struct Report {
    seen: usize,
    batches: usize,
    campaigns: [usize; 5],
}

impl Reducible for Report {
    type Action = News;

    fn reduce(self: Rc<Self>, news: News) -> Rc<Self> {
        let mut report = Rc::unwrap_or_clone(self);
        match news {
            News::Seen => report.seen += 1,
            News::Sent(events) => {
                report.batches += 1;
                for (count, name) in report.campaigns.iter_mut().zip(CAMPAIGNS) {
                    *count += events
                        .iter()
                        .filter(|event| event.key.as_deref() == Some(name))
                        .count();
                }
            }
        }
        report.into()
    }
}

const CSS: &str = "
.impression-dashboard .controls, .impression-dashboard .panes { display: grid; gap: 16px;
    grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); }
.impression-dashboard fieldset { margin: 0; }
.impression-dashboard .panes { margin-top: 16px; }
.impression-dashboard .feed { height: 320px; overflow: auto;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.impression-dashboard ul { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; margin: 12px;
    padding: 0; list-style: none; font-size: 0.875rem; }
.impression-dashboard img { display: block; width: 100%; height: 100px; object-fit: cover;
    border-radius: var(--radius, 8px); }
.impression-dashboard dl { display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px; margin: 0 0 16px; }
.impression-dashboard dl div { padding: 10px; background: var(--sunken, #f2f2f2);
    border-radius: var(--radius, 8px); }
.impression-dashboard dt { font-size: 0.8125rem; color: var(--muted, #555); }
.impression-dashboard dd { margin: 0; font-size: 1.75rem; font-weight: 600; line-height: 1.2; }
.impression-dashboard .panes label { display: grid; grid-template-columns: 4.5em 1fr 2em; gap: 8px;
    align-items: center; margin-bottom: 10px; }
.impression-dashboard progress { width: 100%; }
.impression-dashboard b { text-align: right; }
";
