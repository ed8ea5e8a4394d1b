//! # Triggers
//!
//! A picture loads when it comes near, unless you say otherwise: at once for a hero, when the browser
//! is idle for what comes later, after a `delay` in a list that people skim, or only by hand.
//!
//! All of these pictures are far down the panel. See which load anyway, then scroll to the rest.

use std::time::Duration;

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let lazy = use_lazy();
    let panel = use_node_ref();
    let states = use_mut_ref(|| [LoadState::Idle; 10]);
    let update = use_force_update();

    let seconds = |count| Some(Duration::from_secs(count));
    let small_at_once = Trigger::from_fn(|image| {
        if image.client_width() < 300 {
            Trigger::Eager
        } else {
            Trigger::Near
        }
    });
    // Name, trigger, delay, deadline.
    let cases = [
        ("Priority", Trigger::Priority, None, None),
        ("Eager", Trigger::Eager, None, None),
        ("Next tick", Trigger::NextTick, None, None),
        ("Idle", Trigger::Idle, None, None),
        ("At once if small", small_at_once, None, None),
        ("Near, or in 4 s", Trigger::Near, None, seconds(4)),
        ("Near", Trigger::Near, None, None),
        ("Near for 1 s", Trigger::Near, seconds(1), None),
        ("Native", Trigger::Native, None, None),
        ("Manual", Trigger::Manual, None, None),
    ];

    let track = |n: usize| {
        let (states, update) = (states.clone(), update.clone());
        move |event: LoadEvent| {
            states.borrow_mut()[n] = match event.kind {
                LoadEventKind::Start => LoadState::Loading,
                LoadEventKind::Cancel => LoadState::Idle,
                LoadEventKind::Loaded => LoadState::Loaded,
                LoadEventKind::Error => LoadState::Error,
                _ => return,
            };
            update.force_update();
        }
    };
    let scroll = {
        let panel = panel.clone();
        move |_| {
            if let Some(panel) = panel.cast::<Element>() {
                panel.set_scroll_top(panel.scroll_height());
            }
        }
    };
    let load_manual = move |_| {
        lazy.load(LoadTarget::Group("Manual".into()));
    };

    html! {
        <div class="triggers">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Set them off" }</legend>
                <button onclick={scroll}>{ "Scroll to the pictures" }</button>
                <button onclick={load_manual}>{ "Load the manual one" }</button>
            </fieldset>
            <div class="sides">
                <table>
                    for ((name, ..), state) in cases.iter().zip(*states.borrow()) {
                        <tr key={*name}>
                            <th scope="row">{ *name }</th>
                            <td class={state.as_str()}>{ state.as_str() }</td>
                        </tr>
                    }
                </table>
                <div class="panel" ref={panel} tabindex="0" role="region" aria-label="Pictures">
                    <p>{ "The pictures are a long way down ↓" }</p>
                    for (n, (name, trigger, delay, deadline)) in cases.clone().into_iter().enumerate() {
                        <figure key={name}>
                            <LazyImg src={format!("pictures/square/{n}-200.jpg")} alt="" ratio={1.5} fit={Fit::Cover}
                                {trigger} {delay} {deadline} group={name} on_event={track(n)} />
                            <figcaption>{ name }</figcaption>
                        </figure>
                    }
                </div>
            </div>
        </div>
    }
}

const CSS: &str = "
.triggers .sides { display: flex; flex-wrap: wrap; gap: 16px; }
.triggers table { flex: 1 200px; width: auto; }
.triggers td { width: 5em; }
.triggers .loading { color: var(--warn, chocolate); }
.triggers .loaded { color: var(--good, green); font-weight: 600; }
.triggers .error { color: var(--bad, crimson); }
.triggers .panel { flex: 2 380px; display: grid; grid-template-columns: repeat(auto-fill, minmax(min(90px, 30%), 1fr)); gap: 8px; height: 350px; padding: 8px;
  overflow-y: auto; border: 1px solid var(--border, #ddd); border-radius: var(--radius, 10px); }
.triggers p { grid-column: 1 / -1; margin: 150px 0 4000px; text-align: center; color: var(--muted, gray); }
.triggers figure { margin: 0; font-size: .75rem; }
.triggers img { display: block; border-radius: 6px; background: var(--sunken, #eee); }
";
