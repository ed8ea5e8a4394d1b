//! # Tabs
//!
//! Images in a hidden panel wait until their tab is chosen. `Trigger::Eager` loads them while they
//! are hidden, so a tab can get ready as the pointer reaches it.
//!
//! Hover over a tab and watch the count rise before you click. The arrow keys switch tabs too.
//> words: hover, prefetch, preload, display none, accordion

use web_sys::HtmlElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const TABS: [&str; 4] = ["Lakes", "Peaks", "Dunes", "Forests"];

#[component]
pub fn Demo() -> Html {
    let (selected, hovered) = (use_state(usize::default), use_state(usize::default));
    let (current, ready) = (*selected, *hovered);
    let buttons = use_memo((), |_| TABS.map(|_| NodeRef::default()));

    let to_focus = buttons.clone();
    let hover = Callback::from(move |tab| hovered.set(tab));
    let select = Callback::from(move |tab: usize| {
        selected.set(tab);
        if let Some(button) = to_focus[tab].cast::<HtmlElement>() {
            let _ = button.focus();
        }
    });
    let onkeydown = select.reform(move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" => (current + TABS.len() - 1) % TABS.len(),
        "ArrowRight" => (current + 1) % TABS.len(),
        _ => current,
    });

    html! {
        <div class="tabs">
            <style>{ CSS }</style>
            <div role="tablist" aria-label="Scenery" {onkeydown}>
                for (tab, &title) in TABS.iter().enumerate() {
                    <button key={tab} ref={&buttons[tab]} role="tab" id={format!("tab-{tab}")}
                        aria-controls={title} aria-selected={(tab == current).to_string()}
                        tabindex={if tab == current { "0" } else { "-1" }}
                        onclick={select.reform(move |_| tab)}
                        onpointerenter={hover.reform(move |_| tab)}>{ title }</button>
                }
            </div>
            //> key
            for (tab, &title) in TABS.iter().enumerate() {
                <div key={tab} hidden={tab != current}
                    role="tabpanel" id={title} aria-label={title} tabindex="0">
                    for n in (0..6).map(|row| row * 5 + tab) {
                        <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")}
                            alt={title} width={400} height={267}
                            trigger={if tab == ready { Trigger::Eager } else { Trigger::Near }} />
                    }
                </div>
            }
            //> end
        </div>
    }
}

const CSS: &str = "
.tabs [role=tablist] { display: flex; gap: 4px; margin-bottom: 12px; }
.tabs [role=tab] { flex: 0 1 7em; padding-inline: 4px; }
.tabs [role=tabpanel]:not([hidden]) { display: grid; gap: 8px;
    grid-template-columns: repeat(auto-fill, minmax(max(130px, 30%), 1fr)); }
.tabs img { width: 100%; height: auto; border-radius: 6px; background: var(--sunken, #eee); }
";
