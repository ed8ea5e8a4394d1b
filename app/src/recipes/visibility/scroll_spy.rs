//! # Scroll-spy navigation
//!
//! Mark the section that the reader is in. A negative margin narrows the root to a thin line near
//! its top, so one section at a time is in view.
//!
//! Scroll the guide, or choose a section.

use web_sys::{Element, HtmlElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

const SECTIONS: [(&str, &str); 5] = [
    (
        "The lake",
        "Start early, while the water is still and the herons are out.",
    ),
    (
        "The peaks",
        "Snow lies on the pass until June. The hut has twelve beds.",
    ),
    (
        "The dunes",
        "There is no water for a day. Carry three litres.",
    ),
    (
        "The forest",
        "Follow the red marks; the old road is washed out.",
    ),
    (
        "The islands",
        "The ferry runs twice a day, if the wind allows.",
    ),
];

#[component]
pub fn Demo() -> Html {
    let current = use_state_eq(|| 0);
    let panel = use_node_ref();
    let refs = use_memo((), |()| SECTIONS.map(|_| NodeRef::default()));

    let links = SECTIONS.iter().enumerate().map(|(index, (title, _))| {
        let (panel, section) = (panel.clone(), refs[index].clone());
        let onclick = move |_| {
            if let (Some(panel), Some(section)) = (panel.cast::<Element>(), section.cast::<HtmlElement>()) {
                panel.set_scroll_top(section.offset_top());
            }
        };
        html! {
            <button key={*title} aria-current={(*current == index).then_some("true")} {onclick}>{ *title }</button>
        }
    });
    let sections = SECTIONS.iter().enumerate().map(|(index, (title, text))| {
        let current = current.setter();
        html! {
            <VisibilityObserver key={*title} tag="section" node_ref={refs[index].clone()} root={panel.clone()}
                margin="-30% 0 -70%" on_enter={move |_: Visibility| current.set(index)}>
                <h3>{ *title }</h3>
                <p>{ *text }</p>
                <LazyImg src={format!("pictures/landscape/{}-800.jpg", index + 5)} alt="" width={800} height={533} />
            </VisibilityObserver>
        }
    });
    html! {
        <div class="scroll-spy">
            <style>{ CSS }</style>
            <nav aria-label="Sections of the guide">{ for links }</nav>
            <div class="panel" ref={panel.clone()} tabindex="0" role="region" aria-label="A walking guide">
                { for sections }
            </div>
        </div>
    }
}

const CSS: &str = "
.scroll-spy { display: flex; flex-wrap: wrap; gap: 16px; align-items: start; }
.scroll-spy nav { display: flex; flex: 1 1 140px; flex-wrap: wrap; gap: 4px; }
.scroll-spy nav button { flex: 1 1 110px; justify-content: start; text-align: left; color: var(--muted, #555);
    background: none; border: 0; border-left: 3px solid var(--border, #ddd); border-radius: 0; box-shadow: none; }
.scroll-spy nav button[aria-current] { color: var(--accent, teal); background: var(--accent-soft, #dff3f0);
    border-color: var(--accent, teal); }
.scroll-spy .panel { position: relative; flex: 99 1 300px; height: 380px; overflow: auto;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.scroll-spy section { padding: 20px; }
.scroll-spy h3 { margin: 0; }
.scroll-spy p { margin: 4px 0 12px; color: var(--muted, #555); }
.scroll-spy img { display: block; width: 100%; height: 220px; object-fit: cover; border-radius: var(--radius, 8px); }
";
