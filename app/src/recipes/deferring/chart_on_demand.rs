//! # A chart on demand
//!
//! A long report need not draw every chart before the first one shows. `LazyMount` creates its
//! children when the reader comes near, and holds their place until then.
//!
//! Scroll the report and watch the count, then change how far ahead it draws.

use yew::prelude::*;
use yew_lazy::prelude::*;

const STATIONS: [&str; 8] = [
    "Heron Lake",
    "High Pass",
    "Amber Dunes",
    "Owl Forest",
    "The Skerries",
    "Mirror Tarn",
    "North Ridge",
    "Fern Hills",
];
const MARGINS: [(&str, i32); 3] = [
    ("At the edge", 0),
    ("300px ahead", 300),
    ("2000px ahead", 2000),
];

#[component]
pub fn Demo() -> Html {
    let margin = use_state(|| 0);
    let buttons = MARGINS.map(|(label, value)| {
        let pressed = (*margin == value).to_string();
        let margin = margin.clone();
        html! { <button key={label} aria-pressed={pressed} onclick={move |_| margin.set(value)}>{ label }</button> }
    });
    html! {
        <div class="chart-on-demand">
            <style>{ CSS }</style>
            <fieldset><legend>{ "Draw a chart" }</legend>{ for buttons }</fieldset>
            <LazyProvider>
                <Drawn />
                <div class="report" tabindex="0" role="region" aria-label="Weather report">
                    for (seed, station) in STATIONS.into_iter().enumerate() {
                        <section key={format!("{station}{}", *margin)}>
                            <h3>{ station }</h3>
                            <LazyMount margin={*margin} placeholder={html! { <div class="skeleton" /> }}>
                                <Chart {seed} />
                            </LazyMount>
                        </section>
                    }
                </div>
            </LazyProvider>
        </div>
    }
}

#[component]
fn Drawn() -> Html {
    let drawn = use_lazy_progress().loaded;
    html! { <p><output>{ format!("{drawn} of 8 charts drawn") }</output>{ format!(", {} bars", drawn * 365) }</p> }
}

#[derive(PartialEq, Properties)]
struct ChartProps {
    seed: usize,
}

/// One made-up temperature range for each day of a year.
#[component]
fn Chart(props: &ChartProps) -> Html {
    let bars = (0..365).map(|day: usize| {
        let summer = day * (365 - day) / 180;
        let noise = (day + 7) * (day + 31 + props.seed) * 37 % 101;
        let top = 110 - summer * summer / (400 + 60 * props.seed) - noise / 6;
        let (x, y, height) = (
            (day * 2).to_string(),
            top.to_string(),
            (18 + noise / 5).to_string(),
        );
        html! { <rect key={day} {x} {y} width="1.4" {height} /> }
    });
    html! {
        <svg viewBox="0 0 730 150" preserveAspectRatio="none" role="img"
            aria-label="Daily temperatures, highest in midsummer">{ for bars }</svg>
    }
}

const CSS: &str = "
.chart-on-demand .report { height: 340px; overflow: auto; padding: 12px;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.chart-on-demand section { padding: 14px; background: var(--surface, white); border-radius: var(--radius, 8px); }
.chart-on-demand section + section { margin-top: 12px; }
.chart-on-demand h3 { margin: 0 0 10px; font-size: 1rem; line-height: 20px; }
.chart-on-demand svg, .chart-on-demand .skeleton { display: block; width: 100%; height: 150px; }
.chart-on-demand svg { fill: var(--accent, teal); }
.chart-on-demand .skeleton { background: var(--sunken, #f2f2f2); border-radius: 6px; }
";
