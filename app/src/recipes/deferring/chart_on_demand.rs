//! # A chart on demand
//!
//! `LazyMount` holds a place with a skeleton, and creates its children later: when they are near,
//! once the user stays, when the browser is idle, or by hand.
//!
//! Scroll the report and watch the count. Then choose another moment, and see which charts wait.
//> words: lazy component, defer, skeleton, heavy, render, trigger, comments, below the fold
//> replaces: mount-triggers
//> monitor: off

use std::time::Duration;

use web_sys::HtmlSelectElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

//> key
/// A name, a trigger, a margin in pixels and a delay.
const MOMENTS: [(&str, Trigger, i32, Option<Duration>); 6] = [
    ("At the edge", Trigger::Near, 0, None),
    ("600px ahead", Trigger::Near, 600, None),
    ("After 1 s", Trigger::Near, 0, Some(Duration::from_secs(1))),
    ("When idle", Trigger::Idle, 0, None),
    ("Next tick", Trigger::NextTick, 0, None),
    ("By hand", Trigger::Manual, 0, None),
];
//> end

#[component]
pub fn Demo() -> Html {
    let (lazy, progress, choice) = (use_lazy(), use_lazy_progress(), use_state(usize::default));
    let set_choice = choice.setter();
    let onchange = move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        set_choice.set(select.selected_index() as usize);
    };
    let charts = (1..9).map(|station: usize| {
        let (_, trigger, margin, delay) = MOMENTS[*choice].clone();
        let (lazy, id) = (lazy.clone(), AttrValue::from(format!("chart-{station}")));
        let target = LoadTarget::Id(id.clone());
        let onclick = move |_| drop(lazy.load(target.clone()));
        //> key
        let placeholder =
            html! { <div class="skeleton"><button {onclick}>{ "Draw" }</button></div> };
        html! {
            <LazyMount key={station} {id} tag="section" {trigger} {margin} {delay} {placeholder}>
                <Chart {station} />
            </LazyMount>
        }
        //> end
    });
    html! {
        <div class="chart-on-demand">
            <style>{ CSS }</style>
            <fieldset>
                <select aria-label="When to draw" {onchange}>
                    for (n, (name, ..)) in MOMENTS.iter().enumerate() {
                        <option key={n} selected={n == *choice}>{ *name }</option>
                    }
                </select>
                <output>{ format!("{} of 8 drawn", progress.loaded) }</output>
            </fieldset>
            <div key={*choice} class="panel" tabindex="0" role="region" aria-label="Weather report">
                { for charts }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ChartProps {
    station: usize,
}

/// A made-up temperature for each week of a year.
#[component]
fn Chart(&ChartProps { station }: &ChartProps) -> Html {
    let height = |week: usize| 10 + week * (51 - week) / 10 + week * week * station % 23;
    html! {
        <div class="bars" role="img" aria-label="Weekly temperatures, highest in summer">
            <b>{ format!("Station {station}") }</b>
            for week in 0..52 { <i key={week} style={format!("height: {}%", height(week))} /> }
        </div>
    }
}

const CSS: &str = "
.chart-on-demand .panel { height: 340px; overflow: auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.chart-on-demand section { display: grid; height: 200px; margin: 12px; padding: 12px;
    border-radius: 6px; background: var(--surface, white); }
.chart-on-demand .skeleton { display: grid; place-items: center; background: var(--sunken, #eee); }
.chart-on-demand b { position: absolute; top: 0; }
.chart-on-demand .bars { position: relative; display: flex; gap: 2px; align-items: end; }
.chart-on-demand i { flex: 1; background: var(--accent, teal); }
";
