//! # Exposure with a live log
//!
//! Know which items were really seen, and for how long. `Exposure` reports an item once, when it
//! is wholly visible, and again when it has wholly gone.
//!
//! Scroll the list, then lower the threshold or count every entry.

use yew::prelude::*;
use yew_lazy::prelude::*;

const TRIPS: [&str; 10] = [
    "Heron Lake",
    "The High Pass",
    "Amber Dunes",
    "Owl Forest",
    "The Skerries",
    "Mirror Tarn",
    "North Ridge",
    "The Sand Sea",
    "Fern Hills",
    "Gull Islands",
];
const THRESHOLDS: [(&str, f64); 3] = [("Any part", 0.0), ("Half", 0.5), ("All of it", 1.0)];

#[component]
pub fn Demo() -> Html {
    let threshold = use_state(|| 1.0);
    let repeat = use_state(|| false);
    let log = use_reducer(Log::default);

    let record = |exposed: bool, name: &'static str| {
        let log = log.dispatcher();
        Callback::from(move |event: ExposureEvent| {
            let millis = event.seen_for.as_millis();
            log.dispatch(Line {
                name,
                exposed,
                millis,
            });
        })
    };
    // The hook does the same for an element of your own.
    let end = use_exposure(record(true, "The end of the list"));
    let trips = TRIPS.iter().enumerate().map(|(index, &name)| {
        let count = log.0.iter().filter(|line| line.exposed && line.name == name).count();
        html! {
            <Exposure
                key={name}
                tag="li"
                threshold={*threshold}
                repeat={*repeat}
                on_expose={record(true, name)}
                on_leave={record(false, name)}
            >
                <LazyImg src={format!("pictures/landscape/{index}-400.jpg")} alt="" width={150} height={100} />
                <div>
                    <strong>{ name }</strong>
                    if count > 0 {
                        <span class="seen">{ format!("Seen {count}×") }</span>
                    } else {
                        <span>{ "Not seen yet" }</span>
                    }
                </div>
            </Exposure>
        }
    });
    let thresholds = THRESHOLDS.map(|(label, value)| {
        let pressed = (*threshold == value).to_string();
        let threshold = threshold.clone();
        html! { <button key={label} aria-pressed={pressed} onclick={move |_| threshold.set(value)}>{ label }</button> }
    });
    let toggle = {
        let repeat = repeat.clone();
        move |_| repeat.set(!*repeat)
    };

    html! {
        <div class="exposure-log">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "How much must show" }</legend>
                { for thresholds }
                <label><input type="checkbox" checked={*repeat} onchange={toggle} />{ "Count every entry" }</label>
            </fieldset>
            <div class="panes">
                <div class="trips" tabindex="0" role="region" aria-label="Trips">
                    <ul>{ for trips }</ul>
                    <p ref={end.node_ref()}>{ "That is all of them." }</p>
                </div>
                <div class="log" tabindex="0" role="region" aria-label="Events, newest first">
                    <ul>{ for log.0.iter().enumerate().rev().take(40).map(|(number, line)| line.view(number)) }</ul>
                </div>
            </div>
        </div>
    }
}

#[derive(Clone)]
struct Line {
    name: &'static str,
    exposed: bool,
    millis: u128,
}

impl Line {
    fn view(&self, number: usize) -> Html {
        let (kind, text) = match self.exposed {
            true => ("expose", self.name.to_owned()),
            false => ("leave", format!("{}, seen {} ms", self.name, self.millis)),
        };
        html! { <li key={number}><b class={kind}>{ kind }</b>{ " " }{ text }</li> }
    }
}

#[derive(Default)]
struct Log(Vec<Line>);

impl Reducible for Log {
    type Action = Line;

    fn reduce(self: std::rc::Rc<Self>, line: Line) -> std::rc::Rc<Self> {
        Self([&self.0[..], &[line]].concat()).into()
    }
}

const CSS: &str = "
.exposure-log .panes { display: grid; gap: 16px; margin-top: 16px;
    grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); }
.exposure-log .panes > div { height: 320px; overflow: auto; box-sizing: border-box; padding: 12px;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.exposure-log ul { display: grid; gap: 12px; margin: 0; padding: 0; list-style: none; }
.exposure-log .trips li { display: flex; gap: 12px; align-items: center; overflow: hidden;
    background: var(--surface, white); border-radius: var(--radius, 8px); }
.exposure-log p { margin: 12px 0 0; text-align: center; color: var(--muted, #555); }
.exposure-log img { flex: none; width: 130px; height: 110px; object-fit: cover; }
.exposure-log span { display: block; font-size: 0.875rem; color: var(--muted, #555); }
.exposure-log .seen, .exposure-log .expose { color: var(--good, green); }
.exposure-log .log ul { gap: 4px; font: 0.8125rem/1.5 var(--mono, monospace); }
.exposure-log b { display: inline-block; width: 6ch; }
.exposure-log .leave { color: var(--muted, #555); }
";
