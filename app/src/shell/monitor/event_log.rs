//! The latest things that happened to the demo's loads.

use std::collections::VecDeque;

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
    // While rendering, since an eager load starts in an effect that may come before ours.
    use_memo(lazy, |lazy| {
        let lines = lines.clone();
        lazy.subscribe(move |event: LoadEvent| {
            use LoadEventKind::{Enter, Leave, Shown};
            if !matches!(event.kind, Enter | Leave | Shown) {
                record(&mut lines.borrow_mut(), &event);
                refresh.force_update();
            }
        })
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
        <div id="events">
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
