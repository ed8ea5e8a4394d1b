//! # Covered elements
//!
//! An element can be on screen and yet behind a dialog or a banner. With `occlusion` it then counts
//! as out of view, in browsers that can tell.
//!
//! Cover the image, and compare the two answers. Any overlap, fade or filter counts.
//> words: trackVisibility, IntersectionObserver v2, overlay, modal, hidden
//> monitor: off

use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let covered = use_state(bool::default);
    let toggle = covered.clone();
    let onclick = move |_| toggle.set(!*toggle);
    //> key
    let plain = use_in_view();
    let options = InViewOptions::new().occlusion(true);
    let aware = use_in_view_with_options(options.node_ref(plain.node_ref()));
    let note = match supports_occlusion() {
        true => "This browser can tell when an element is covered.",
        false => "This browser cannot tell, so the two always agree.",
    };
    //> end
    let verdict = |name: &str, view: &UseInViewHandle| {
        let answer = if view.in_view() {
            "In view"
        } else {
            "Out of view"
        };
        html! { <p>{ name }<output>{ answer }</output></p> }
    };
    html! {
        <div class="occlusion">
            <style>{ CSS }</style>
            <div class="scene">
                <img ref={plain.node_ref()} src="pictures/landscape/6-800.jpg" alt="Snowy peaks" />
                if *covered { <p class="cover">{ "A banner, in the way" }</p> }
            </div>
            <div>
                <button aria-pressed={covered.to_string()} {onclick}>{ "Cover the image" }</button>
                { verdict("By position alone: ", &plain) }
                { verdict("With occlusion: ", &aware) }
                { note }
            </div>
        </div>
    }
}

const CSS: &str = "
.occlusion { display: flex; flex-wrap: wrap; gap: 12px 24px; }
.occlusion .scene { position: relative; flex: 0 1 420px; }
.occlusion img { display: block; width: 100%; aspect-ratio: 1.5; border-radius: 6px; }
.occlusion .cover { position: absolute; inset: 25% 10%; display: grid; place-items: center;
    border-radius: 6px; background: var(--surface, white); }
";
