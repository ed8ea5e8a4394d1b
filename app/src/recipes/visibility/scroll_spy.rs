//! # Scroll-spy navigation
//!
//! Mark the section that the user is in. A negative margin narrows the root to a thin line near
//! its top, so one section at a time is in view.
//!
//! Scroll the guide, or choose a section.
//> words: scrollspy, table of contents, active link, menu, anchor
//> monitor: off

use web_sys::{Element, HtmlElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

const SECTIONS: [&str; 5] = ["Lakes", "Peaks", "Dunes", "Forests", "Islands"];

#[component]
pub fn Demo() -> Html {
    let (current, panel) = (use_state(usize::default), use_node_ref());
    let refs = use_memo((), |_| SECTIONS.map(|_| NodeRef::default()));
    let go_to = |n: usize| {
        let (panel, section) = (panel.clone(), refs[n].clone());
        move |_| {
            if let (Some(panel), Some(to)) = (panel.cast::<Element>(), section.cast()) {
                panel.set_scroll_top(HtmlElement::offset_top(&to));
            }
        }
    };
    //> key
    let sections = SECTIONS.iter().enumerate().map(|(n, title)| {
        let current = current.setter();
        html! {
            <VisibilityObserver key={n} tag="section" node_ref={&refs[n]}
                root={&panel} margin="-30% 0 -70%" on_enter={move |_: Visibility| current.set(n)}>
                <h3>{ *title }</h3>
                <LazyImg src={format!("pictures/landscape/{}-800.jpg", n + 5)} alt=""
                    width={800} height={533} />
            </VisibilityObserver>
        }
    });
    //> end
    html! {
        <div class="scroll-spy">
            <style>{ CSS }</style>
            <nav aria-label="Sections of the guide">
                for (n, title) in SECTIONS.iter().enumerate() {
                    <button key={n} aria-current={(n == *current).then_some("true")}
                        onclick={go_to(n)}>{ *title }</button>
                }
            </nav>
            <div class="panel" ref={&panel} tabindex="0" role="region" aria-label="A guide">
                { for sections }
            </div>
        </div>
    }
}

const CSS: &str = "
.scroll-spy nav { display: flex; gap: 4px; margin-bottom: 12px; }
.scroll-spy button { flex: 0 1 7em; padding-inline: 4px; }
.scroll-spy [aria-current] { color: var(--on-accent, white); background: var(--accent, teal); }
.scroll-spy .panel { position: relative; height: 380px; overflow: auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.scroll-spy section { padding: 16px; }
.scroll-spy h3 { margin: 0 0 12px; }
.scroll-spy img { display: block; width: 100%; height: 260px; object-fit: cover;
    border-radius: 6px; }
";
