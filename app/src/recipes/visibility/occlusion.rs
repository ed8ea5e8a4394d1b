//! # Covered elements
//!
//! An element can be on screen and yet hidden behind a dialog or a banner. With `occlusion` it then
//! counts as out of view, in browsers that can tell; `supports_occlusion` says whether this one can.
//!
//! Cover the picture. Any overlap, fade or filter counts.

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let covered = use_state(|| false);
    let plain = use_in_view();
    let aware = use_in_view_with_options(
        InViewOptions::new()
            .occlusion(true)
            .node_ref(plain.node_ref()),
    );
    let verdict = |name: &'static str, view: &UseInViewHandle| {
        let (class, text) = if view.in_view() {
            ("in", "In view")
        } else {
            ("out", "Out of view")
        };
        html! { <><dt>{ name }</dt><dd {class}>{ text }</dd></> }
    };
    let toggle = covered.clone();
    html! {
        <div class="occlusion">
            <style>{ CSS }</style>
            <div class="scene">
                <img ref={plain.node_ref()} src="pictures/landscape/6-800.jpg" alt="Snowy peaks" width="420" height="280" />
                if *covered { <p class="cover">{ "A banner, in the way" }</p> }
            </div>
            <div class="side">
                <button aria-pressed={covered.to_string()} onclick={move |_| toggle.set(!*toggle)}>
                    { "Cover the picture" }
                </button>
                <dl aria-live="polite">
                    { verdict("By position alone", &plain) }
                    { verdict("With occlusion", &aware) }
                </dl>
                <p>{ if supports_occlusion() {
                    "This browser can tell when an element is covered."
                } else {
                    "This browser cannot tell, so the two always agree."
                } }</p>
            </div>
        </div>
    }
}

const CSS: &str = "
.occlusion { display: flex; flex-wrap: wrap; gap: 24px; align-items: start; }
.occlusion .scene { position: relative; flex: 0 1 420px; }
.occlusion img { display: block; width: 100%; height: auto; border-radius: var(--radius, 8px); }
.occlusion .cover { position: absolute; inset: 30% 10%; display: grid; place-items: center; margin: 0;
    background: var(--surface, white); border-radius: var(--radius, 8px); box-shadow: 0 8px 30px #0006; }
.occlusion .side { flex: 1 1 200px; }
.occlusion dt, .occlusion .side p { margin: 12px 0 0; color: var(--muted, #555); }
.occlusion dd { margin: 0; font-size: 1.25rem; font-weight: 600; }
.occlusion .in { color: var(--good, green); }
.occlusion .out { color: var(--warn, darkorange); }
";
