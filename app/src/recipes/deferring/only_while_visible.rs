//! # Only while visible
//!
//! Keep a long page light by unmounting what has scrolled away. Each block leaves a box of its own
//! size, and the one that has focus stays.
//!
//! The strip shows which blocks are mounted, and raises those that are near. Type a note, scroll far
//! away with the wheel, and come back: it is still there.

use std::rc::Rc;

use yew::prelude::*;
use yew_lazy::prelude::*;

const DAYS: usize = 30;

#[component]
pub fn Demo() -> Html {
    let mode = use_state(|| MountMode::WhileVisible);
    let mounted = use_reducer(|| Flags([false; DAYS]));
    let near = use_reducer(|| Flags([false; DAYS]));

    let modes = [
        ("While visible", MountMode::WhileVisible),
        ("Once mounted", MountMode::Once),
    ];
    let buttons = modes.map(|(label, value)| {
        let pressed = (*mode == value).to_string();
        let mode = mode.clone();
        html! { <button key={label} aria-pressed={pressed} onclick={move |_| mode.set(value)}>{ label }</button> }
    });
    let note = |day: usize, is_mounted: bool| {
        let mounted = mounted.dispatcher();
        Callback::from(move |()| mounted.dispatch((day, is_mounted)))
    };
    let note_near = |day: usize| {
        let near = near.dispatcher();
        Callback::from(move |is_near: bool| near.dispatch((day, is_near)))
    };
    let count = mounted.0.iter().filter(|on| **on).count();

    html! {
        <div class="only-while-visible">
            <style>{ CSS }</style>
            <fieldset><legend>{ "Keep a block" }</legend>{ for buttons }</fieldset>
            <p>{ format!("{count} of {DAYS} blocks mounted") }</p>
            <div class="strip" aria-hidden="true">
                for (day, (on, near)) in mounted.0.into_iter().zip(near.0).enumerate() {
                    <i key={day} class={classes!(on.then_some("on"), near.then_some("near"))} />
                }
            </div>
            <div class="diary" tabindex="0" role="region" aria-label="Travel diary">
                for day in 0..DAYS {
                    <LazyMount key={day} class="day" mode={*mode} margin="100px"
                        on_mount={note(day, true)} on_unmount={note(day, false)} on_visibility={note_near(day)}>
                        <LazyImg src={format!("pictures/landscape/{day}-400.jpg")} alt="" width={150} height={100} />
                        <label>{ format!("Day {}", day + 1) }<input placeholder="Add a note" /></label>
                    </LazyMount>
                }
            </div>
        </div>
    }
}

struct Flags([bool; DAYS]);

impl Reducible for Flags {
    type Action = (usize, bool);

    fn reduce(self: Rc<Self>, (day, flag): Self::Action) -> Rc<Self> {
        let mut days = self.0;
        days[day] = flag;
        Self(days).into()
    }
}

const CSS: &str = "
.only-while-visible p { margin: 12px 0 6px; font-weight: 600; }
.only-while-visible .strip { display: flex; gap: 3px; align-items: end; height: 22px; margin-bottom: 12px; }
.only-while-visible i { flex: 1; height: 14px; border-radius: 3px; background: var(--border, #ddd); }
.only-while-visible i.on { background: var(--accent, teal); }
.only-while-visible i.near { height: 22px; }
.only-while-visible .diary { height: 320px; overflow: auto; padding: 12px;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.only-while-visible .day { display: flex; align-items: center; min-height: 100px; overflow: hidden;
    background: var(--surface, white); border-radius: var(--radius, 8px); }
.only-while-visible .day + .day { margin-top: 12px; }
.only-while-visible img { flex: none; width: 35%; max-width: 150px; height: 100px; object-fit: cover; }
.only-while-visible .day label { flex: 1; min-width: 0; padding: 0 14px; font-weight: 600; }
.only-while-visible input { display: block; width: 100%; margin-top: 4px; font-weight: 400; }
";
