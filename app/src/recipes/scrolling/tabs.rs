//! # Tabs
//!
//! Pictures in a hidden panel wait until their tab is chosen. `Trigger::Eager` loads them while
//! they are still hidden, which lets a tab get ready as soon as the pointer is over it.
//!
//! Switch tabs by click or arrow key, with and without loading on hover.

use web_sys::HtmlElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const TABS: [&str; 4] = ["Lakes", "Peaks", "Dunes", "Forests"];

#[component]
pub fn Demo() -> Html {
    let selected = use_state(|| 0);
    let hovered = use_state(|| None);
    let on_hover = use_state(|| false);
    let buttons = use_memo((), |_| TABS.map(|_| NodeRef::default()));

    let (set_selected, set_hovered, to_focus) =
        (selected.setter(), hovered.setter(), buttons.clone());
    let hover = Callback::from(move |tab| set_hovered.set(tab));
    let select = Callback::from(move |tab: usize| {
        set_selected.set(tab);
        if let Some(button) = to_focus[tab].cast::<HtmlElement>() {
            let _ = button.focus();
        }
    });
    let (current, go_to) = (*selected, select.clone());
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" => go_to.emit((current + TABS.len() - 1) % TABS.len()),
        "ArrowRight" => go_to.emit((current + 1) % TABS.len()),
        _ => {}
    };
    let onchange = {
        let on_hover = on_hover.clone();
        move |_| on_hover.set(!*on_hover)
    };
    let trigger = |tab| {
        if *on_hover && *hovered == Some(tab) {
            Trigger::Eager
        } else {
            Trigger::Near
        }
    };

    html! {
        <div class="tabs">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Hidden panels" }</legend>
                <label><input type="checkbox" checked={*on_hover} {onchange} />{ "Load on hover" }</label>
            </fieldset>
            <div role="tablist" aria-label="Scenery" {onkeydown}>
                for (tab, title) in TABS.into_iter().enumerate() {
                    <button key={tab} ref={&buttons[tab]} role="tab" id={format!("tab-{tab}")}
                        aria-controls={format!("panel-{tab}")}
                        aria-selected={(tab == current).to_string()} tabindex={if tab == current { "0" } else { "-1" }}
                        onclick={select.reform(move |_| tab)}
                        onpointerenter={hover.reform(move |_| Some(tab))} onpointerleave={hover.reform(|_| None)}>
                        { title }
                    </button>
                }
            </div>
            for (tab, title) in TABS.into_iter().enumerate() {
                <div key={tab} role="tabpanel" id={format!("panel-{tab}")} aria-labelledby={format!("tab-{tab}")}
                    tabindex="0" hidden={tab != current}>
                    for n in 0..6 {
                        <LazyImg key={n} src={format!("pictures/landscape/{}-400.jpg", n * 5 + tab)}
                            alt={format!("{title}, view {}", n + 1)} width={400} height={267} trigger={trigger(tab)} />
                    }
                </div>
            }
        </div>
    }
}

const CSS: &str = "
.tabs [role=tablist] { display: flex; gap: 4px; margin-bottom: 12px; }
.tabs [role=tab] { flex: 0 1 7em; padding-inline: 4px; }
.tabs [role=tabpanel]:not([hidden]) { display: grid; grid-template-columns: repeat(auto-fill, minmax(max(130px, 30%), 1fr)); gap: 8px; }
.tabs img { width: 100%; height: auto; border-radius: 6px; background: var(--sunken, #eee); }
";
