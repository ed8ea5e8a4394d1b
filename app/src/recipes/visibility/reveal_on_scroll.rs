//! # Reveal on scroll
//!
//! Animate content in as the user reaches it, in CSS alone. `VisibilityObserver` sets
//! `data-visibility`; hide on `out`, so that nothing is lost when scripts are off.
//!
//! Scroll down and back, with each effect. It moves a child, so the watched box stays where it is.
//> words: animation, fade in, slide in, transition, AOS, once
//> monitor: off

use web_sys::HtmlSelectElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

/// A name, and the transform that a hidden stop starts from.
const EFFECTS: [(&str, &str); 3] = [
    ("Rise", "translateY(40px)"),
    ("Slide", "translateX(-80px)"),
    ("Zoom", "scale(.8)"),
];
const STOPS: [&str; 5] = ["Lakes", "Peaks", "Dunes", "Forests", "Islands"];

#[component]
pub fn Demo() -> Html {
    let (choice, once) = (use_state(usize::default), use_state(bool::default));
    let (set_choice, toggle) = (choice.setter(), once.clone());
    let choose = move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        set_choice.set(select.selected_index() as usize);
    };
    let onchange = move |_| toggle.set(!*toggle);
    html! {
        <div class="reveal-on-scroll" style={format!("--from: {}", EFFECTS[*choice].1)}>
            <style>{ CSS }</style>
            <fieldset>
                <select aria-label="Effect" onchange={choose}>
                    for (n, (name, _)) in EFFECTS.iter().enumerate() {
                        <option key={n} selected={n == *choice}>{ *name }</option>
                    }
                </select>
                <label><input type="checkbox" checked={*once} {onchange} />{ "Only once" }</label>
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="A walk in five stops">
                for (n, title) in STOPS.iter().enumerate() {
                    //> key
                    <VisibilityObserver key={n} tag="article" threshold={0.2} once={*once}>
                        <h3>
                            <LazyImg src={format!("pictures/landscape/{n}-400.jpg")} alt=""
                                width={240} height={160} />
                            { *title }
                        </h3>
                    </VisibilityObserver>
                    //> end
                }
            </div>
        </div>
    }
}

const CSS: &str = "
.reveal-on-scroll [data-visibility=out] h3 { opacity: 0; }
@media (prefers-reduced-motion: no-preference) {
    .reveal-on-scroll h3 { transition: opacity .6s, transform .6s; }
    .reveal-on-scroll [data-visibility=out] h3 { transform: var(--from); }
}
.reveal-on-scroll .panel { height: 380px; overflow: hidden auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.reveal-on-scroll h3 { display: flex; gap: 24px; align-items: center; margin: 16px;
    overflow: hidden; border-radius: 6px; background: var(--surface, white); }
.reveal-on-scroll img { max-width: 55%; height: 160px; object-fit: cover; }
";
