//! # Mount triggers
//!
//! Keep the first screen quick by mounting the rest later: when it is near, once the reader stays,
//! when the browser is idle, on the next tick, or by hand.
//!
//! The comments are below the article. Pick a trigger and see whether they wait for you.

use std::time::Duration;

use yew::prelude::*;
use yew_lazy::prelude::*;

/// A name, a trigger and a delay.
const CHOICES: [(&str, Trigger, Option<Duration>); 5] = [
    ("Near", Trigger::Near, None),
    (
        "In view for 1 s",
        Trigger::Near,
        Some(Duration::from_secs(1)),
    ),
    ("Idle", Trigger::Idle, None),
    ("Next tick", Trigger::NextTick, None),
    ("By hand", Trigger::Manual, None),
];

#[component]
pub fn Demo() -> Html {
    let chosen = use_state(|| 0);
    let mounted = use_state(|| false);
    let lazy = use_lazy();

    let buttons = CHOICES.into_iter().enumerate().map(|(index, (name, ..))| {
        let pressed = (*chosen == index).to_string();
        let chosen = chosen.clone();
        html! { <button key={name} aria-pressed={pressed} onclick={move |_| chosen.set(index)}>{ name }</button> }
    });
    let note = |is_mounted: bool| {
        let mounted = mounted.setter();
        Callback::from(move |()| mounted.set(is_mounted))
    };
    let by_hand = move |_| drop(lazy.load(LoadTarget::Id("comments".into())));
    let (_, trigger, delay) = CHOICES[*chosen].clone();

    html! {
        <div class="mount-triggers">
            <style>{ CSS }</style>
            <fieldset><legend>{ "Trigger" }</legend>{ for buttons }</fieldset>
            <div class="status">
                <output class={classes!(mounted.then_some("mounted"))}>
                    { if *mounted { "The comments are mounted" } else { "The comments are waiting" } }
                </output>
                <button disabled={*mounted} onclick={by_hand}>{ "Mount now" }</button>
            </div>
            <div key={*chosen} class="article" tabindex="0" role="region" aria-label="An article with comments">
                <p class="text">{ "A long article. Scroll down to the comments ↓" }</p>
                <LazyMount id="comments" tag="section" margin="0" {trigger} {delay}
                    on_mount={note(true)} on_unmount={note(false)}
                    placeholder={html! { <p>{ "Comments will appear here." }</p> }}>
                    <h3>{ "Comments" }</h3>
                    <p><b>{ "Ines " }</b>{ "We saw three herons from the east shore." }</p>
                    <p><b>{ "Tomasz " }</b>{ "The upper path is open again." }</p>
                </LazyMount>
            </div>
        </div>
    }
}

const CSS: &str = "
.mount-triggers .status { display: flex; gap: 12px; align-items: center;
    justify-content: space-between; margin: 12px 0; }
.mount-triggers .status button { flex: none; }
.mount-triggers .mounted { color: var(--good, green); }
.mount-triggers .article { height: 260px; overflow: auto; padding: 12px;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.mount-triggers .text { height: 480px; margin: 0; padding-top: 100px; text-align: center;
    color: var(--muted, #555); }
.mount-triggers section { min-height: 150px; padding: 16px; border: 2px dashed var(--border-strong, gray);
    border-radius: var(--radius, 8px); }
.mount-triggers section[data-lazy=loaded] { border-color: transparent; background: var(--surface, white); }
.mount-triggers section > * { margin: 0 0 8px; }
";
