//! # Reveal on scroll
//!
//! Animate content in as the reader reaches it, in CSS alone. `VisibilityObserver` sets
//! `data-visibility`; hide on `out`, so that nothing is lost when scripts are off.
//!
//! Choose an effect and scroll. Each moves a child, so that the watched box stays where it is.

use yew::prelude::*;
use yew_lazy::prelude::*;

const EFFECTS: [&str; 3] = ["Rise", "Slide", "Zoom"];

const STOPS: [(&str, &str); 5] = [
    (
        "A mountain lake",
        "The path starts at the water, before the wind is up.",
    ),
    ("Snowy peaks", "By noon the last trees are far below."),
    (
        "Dunes",
        "Beyond the pass, the land dries out within a day's walk.",
    ),
    ("Forested hills", "The fourth night is spent under pines."),
    ("Islands", "The path ends where the ferry begins."),
];

#[component]
pub fn Demo() -> Html {
    let effect = use_state(|| EFFECTS[0]);
    let once = use_state(|| false);
    let buttons = EFFECTS.map(|name| {
        let (pressed, effect) = ((*effect == name).to_string(), effect.setter());
        html! { <button key={name} aria-pressed={pressed} onclick={move |_| effect.set(name)}>{ name }</button> }
    });
    let toggle = once.clone();
    html! {
        <div class="reveal-on-scroll" data-effect={*effect}>
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Effect" }</legend>
                { for buttons }
                <label>
                    <input type="checkbox" checked={*once} onchange={move |_| toggle.set(!*toggle)} />
                    { "Only the first time" }
                </label>
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="A walk in five stops">
                for (index, (title, text)) in STOPS.into_iter().enumerate() {
                    <VisibilityObserver key={title} tag="article" threshold={0.2} once={*once}>
                        <div class="stop">
                            <LazyImg src={format!("pictures/landscape/{index}-400.jpg")} alt=""
                                width={240} height={160} />
                            <div><h3>{ title }</h3><p>{ text }</p></div>
                        </div>
                    </VisibilityObserver>
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.reveal-on-scroll [data-visibility=out] .stop { opacity: 0; }
@media (prefers-reduced-motion: no-preference) {
    .reveal-on-scroll .stop { transition: opacity .5s, transform .6s cubic-bezier(.2, .8, .2, 1); }
    .reveal-on-scroll[data-effect=Rise] [data-visibility=out] .stop { transform: translateY(40px); }
    .reveal-on-scroll[data-effect=Slide] [data-visibility=out] .stop { transform: translateX(-80px); }
    .reveal-on-scroll[data-effect=Zoom] [data-visibility=out] .stop { transform: scale(.8); }
}
.reveal-on-scroll .panel { height: 380px; margin-top: 16px; overflow: hidden auto; padding: 0 16px;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.reveal-on-scroll article { margin: 16px 0; }
.reveal-on-scroll .stop { display: flex; flex-wrap: wrap; gap: 12px 24px; align-items: center;
    padding: 16px; background: var(--surface, white); border-radius: var(--radius, 8px); }
.reveal-on-scroll .stop > div { flex: 1 1 200px; }
.reveal-on-scroll img { max-width: 100%; height: auto; border-radius: var(--radius, 8px); }
.reveal-on-scroll h3 { margin: 0 0 4px; }
.reveal-on-scroll p { margin: 0; color: var(--muted, #555); }
";
