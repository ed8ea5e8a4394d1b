//! # Only while visible
//!
//! Keep a long page light by unmounting what has scrolled away. Each block leaves a box of its own
//! size, and the one that has focus stays.
//!
//! The strip shows mounted blocks. Type a note, wheel far away and come back: it is still there.
//> words: virtual list, windowing, unmount, memory, recycle
//> monitor: off

use yew::prelude::*;
use yew_lazy::prelude::*;

const DAYS: usize = 30;
const MOUNTED: usize = 0;
const NEAR: usize = 1;

#[component]
pub fn Demo() -> Html {
    let keep = use_state(bool::default);
    let (flags, update) = (use_mut_ref(|| [[false; 2]; DAYS]), use_force_update());
    let note = |day: usize, flag: usize| {
        let (flags, update) = (flags.clone(), update.clone());
        Callback::from(move |on: bool| {
            flags.borrow_mut()[day][flag] = on;
            update.force_update();
        })
    };
    let mounted = |day, on: bool| note(day, MOUNTED).reform(move |()| on);
    let toggle = keep.clone();
    let onchange = move |_| toggle.set(!*toggle);

    html! {
        <div class="only-while-visible">
            <style>{ CSS }</style>
            <div class="strip" aria-hidden="true">
                for (day, [on, near]) in flags.borrow().iter().enumerate() {
                    <i key={day} class={on.then_some("on")} data-near={near.then_some("")} />
                }
            </div>
            <div class="panel" tabindex="0" role="region" aria-label="Travel diary">
                for day in 0..DAYS {
                    //> key
                    <LazyMount key={day} class="day" margin="100px"
                        mode={if *keep { MountMode::Once } else { MountMode::WhileVisible }}
                        on_mount={mounted(day, true)} on_unmount={mounted(day, false)}
                        on_visibility={note(day, NEAR)}>
                        <LazyImg src={format!("pictures/landscape/{day}-400.jpg")} alt=""
                            width={120} height={100} fit={Fit::Cover} />
                        <label>{ format!("Day {}", day + 1) }<input placeholder="A note" /></label>
                    </LazyMount>
                    //> end
                }
            </div>
            <label><input type="checkbox" checked={*keep} {onchange} />{ " Keep mounted" }</label>
        </div>
    }
}

const CSS: &str = "
.only-while-visible .strip { display: flex; gap: 3px; align-items: end; height: 22px; }
.only-while-visible i { flex: 1; height: 14px; background: var(--border, #ddd); }
.only-while-visible .on { background: var(--accent, teal); }
.only-while-visible [data-near] { height: 22px; }
.only-while-visible .panel { height: 340px; margin: 12px 0; overflow: auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.only-while-visible .day { display: flex; align-items: center; height: 100px; margin: 12px;
    overflow: hidden; border-radius: 6px; background: var(--surface, white); }
.only-while-visible .day label { flex: 1; padding: 12px; }
.only-while-visible .day input { display: block; width: 100%; }
";
