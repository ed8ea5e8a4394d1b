//! # Playground
//!
//! See how the root, the margin and the threshold decide what is in view, and what a report
//! measures: the ratio, the edges that are crossed and three rectangles.
//!
//! Drag the target across the dashed margin, or use the sliders. This root does not clip.
//> words: rootMargin, IntersectionObserver, intersectionRatio, percent, bounds, precision
//> replaces: measurements, ratio-and-edges
//> monitor: off

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;
use yew_lazy::{Entry, Rect};

/// The name, least value and greatest value of each slider.
const SLIDERS: [(&str, i32, i32); 6] = [
    ("Across", -100, 100),
    ("Down", -130, 130),
    ("Root", 100, 220),
    ("Margin", -40, 50),
    ("Threshold", 0, 100),
    ("Precision", 1, 3),
];
const PRECISIONS: [Precision; 3] = [Precision::Low, Precision::Medium, Precision::High];

#[component]
pub fn Demo() -> Html {
    let values = use_state(|| [0, 90, 140, 40, 50, 3]);
    let [x, y, height, margin, threshold, precision] = *values;
    let (active, edge_contact) = (use_state(|| true), use_state(|| true));
    let (root, in_view) = (use_node_ref(), use_state(bool::default));

    //> key
    let margins = Margin::px(0).vertical(margin);
    // Reports come only at thresholds. A higher precision has more of them, and renders more.
    let options = InViewOptions::new().root(&root).margin(margins.clone());
    let options = options.threshold(PRECISIONS[precision as usize - 1]);
    let meter = use_in_view_with_options(options.active(*active));
    //> end
    let edges = meter.edges();
    let flags = [
        (meter.fully_in_view(), ", fully"),
        (edges.above, ", out above"),
        (edges.below, ", out below"),
        (edges.left, ", out left"),
        (edges.right, ", out right"),
    ];
    let mut share = format!("{}% inside", (meter.ratio() * 100.0).round() as i32);
    share.extend(flags.iter().filter(|flag| flag.0).map(|flag| flag.1));

    let (grip, place, set_in_view) = (use_mut_ref(|| (0, 0)), values.setter(), in_view.setter());
    let drag = Callback::from(move |event: PointerEvent| {
        let grabbed: Element = event.target_unchecked_into();
        if event.type_() == "pointerdown" {
            grip.replace((event.client_x() - x, event.client_y() - y));
            let _ = grabbed.set_pointer_capture(event.pointer_id());
        } else if grabbed.has_pointer_capture(event.pointer_id()) {
            let x = (event.client_x() - grip.borrow().0).clamp(-100, 100);
            let y = (event.client_y() - grip.borrow().1).clamp(-130, 130);
            place.set([x, y, height, margin, threshold, precision]);
        }
    });
    let sliders = SLIDERS.iter().enumerate().map(|(n, &(name, min, max))| {
        let (value, values) = (values[n].to_string(), values.clone());
        let oninput = move |event: InputEvent| {
            let (input, mut next) = (event.target_unchecked_into::<HtmlInputElement>(), *values);
            next[n] = input.value_as_number() as i32;
            values.set(next);
        };
        html! {
            <label key={n}>
                { format!("{name}: {value}") }
                <input type="range" {name} min={min.to_string()} max={max.to_string()}
                    {value} {oninput} />
            </label>
        }
    });
    let switch = |name: &'static str, state: &UseStateHandle<bool>| {
        let (checked, state) = (**state, state.setter());
        let onchange = move |_| state.set(!checked);
        html! { <label><input type="checkbox" {name} {checked} {onchange} />{ name }</label> }
    };
    let style = format!("--x: {x}px; --y: {y}px; height: {height}px; --margin: {margin}px");

    html! {
        <div class="playground">
            <style>{ CSS }</style>
            <output>{ if *in_view { "In view: " } else { "Out of view: " } }{ share }</output>
            <div class="stage" onpointerdown={&drag} onpointermove={&drag}>
                <div class="root" ref={&root} {style}>
                    { "root" }
                    //> key
                    <VisibilityObserver class="target" node_ref={meter.node_ref()}
                        root={&root} margin={margins} threshold={f64::from(threshold) / 100.0}
                        active={*active} edge_contact={*edge_contact}
                        on_report={move |seen: Visibility| set_in_view.set(seen.in_view())}>
                        { "Drag me" }
                    </VisibilityObserver>
                    //> end
                </div>
            </div>
            <fieldset>
                { for sliders }
                { switch("Active", &active) }
                { switch("Touching counts", &edge_contact) }
            </fieldset>
            <pre>{ meter.entry().as_ref().map(measurements).unwrap_or_default() }</pre>
        </div>
    }
}

fn measurements(entry: &Entry) -> String {
    let line = |name: &str, rect: Rect| {
        let [top, bottom, height] =
            [rect.y, rect.bottom(), rect.height].map(|px| px.round() as i32);
        format!("\n{name} {height}px high, {top} to {bottom}")
    };
    format!("The last report, at {} ms", entry.time() as u32)
        + &line("Root:   ", entry.root_bounds().unwrap_or_default())
        + &line("Target: ", entry.bounds())
        + &line("Overlap:", entry.intersection())
}

const CSS: &str = "
.playground { display: flex; flex-wrap: wrap; gap: 12px; }
.playground output, .playground pre { width: 100%; margin: 0; font-size: .875rem; }
.playground .stage { display: grid; flex: 2 300px; place-items: center; height: 340px;
    user-select: none; background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.playground .root { position: relative; width: 180px; text-indent: 8px;
    background: var(--surface, white); outline: 2px solid var(--text, black); }
.playground .root::before { content: ''; position: absolute; inset: calc(-1 * var(--margin)) 0;
    outline: 2px dashed var(--accent, teal); }
.playground .target { position: absolute; top: calc(50% - 40px + var(--y)); width: 96px;
    left: calc(50% - 48px + var(--x)); line-height: 80px; text-align: center; text-indent: 0;
    cursor: grab; touch-action: none;
    color: var(--on-accent, white); background: var(--muted, #555); }
.playground [data-visibility=in] { background: var(--accent, teal); }
.playground fieldset { flex: 1 270px; margin: 0; }
.playground label:has([type=range]) { width: 100%; justify-content: space-between; }
";
