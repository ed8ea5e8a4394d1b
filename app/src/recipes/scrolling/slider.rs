//! # Transform slider
//!
//! Slides moved by `transform` are seen like any others, so the next one has loaded before it is
//! asked for. There is nothing to set.
//!
//! Use the buttons or the arrow keys, or drag. A bar fills when its slide has loaded.

use std::rc::Rc;

use yew::prelude::*;
use yew_lazy::prelude::*;

const SLIDES: i32 = 10;
const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

#[derive(Clone, Default)]
struct Slider {
    current: i32,
    /// Where a drag began, and how far it has gone.
    drag: Option<(i32, i32)>,
    loaded: Vec<i32>,
}

enum Action {
    Step(i32),
    Grab(i32),
    Drag(i32),
    Release,
    Loaded(i32),
}

impl Reducible for Slider {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = (*self).clone();
        match (action, self.drag) {
            (Action::Step(by), _) => next.current += by,
            (Action::Loaded(slide), _) => next.loaded.push(slide),
            (Action::Grab(x), _) => next.drag = Some((x, 0)),
            (Action::Drag(x), Some((from, _))) => next.drag = Some((from, x - from)),
            (Action::Release, Some((_, moved))) => {
                next.current -= (moved / 40).signum();
                next.drag = None;
            }
            (_, None) => return self,
        }
        next.current = next.current.clamp(0, SLIDES - 1);
        next.into()
    }
}

#[component]
pub fn Demo() -> Html {
    let slider = use_reducer(Slider::default);

    let dispatcher = slider.dispatcher();
    let act = Callback::from(move |action| dispatcher.dispatch(action));
    let release = act.reform(|_: PointerEvent| Action::Release);
    let keys = act.clone();
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" => keys.emit(Action::Step(-1)),
        "ArrowRight" => keys.emit(Action::Step(1)),
        _ => {}
    };
    let (current, moved) = (slider.current, slider.drag.map_or(0, |(_, moved)| moved));

    html! {
        <div class="slider">
            <style>{ CSS }</style>
            <section aria-roledescription="carousel" aria-label="Landscapes" {onkeydown}>
                <div class="window" tabindex="0" role="group" aria-label="Slides"
                    onpointerdown={act.reform(|event: PointerEvent| Action::Grab(event.client_x()))}
                    onpointermove={act.reform(|event: PointerEvent| Action::Drag(event.client_x()))}
                    onpointerup={&release} onpointerleave={release}>
                    <div class={classes!("track", slider.drag.map(|_| "held"))}
                        style={format!("transform: translateX(calc({current} * -100% + {moved}px))")}>
                        for n in 0..SLIDES {
                            <div key={n} aria-hidden={(n != current).to_string()}>
                                <LazyImg src={format!("pictures/landscape/{n}-800.jpg")}
                                    alt={SCENES[n as usize % 5]} width={800} height={533}
                                    on_load={act.reform(move |_| Action::Loaded(n))} />
                            </div>
                        }
                    </div>
                </div>
                <div class="bars">
                    for n in 0..SLIDES {
                        <span key={n} class={classes!(
                            slider.loaded.contains(&n).then_some("loaded"),
                            (n == current).then_some("current"),
                        )} />
                    }
                </div>
                <div class="steps">
                    <button class="previous" aria-disabled={(current == 0).to_string()} onclick={act.reform(|_| Action::Step(-1))}>{ "Previous" }</button>
                    <output>{ format!("{} of {SLIDES}", current + 1) }</output>
                    <button class="next" aria-disabled={(current == SLIDES - 1).to_string()} onclick={act.reform(|_| Action::Step(1))}>{ "Next" }</button>
                </div>
            </section>
        </div>
    }
}

const CSS: &str = "
.slider .window { overflow: hidden; border-radius: var(--radius, 10px); background: var(--sunken, #eee);
  touch-action: pan-y; user-select: none; cursor: grab; }
.slider .track { display: grid; grid-auto-flow: column; grid-auto-columns: 100%; transition: transform .4s ease-out; }
.slider .track.held { transition: none; cursor: grabbing; }
.slider img { display: block; width: 100%; height: min(50vw, 340px); object-fit: cover; pointer-events: none; }
.slider .bars { display: flex; gap: 4px; margin: 12px 0; }
.slider .bars span { flex: 1; height: 8px; border: 1px solid var(--border-strong, gray); border-radius: 4px; }
.slider .bars .loaded { background: var(--border-strong, gray); }
.slider .bars .current { border-color: transparent; background: var(--accent, teal); }
.slider .steps { display: flex; align-items: center; justify-content: space-between; }
.slider button { min-width: 6em; }
.slider [aria-disabled=true] { opacity: .5; cursor: default; }
@media (prefers-reduced-motion: reduce) { .slider .track { transition: none; } }
";
