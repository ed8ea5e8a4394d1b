//! Rows of real `LazyImg`s that drift up a panel and load as they cross a line.

use stylist::css;
use yew::prelude::*;
use yew_lazy::prelude::*;

use crate::shell::browser::media_matches;

const ROWS: usize = 5;
const COLUMNS: usize = 3;
const LANDSCAPES: usize = 36;
/// Pulls the panel's bottom edge up to the line that the style draws at the same height.
const MARGIN: &str = "0px 0px -40% 0px";

#[component]
pub fn Conveyor() -> Html {
    let panel = use_node_ref();
    let view = use_in_view();
    let paused = use_state(|| media_matches("(prefers-reduced-motion: reduce)"));
    let toggle = {
        let paused = paused.clone();
        move |_| paused.set(!*paused)
    };
    let moving = view.in_view() && !*paused;

    html! {
        <figure id="conveyor" ref={view.node_ref()} class={classes!(style(), moving.then_some("moving"))}>
            <div class="panel" ref={panel.clone()} aria-hidden="true">
                { for (0..ROWS).map(|index| html! { <Row key={index} {index} panel={panel.clone()} /> }) }
                <span class="line"><span>{ "edge of the viewport" }</span></span>
            </div>
            <figcaption>
                { "Live: a picture is requested only when it crosses the line." }
                <button onclick={toggle}>{ if *paused { "Play" } else { "Pause" } }</button>
            </figcaption>
        </figure>
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    index: usize,
    panel: NodeRef,
}

/// Takes new pictures each time that it leaves at the top and comes back at the bottom.
#[component]
fn Row(RowProps { index, panel }: &RowProps) -> Html {
    let lap = use_state(|| 0);
    let first = (*lap * ROWS + index) * COLUMNS;
    let onanimationiteration = move |_| lap.set(*lap + 1);
    let tile = |number: usize| {
        let src = format!("pictures/landscape/{}-400.jpg", number % LANDSCAPES);
        html! {
            <div key={number}>
                <LazyImg {src} alt="" width={400} height={267} root={panel.clone()} margin={MARGIN} />
            </div>
        }
    };
    html! {
        <div class="row" style={format!("--row: {index}")} {onanimationiteration}>
            { for (first..first + COLUMNS).map(tile) }
        </div>
    }
}

/// Four rows fill the panel, and the fifth is on its way in or out.
fn style() -> Classes {
    classes!(css!(
        r#"
        margin: 0;
        border: 1px solid var(--border);
        border-radius: 14px;
        background: var(--surface);
        box-shadow: 0 18px 40px -24px rgb(0 0 0 / 35%);
        .panel { position: relative; aspect-ratio: 5 / 4; overflow: hidden; border-radius: 13px 13px 0 0; }
        .row {
            position: absolute;
            top: 100%;
            display: flex;
            gap: 0.5rem;
            width: 100%;
            height: 25%;
            padding: 0.25rem 0.5rem;
            animation: conveyor-rise 20s linear calc((var(--row) - 4.4) * 4s) infinite paused;
        }
        &.moving .row { animation-play-state: running; }
        .row div { position: relative; flex: 1; overflow: hidden; border-radius: 8px; background: var(--sunken); }
        .row div::before { content: "waiting"; position: absolute; inset: 0; display: grid; place-items: center; color: var(--muted); font: 0.75rem var(--mono); }
        .row img { position: absolute; width: 100%; height: 100%; object-fit: cover; opacity: 0; }
        .row img[data-lazy="loaded"] { opacity: 1; }
        .line { position: absolute; inset: 60% 0 auto; border-top: 2px dashed var(--accent); }
        .line span { position: absolute; top: -0.75rem; right: 0.75rem; padding: 0.125rem 0.625rem; border-radius: 1rem; background: var(--accent); color: var(--on-accent); font-size: 0.75rem; font-weight: 600; }
        figcaption { display: flex; align-items: center; justify-content: space-between; gap: 1rem; padding: 0.5rem 0.5rem 0.5rem 1rem; border-top: 1px solid var(--border); color: var(--muted); font-size: 0.8125rem; }
        button { min-width: 4.25rem; min-height: 1.875rem; border-color: var(--border); color: var(--text); font-size: 0.8125rem; }
        @media (prefers-reduced-motion: no-preference) {
            .row img { transition: opacity 0.6s; }
        }
        @keyframes conveyor-rise {
            to { transform: translateY(-500%); }
        }
        "#
    ))
}
