//! `LazyMount`.

mod anywhere;
mod growth;
mod tasks;
mod triggers;
mod while_visible;

use browser_tests::prelude::*;

/// Lies far beyond any default margin.
fn far(content: Html) -> Html {
    html! { <>{ spacer(9000) }<div>{ content }</div>{ spacer(9000) }</> }
}

fn waiting() -> Html {
    html! { <div style="height: 100px">{ "waiting" }</div> }
}

fn ready() -> Html {
    html! { <div style="height: 100px">{ "ready" }</div> }
}

#[derive(PartialEq, Properties)]
struct ControlProps {
    calls: Calls<LazyController>,
}

/// Hands out the controller.
#[component]
fn Control(props: &ControlProps) -> Html {
    props.calls.push(use_lazy());
    html! { <span /> }
}

#[derive(PartialEq, Properties)]
struct LifeProps {
    log: Calls<&'static str>,
}

/// Tells when it is created and destroyed.
#[component]
fn Life(props: &LifeProps) -> Html {
    use_effect_with(props.log.clone(), |log| {
        let log = log.clone();
        log.push("created");
        move || log.push("destroyed")
    });
    ready()
}
