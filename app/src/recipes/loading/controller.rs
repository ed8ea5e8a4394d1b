//! # The controller
//!
//! `use_lazy` loads pictures by id, ref, group, stage or selector, and can be awaited, say before
//! printing. It also reloads them, and pauses, resumes and shuts down everything under its provider.
//!
//! Pause and scroll: nothing loads. Then ask for the last picture, the starred ones or all of them.

use yew::platform::spawn_local;
use yew::prelude::*;
use yew_lazy::Settled;
use yew_lazy::prelude::*;

const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

#[component]
pub fn Demo() -> Html {
    let first = use_node_ref();
    html! {
        <div class="controller">
            <style>{ CSS }</style>
            <LazyProvider margin="0">
                <Controls first={&first} />
                <div class="panel" tabindex="0" role="region" aria-label="Landscapes">
                    for n in 0..36 {
                        <div key={n} class={classes!((n % 7 == 1).then_some("starred"))}>
                            <LazyImg id={format!("picture-{n}")} src={format!("pictures/landscape/{n}-400.jpg")} alt={SCENES[n % 5]} ratio={1.5}
                                node_ref={if n == 0 { first.clone() } else { NodeRef::default() }} />
                        </div>
                    }
                </div>
            </LazyProvider>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ControlsProps {
    first: NodeRef,
}

#[component]
fn Controls(props: &ControlsProps) -> Html {
    let lazy = use_lazy();
    let status = use_state(|| "Pictures load as you scroll.".to_owned());

    let load = |run: fn(&LazyController, LoadTarget) -> Settled, target: LoadTarget| {
        let (lazy, status) = (lazy.clone(), status.setter());
        move |_: MouseEvent| {
            let (settled, status) = (run(&lazy, target.clone()), status.clone());
            spawn_local(async move {
                status.set(match settled.await {
                    Ok(progress) => format!(
                        "Done: {} of {} have loaded.",
                        progress.loaded,
                        progress.total()
                    ),
                    Err(error) => error.to_string(),
                });
            });
        }
    };
    let command = |run: fn(&LazyController), report: &'static str| {
        let (lazy, status) = (lazy.clone(), status.setter());
        move |_: MouseEvent| {
            run(&lazy);
            status.set(report.to_owned());
        }
    };

    html! {
        <>
            <div class="controls">
                <fieldset>
                    <legend>{ "Load" }</legend>
                    <button onclick={load(LazyController::load, LoadTarget::Id("picture-35".into()))}>{ "Last" }</button>
                    <button onclick={load(LazyController::load, LoadTarget::Selector(".starred > img".into()))}>{ "Starred" }</button>
                    <button onclick={load(LazyController::load, LoadTarget::All)}>{ "All" }</button>
                    <button onclick={load(LazyController::reload, LoadTarget::Node(props.first.clone()))}>{ "First again" }</button>
                </fieldset>
                <fieldset>
                    <legend>{ "Run" }</legend>
                    <button onclick={command(LazyController::pause, "Paused.")}>{ "Pause" }</button>
                    <button onclick={command(LazyController::resume, "Resumed.")}>{ "Resume" }</button>
                    <button onclick={command(LazyController::shut_down, "Shut down for good.")}>{ "Shut down" }</button>
                </fieldset>
            </div>
            <output>{ &*status }</output>
        </>
    }
}

const CSS: &str = "
.controller .controls { display: flex; flex-wrap: wrap; column-gap: 12px; }
.controller fieldset { flex: auto; gap: 8px; }
.controller .panel { display: grid; grid-template-columns: repeat(auto-fill, minmax(max(120px, 30%), 1fr)); gap: 8px;
  height: 340px; margin-top: 8px; overflow-y: auto; border-radius: 6px; }
.controller img { display: block; border-radius: 6px; background: var(--sunken, #eee); }
.controller .starred { position: relative; }
.controller .starred::after { content: '★'; position: absolute; top: 6px; right: 6px; width: 1.5em; border-radius: 50%;
  background: var(--surface, white); color: var(--warn, chocolate); line-height: 1.5; text-align: center; }
";
