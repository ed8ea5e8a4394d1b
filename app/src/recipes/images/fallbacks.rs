//! # Fallbacks
//!
//! List other URLs for when the first one fails. The first that loads is shown, with no flash of a
//! broken image. If none does, the `error_placeholder` takes over.
//!
//! Break and mend the three sources.

use yew::prelude::*;
use yew_lazy::prelude::*;

const SOURCES: [(&str, &str); 3] = [
    ("Original", "12-800.jpg"),
    ("Mirror", "13-800.jpg"),
    ("Stock picture", "14-800.jpg"),
];

#[component]
pub fn Demo() -> Html {
    let works = use_state(|| [false, true, true]);
    let outcome = use_state(String::new);

    let url = |index: usize| {
        let folder = if works[index] { "landscape" } else { "missing" };
        AttrValue::from(format!("pictures/{folder}/{}", SOURCES[index].1))
    };
    let toggle = |index: usize| {
        let works = works.clone();
        move |_: Event| {
            let mut next = *works;
            next[index] = !next[index];
            works.set(next);
        }
    };
    let set_outcome = outcome.setter();
    let on_event = move |event: LoadEvent| match event.kind {
        LoadEventKind::Loaded => set_outcome.set(format!("Attempt {} loaded.", event.attempt)),
        LoadEventKind::Error => set_outcome.set("Every source failed.".to_owned()),
        _ => {}
    };

    html! {
        <div class="fallbacks">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Sources that work" }</legend>
                for (index, (name, _)) in SOURCES.into_iter().enumerate() {
                    <label key={name}>
                        <input type="checkbox" {name} checked={works[index]} onchange={toggle(index)} />
                        { name }
                    </label>
                }
            </fieldset>
            <LazyImg class="picture" src={url(0)} fallbacks={vec![url(1), url(2)]} alt="A landscape" ratio={2.0} fit={Fit::Cover}
                error_placeholder={html! { <span class="sorry">{ "This picture is not available" }</span> }} {on_event} />
            <output>{ &*outcome }</output>
        </div>
    }
}

const CSS: &str = "
.fallbacks .picture { vertical-align: top; border-radius: var(--radius, 10px); background: var(--sunken, #eee); }
.fallbacks .sorry { place-self: center; color: var(--muted, gray); }
.fallbacks output { display: block; min-height: 1lh; margin-top: 8px; }
";
