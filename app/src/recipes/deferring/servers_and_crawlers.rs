//! # Servers and crawlers
//!
//! A crawler does not scroll, so it gets everything at once. For those that run no scripts,
//! `prerender` has a server send a section's children in place of its placeholder.
//!
//! Visit as a crawler: all four sections mount with no scrolling. This page has no server, so
//! `prerender` changes nothing here.

use yew::prelude::*;
use yew_lazy::prelude::*;

const SECTIONS: [(&str, &str); 4] = [
    (
        "Getting there",
        "The morning ferry reaches the north pier in forty minutes.",
    ),
    (
        "Where to stay",
        "Two huts on the ridge are open from May to October.",
    ),
    (
        "What to bring",
        "Boots, a warm layer and water for the whole day.",
    ),
    (
        "When to go",
        "The herons nest in April, and the heather flowers in August.",
    ),
];

#[component]
pub fn Demo() -> Html {
    let is_crawler = use_state(|| false);
    let buttons = [("A reader", false), ("A crawler", true)].map(|(label, value)| {
        let pressed = (*is_crawler == value).to_string();
        let is_crawler = is_crawler.clone();
        html! { <button key={label} aria-pressed={pressed} onclick={move |_| is_crawler.set(value)}>{ label }</button> }
    });
    // Leave this out to use the built-in test of the user agent.
    let answer = *is_crawler;
    let crawler = move |_user_agent: String| answer;

    html! {
        <div class="servers-and-crawlers">
            <style>{ CSS }</style>
            <fieldset><legend>{ "Visit as" }</legend>{ for buttons }</fieldset>
            <LazyProvider key={u8::from(answer)} {crawler} margin="0">
                <Count />
                <div class="page" tabindex="0" role="region" aria-label="Visitors' guide">
                    for (title, text) in SECTIONS {
                        <LazyMount key={title} tag="section" prerender=true><h3>{ title }</h3>{ text }</LazyMount>
                    }
                </div>
            </LazyProvider>
        </div>
    }
}

#[component]
fn Count() -> Html {
    let mounted = use_lazy_progress().loaded;
    html! { <p><output>{ format!("{mounted} of 4 sections in the document") }</output></p> }
}

const CSS: &str = "
.servers-and-crawlers .page { height: 230px; overflow: auto; padding: 12px;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.servers-and-crawlers section { min-height: 130px; padding: 16px;
    background: var(--surface, white); border-radius: var(--radius, 8px); }
.servers-and-crawlers section + section { margin-top: 12px; }
.servers-and-crawlers h3 { margin: 0 0 8px; font-size: 1rem; }
";
