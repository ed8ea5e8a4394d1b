//! # Ratio and edges
//!
//! Follow how much of an element shows, and which edges it sticks out of. Reports come only at
//! thresholds, so the precision sets both the smoothness and the number of renders.
//!
//! Scroll the panel in any direction.

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const PRECISIONS: [(&str, Precision); 3] = [
    ("Low", Precision::Low),
    ("Medium", Precision::Medium),
    ("High", Precision::High),
];

#[component]
pub fn Demo() -> Html {
    let precision = use_state(|| Precision::High);
    let panel = use_node_ref();
    let view = use_in_view_with_options(InViewOptions::new().root(&panel).threshold(*precision));

    use_effect_with(panel.clone(), |panel| {
        if let Some(panel) = panel.cast::<Element>() {
            panel.set_scroll_left((panel.scroll_width() - panel.client_width()) / 2);
            panel.set_scroll_top(140);
        }
    });

    let buttons = PRECISIONS.map(|(name, choice)| {
        let (pressed, precision) = ((*precision == choice).to_string(), precision.setter());
        html! { <button key={name} aria-pressed={pressed} onclick={move |_| precision.set(choice)}>{ name }</button> }
    });
    let percent = (view.ratio() * 100.0).round() as u32;
    let edges = view.edges();
    let flags = [
        ("fully", view.fully_in_view()),
        ("above", edges.above),
        ("below", edges.below),
        ("left", edges.left),
        ("right", edges.right),
    ];
    html! {
        <div class="ratio-and-edges">
            <style>{ CSS }</style>
            <fieldset><legend>{ "Precision" }</legend>{ for buttons }</fieldset>
            <div class="readout">
                <output>{ percent }{ "%" }</output>
                <progress max="100" value={percent.to_string()} aria-label="Share in view" />
                for (name, on) in flags {
                    <span key={name} class={on.then_some("on")}>{ if on { "● " } else { "○ " } }{ name }</span>
                }
            </div>
            <div class="panel" ref={panel} tabindex="0" role="region" aria-label="A picture to scroll around">
                <div class="canvas">
                    <img ref={view.node_ref()} src="pictures/landscape/4-400.jpg" alt="Islands" width="240" height="160" />
                </div>
            </div>
        </div>
    }
}

const CSS: &str = "
.ratio-and-edges .readout { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; margin: 16px 0 12px; }
.ratio-and-edges output { min-width: 4ch; font-size: 1.25rem; }
.ratio-and-edges progress { flex: 1 1 160px; }
.ratio-and-edges span { padding: 2px 10px; border-radius: 99px; font-size: .875rem;
    color: var(--muted, #555); background: var(--sunken, #f2f2f2); }
.ratio-and-edges span.on { color: var(--on-accent, white); background: var(--accent, teal); }
.ratio-and-edges .panel { height: 280px; overflow: auto; border-radius: var(--radius, 8px); }
.ratio-and-edges .canvas { display: grid; place-items: center; width: calc(200% + 280px); height: 800px;
    background: radial-gradient(var(--border-strong, #bbb) 1px, transparent 1.5px) 0 0 / 20px 20px var(--sunken, #f2f2f2); }
.ratio-and-edges img { border-radius: var(--radius, 8px); }
";
