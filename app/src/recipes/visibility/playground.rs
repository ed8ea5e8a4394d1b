//! # Playground
//!
//! See how the root, the margin and the threshold decide what is in view. The margin moves the
//! root's edges, and the target is in view once those edges pass its threshold line.
//!
//! Move the target, then change the rest. This root does not clip, so you can see what lies outside.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

fn slider(
    name: &'static str,
    unit: &str,
    (min, max): (i32, i32),
    value: &UseStateHandle<i32>,
) -> Html {
    let setter = value.setter();
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        setter.set(input.value_as_number() as i32);
    };
    html! {
        <label>
            <span>{ name }</span>
            <output>{ **value }{ unit }</output>
            <input type="range" {name} aria-label={name} min={min.to_string()} max={max.to_string()}
                value={value.to_string()} {oninput} />
        </label>
    }
}

#[component]
pub fn Demo() -> Html {
    let position = use_state(|| 90);
    let height = use_state(|| 140);
    let margin = use_state(|| 40);
    let threshold = use_state(|| 50);

    let root = use_node_ref();
    let options = InViewOptions::new()
        .root(&root)
        .margin(Margin::px(0).vertical(*margin));
    let view = use_in_view_with_options(options.clone().threshold(f64::from(*threshold) / 100.0));
    // A second hook on the same element follows the ratio closely, for the read-out.
    let meter =
        use_in_view_with_options(options.threshold(Precision::High).node_ref(view.node_ref()));

    let variables = format!(
        "--position: {}px; --height: {}px; --margin: {}px; --threshold: {}%",
        *position, *height, *margin, *threshold
    );
    html! {
        <div class="playground" style={variables}>
            <style>{ CSS }</style>
            <div class="controls">
                { slider("Target", "px", (-170, 170), &position) }
                { slider("Root", "px", (100, 220), &height) }
                { slider("Margin", "px", (-40, 80), &margin) }
                { slider("Threshold", "%", (0, 100), &threshold) }
                <p class={classes!("verdict", view.in_view().then_some("on"))} role="status">
                    <b>{ if view.in_view() { "In view" } else { "Out of view" } }</b>
                    { (meter.ratio() * 100.0).round() as u32 }{ "% inside" }
                </p>
            </div>
            <div class="stage">
                <div class="root" ref={root}>
                    <div class="margin"><span>{ "margin" }</span></div>
                    <span>{ "root" }</span>
                    <div ref={view.node_ref()} class={classes!(
                        "target", view.in_view().then_some("on"), (*position < 0).then_some("above"),
                    )}>
                        <div class="needed"><span>{ "threshold" }</span></div>
                    </div>
                </div>
            </div>
        </div>
    }
}

const CSS: &str = "
.playground { display: flex; flex-wrap: wrap; gap: 24px; }
.playground .controls { display: grid; flex: 1 1 220px; gap: 16px; align-content: start; }
.playground label { display: grid; grid-template-columns: 1fr auto; gap: 4px; }
.playground input[type=range] { grid-column: 1 / -1; width: 100%; margin: 0; }
.playground .verdict { margin: 0; padding: 12px 16px; color: var(--muted, #555);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.playground .verdict b { display: block; font-size: 1.25rem; color: var(--text, black); }
.playground .verdict.on { background: var(--accent-soft, #dff3f0); }
.playground .verdict.on b { color: var(--accent, teal); }
.playground .stage { display: grid; flex: 2 1 260px; place-items: center; height: 440px;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px);
    font: .8rem var(--mono, monospace); }
.playground .root { position: relative; width: 86%; height: var(--height);
    background: var(--surface, white); outline: 2px solid var(--text, black); }
.playground .stage span { position: absolute; top: 4px; left: 8px; }
.playground .margin { position: absolute; inset: calc(-1 * var(--margin)) 0;
    outline: 2px dashed var(--accent, teal);
    background: color-mix(in srgb, var(--accent, teal) 6%, transparent); }
.playground .margin span { left: auto; right: 8px; color: var(--text, black); }
.playground .target { position: absolute; top: calc(50% - 40px + var(--position)); left: 32%;
    width: 36%; height: 80px; --ink: var(--muted, gray); outline: 2px solid var(--ink);
    outline-offset: -2px; border-radius: 4px; background: color-mix(in srgb, var(--ink) 14%, transparent); }
.playground .target.on { --ink: var(--accent, teal); }
.playground .needed { position: absolute; inset: 0 0 auto; height: var(--threshold);
    box-shadow: 0 2px var(--warn, darkorange); background: color-mix(in srgb, var(--ink) 45%, transparent); }
.playground .needed span { top: 100%; left: calc(100% + 6px); translate: 0 -50%;
    padding: 0 3px; border-radius: 3px; background: var(--sunken, #f2f2f2); }
.playground .above .needed { inset: auto 0 0; box-shadow: 0 -2px var(--warn, darkorange); }
.playground .above .needed span { top: 0; }
";
