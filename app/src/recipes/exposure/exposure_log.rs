//! # Exposure with a live log
//!
//! `Exposure` reports which items were really seen, and for how long. An `exposure_key` counts an
//! item once wherever it appears, and a hidden one never counts.
//!
//! Scroll: Lakes is there twice and counts once. Show the advert, or begin a new page view.
//> words: analytics, tracking, impression, seen, deduplicate, reset, empty ad slot
//> replaces: hidden-slots, keys-and-resets
//> monitor: off

use yew::prelude::*;
use yew_lazy::prelude::*;

const NAMES: [&str; 5] = ["Lakes", "Advert", "Dunes", "Forests", "Islands"];

#[component]
pub fn Demo() -> Html {
    let (shown, repeat) = (use_state(bool::default), use_state(bool::default));
    let (log, update) = (use_mut_ref(Vec::<String>::new), use_force_update());
    let record = |what: &'static str| {
        let (log, update) = (log.clone(), update.clone());
        Callback::from(move |event: ExposureEvent| {
            let name = event.key.as_deref().unwrap_or("the end");
            log.borrow_mut().push(match what {
                "Left" => format!("Left {name} after {} ms", event.seen_for.as_millis() as u32),
                _ => format!("{what} {name}"),
            });
            update.force_update();
        })
    };
    //> key
    // The hook does the same for an element of your own.
    let end = use_exposure(record("Reached"));
    let exposures = use_exposure_scope();
    //> end
    // Keys outlive components, so leaving this demo ends its page view.
    let to_reset = exposures.clone();
    use_effect_with((), |()| move || to_reset.reset());

    let items = [0, 1, 2, 3, 4, 0].iter().enumerate().map(|(place, &n)| {
        let (name, exposures) = (NAMES[n], exposures.clone());
        let style = (name == "Advert" && !*shown).then_some("visibility: hidden");
        html! {
            //> key
            <Exposure key={place} tag="article" {style} exposure_key={name} threshold={0.5}
                repeat={*repeat} on_expose={record("Saw")} on_leave={record("Left")}>
                <LazyImg src={format!("pictures/landscape/{n}-400.jpg")} alt=""
                    width={120} height={80} />
                <b>{ name }</b>
                <button onclick={move |_| exposures.reset_key(name)}>{ "Reset" }</button>
            </Exposure>
            //> end
        }
    });
    let switch = |name: &'static str, state: &UseStateHandle<bool>| {
        let (checked, state) = (**state, state.setter());
        let onchange = move |_| state.set(!checked);
        html! { <label><input type="checkbox" {name} {checked} {onchange} />{ name }</label> }
    };
    let page = exposures.clone();

    html! {
        <div class="exposure-log">
            <style>{ CSS }</style>
            <div class="panel" tabindex="0" role="region" aria-label="Trips">
                { for items }
                <p ref={end.node_ref()}>{ "That is all of them." }</p>
            </div>
            <div class="log" role="log" aria-label="Events, newest first">
                for (n, line) in log.borrow().iter().enumerate().rev().take(12) {
                    <div key={n}>{ line }</div>
                }
            </div>
            <fieldset>
                { switch("Show the advert", &shown) }
                { switch("Count every entry", &repeat) }
                <button onclick={move |_| page.reset()}>{ "New page view" }</button>
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.exposure-log { display: flex; flex-wrap: wrap; gap: 12px 24px; }
.exposure-log .panel { flex: 2 300px; height: 264px; overflow: auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.exposure-log article { display: flex; gap: 12px; align-items: center; margin: 12px;
    overflow: hidden; border-radius: 6px; background: var(--surface, white); }
.exposure-log article[style*=hidden]::before { content: 'A hidden advert'; visibility: visible;
    flex: 1 0 100%; text-align: center; color: var(--muted, #555); }
.exposure-log article button { margin: 0 12px 0 auto; }
.exposure-log p { text-align: center; }
.exposure-log .log { flex: 1 240px; height: 264px; overflow: hidden;
    font: .8125rem / 22px var(--mono, monospace); }
.exposure-log fieldset { width: 100%; }
@media (max-width: 620px) { .exposure-log .log { height: 88px; } }
";
