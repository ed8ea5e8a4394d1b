//! # Triggers
//!
//! An image loads when it comes near, unless you say otherwise: at once for a hero, when the
//! browser is idle, after a `delay` for users who skim, or only by hand.
//!
//! All of these images are far down the panel. See which load anyway, then scroll to the rest.
//> words: priority, eager, idle, native, manual, deadline, preload, above the fold

use std::time::Duration;

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let (lazy, panel) = (use_lazy(), use_node_ref());
    let (states, update) = (use_mut_ref(|| [LoadState::Idle; 10]), use_force_update());

    let seconds = |count| Some(Duration::from_secs(count));
    let if_small = Trigger::from_fn(|image| match image.client_width() {
        ..300 => Trigger::Eager,
        _ => Trigger::Near,
    });
    //> key
    // Name, trigger, delay, deadline.
    let cases = [
        ("Priority", Trigger::Priority, None, None),
        ("Eager", Trigger::Eager, None, None),
        ("Next tick", Trigger::NextTick, None, None),
        ("Idle", Trigger::Idle, None, None),
        ("Now if small", if_small, None, None),
        ("Near, or in 4 s", Trigger::Near, None, seconds(4)),
        ("Near", Trigger::Near, None, None),
        ("Near for 1 s", Trigger::Near, seconds(1), None),
        ("Native", Trigger::Native, None, None),
        ("Manual", Trigger::Manual, None, None),
    ];
    //> end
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
    let scroller = panel.clone();
    let scroll = move |_| {
        if let Some(panel) = scroller.cast::<Element>() {
            panel.set_scroll_top(panel.scroll_height());
        }
    };
    let load_manual = move |_| drop(lazy.load(LoadTarget::Group("Manual".into())));

    html! {
        <div class="triggers">
            <style>{ CSS }</style>
            <ul>
                for (n, state) in states.borrow().iter().map(|state| state.as_str()).enumerate() {
                    <li key={n} class={state}>{ cases[n].0 }<b>{ state }</b></li>
                }
            </ul>
            <div class="panel" ref={panel} tabindex="0" role="region" aria-label="Images">
                <p>{ "The images are a long way down ↓" }</p>
                for (n, (name, trigger, delay, deadline)) in cases.iter().cloned().enumerate() {
                    <figure key={n}>
                        //> key
                        <LazyImg src={format!("pictures/square/{n}-200.jpg")} alt="" ratio={1.5}
                            {trigger} {delay} {deadline}
                            fit={Fit::Cover} group={name} on_event={track(n)} />
                        //> end
                        <figcaption>{ name }</figcaption>
                    </figure>
                }
            </div>
            <fieldset>
                <button onclick={scroll}>{ "Scroll down" }</button>
                <button onclick={load_manual}>{ "Load the manual one" }</button>
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.triggers ul { columns: 140px; gap: 28px; margin: 0; padding: 0; font-size: .8125rem; }
.triggers li { display: flex; justify-content: space-between; }
.triggers .loading b { color: var(--warn, chocolate); }
.triggers .loaded b { color: var(--good, green); }
.triggers .panel { display: grid; grid-template-columns: repeat(5, 1fr); gap: 8px; height: 260px;
    margin: 12px 0; padding: 8px; overflow: auto; border: 1px solid var(--border, #ddd);
    border-radius: var(--radius, 8px); }
.triggers p { grid-column: 1 / -1; margin: 110px 0 4000px; text-align: center; }
.triggers figure { margin: 0; font-size: .75rem; }
.triggers img { display: block; border-radius: 6px; background: var(--sunken, #eee); }
";
