//! # Transform slider
//!
//! Slides moved by `transform` are seen like any others, so the next image has loaded before it is
//! asked for. There is nothing to set.
//!
//! Drag, or use the buttons or the arrow keys. A bar fills when its slide has loaded.
//> words: slideshow, carousel, swipe, drag, onload

use yew::prelude::*;
use yew_lazy::prelude::*;

const SLIDES: i32 = 10;

#[component]
pub fn Demo() -> Html {
    let slide = use_state(i32::default);
    let (loaded, update) = (use_mut_ref(|| [false; SLIDES as usize]), use_force_update());
    // Where a drag began, and how far it has gone.
    let drag = use_state(|| None::<(i32, i32)>);
    let (current, held) = (*slide, *drag);

    let step = Callback::from(move |by: i32| slide.set((current + by).clamp(0, SLIDES - 1)));
    let onkeydown = step.reform(|event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" => -1,
        "ArrowRight" => 1,
        _ => 0,
    });
    let button = |name: &str, by: i32| {
        let (onclick, beyond) = (
            step.reform(move |_| by),
            !(0..SLIDES).contains(&(current + by)),
        );
        html! { <button aria-disabled={beyond.then_some("true")} {onclick}>{ name }</button> }
    };
    let release = step.clone();
    let pointer = Callback::from(move |event: PointerEvent| match (&*event.type_(), held) {
        ("pointerdown", _) => drag.set(Some((event.client_x(), 0))),
        ("pointermove", Some((from, _))) => drag.set(Some((from, event.client_x() - from))),
        (_, Some((_, moved))) => {
            drag.set(None);
            release.emit(-(moved / 40).signum());
        }
        (_, None) => {}
    });
    let on_load = |n: i32| {
        let (loaded, update) = (loaded.clone(), update.clone());
        move |_| {
            loaded.borrow_mut()[n as usize] = true;
            update.force_update();
        }
    };
    let moved = held.map_or(0, |(_, moved)| moved);

    html! {
        <section class="slider" aria-roledescription="carousel" aria-label="Landscapes" {onkeydown}>
            <style>{ CSS }</style>
            <div class="window" tabindex="0" role="group" aria-label="Slides"
                onpointerdown={&pointer} onpointermove={&pointer}
                onpointerup={&pointer} onpointerleave={&pointer}>
                //> key
                <div class={if held.is_some() { "track held" } else { "track" }}
                    style={format!("transform: translateX(calc({current} * -100% + {moved}px))")}>
                    for n in 0..SLIDES {
                        <div key={n} aria-hidden={(n != current).then_some("true")}>
                            <LazyImg src={format!("pictures/landscape/{n}-800.jpg")}
                                alt="A landscape" width={800} height={533} on_load={on_load(n)} />
                        </div>
                    }
                </div>
                //> end
            </div>
            <div class="bars">
                for (n, &full) in (0..SLIDES).zip(loaded.borrow().iter()) {
                    <span key={n} class={full.then_some("loaded")}
                        aria-current={(n == current).then_some("true")} />
                }
            </div>
            <div class="steps">
                { button("Previous", -1) }
                <output>{ format!("{} of {SLIDES}", current + 1) }</output>
                { button("Next", 1) }
            </div>
        </section>
    }
}

const CSS: &str = "
.slider .window { overflow: hidden; touch-action: pan-y; user-select: none; cursor: grab;
    border-radius: 6px; background: var(--sunken, #eee); }
.slider .track { display: grid; grid-auto-flow: column; grid-auto-columns: 100%; }
.slider img { display: block; width: 100%; height: min(60vw, 340px); object-fit: cover;
    pointer-events: none; }
.slider .bars { display: flex; gap: 8px; margin: 14px 4px; }
.slider span { flex: 1; height: 8px; border: 1px solid var(--accent, teal); border-radius: 6px; }
.slider .loaded { background: var(--accent, teal); }
.slider [aria-current] { outline: 2px solid var(--text, black); outline-offset: 2px; }
.slider .steps { display: flex; align-items: center; justify-content: space-between; }
.slider [aria-disabled] { opacity: .5; cursor: default; }
@media (prefers-reduced-motion: no-preference) {
    .slider .track:not(.held) { transition: transform .4s ease-out; }
}
";
