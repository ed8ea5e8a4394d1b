//! The latest things that happened to the demo's loads.

use std::collections::VecDeque;

use stylist::css;
use yew::prelude::*;
use yew_lazy::prelude::*;

const KEPT: usize = 40;

struct Line {
    number: usize,
    kind: &'static str,
    subject: AttrValue,
}

#[component]
pub fn EventLog() -> Html {
    let lines = use_mut_ref(VecDeque::<Line>::new);
    let refresh = use_force_update();
    let lazy = use_lazy();
    use_effect_with(lazy, {
        let lines = lines.clone();
        move |lazy| {
            let listener = lazy.subscribe(move |event: LoadEvent| {
                use LoadEventKind::{Enter, Leave, Shown};
                if !matches!(event.kind, Enter | Leave | Shown) {
                    record(&mut lines.borrow_mut(), &event);
                    refresh.force_update();
                }
            });
            move || drop(listener)
        }
    });
    let lines = lines.borrow();
    let line = |line: &Line| {
        html! {
            <li key={line.number} data-event={line.kind} title={&line.subject}>
                <b>{ line.kind }</b>{ " " }{ &line.subject }
            </li>
        }
    };

    html! {
        <div id="events" class={style()}>
            <p id="events-label">{ "Events, newest first" }</p>
            <div role="region" aria-labelledby="events-label" tabindex="0">
                <ol>{ for lines.iter().map(line) }</ol>
            </div>
        </div>
    }
}

fn record(lines: &mut VecDeque<Line>, event: &LoadEvent) {
    let subject = match (&event.url, &event.error, event.stage) {
        (_, Some(error), _) if event.kind == LoadEventKind::Invalid => error.to_string(),
        (Some(url), ..) => url.rsplit('/').next().unwrap_or_default().into(),
        (.., Some(stage)) => stage.to_string(),
        _ => event
            .element
            .as_ref()
            .map_or_else(String::new, |element| format!("<{}>", element.local_name())),
    };
    let number = lines.front().map_or(0, |line| line.number + 1);
    lines.truncate(KEPT - 1);
    lines.push_front(Line {
        number,
        kind: event.kind.as_str(),
        subject: subject.into(),
    });
}

fn style() -> Classes {
    classes!(css!(
        r#"
        border-top: 1px solid var(--border);
        color: var(--muted);
        p { margin: 0.625rem 1rem 0.25rem; font-size: 0.8125rem; }
        div { height: 7rem; overflow-y: auto; outline-offset: -2px; scrollbar-width: thin; }
        ol { margin: 0; padding: 0 0.5rem 0.5rem 1rem; font: 0.75rem/1.7 var(--mono); list-style: none; }
        ol:empty::before { content: "None yet."; }
        li { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
        b { display: inline-block; min-width: 6ch; color: var(--text); font-weight: 400; }
        [data-event="start"] b { color: var(--code-name); }
        [data-event="loaded"] b { color: var(--good); }
        [data-event="cancel"] b, [data-event="retry"] b { color: var(--warn); }
        [data-event="error"] b, [data-event="invalid"] b { color: var(--bad); }
        @media (min-width: 75rem) {
            border-top: 0;
            div { height: 15rem; }
        }
        "#
    ))
}
