//! # Measurements
//!
//! Each report carries an `Entry` with three rectangles and a time. List the thresholds at which you
//! want one, and give `VisibilityObserver` a `render` function to draw from the latest.
//!
//! The card starts by touching the panel's lower edge. Let that not count, then scroll it in.

use yew::prelude::*;
use yew_lazy::prelude::*;
use yew_lazy::{Entry, Rect};

fn card(seen: Visibility) -> Html {
    html! { <>{ (seen.ratio() * 100.0).round() as u32 }{ "% at the last report" }</> }
}

fn row(name: &'static str, rect: Rect) -> Html {
    html! {
        <tr>
            <th scope="row">{ name }</th>
            for (column, pixels) in [("top", rect.y), ("bottom", rect.bottom()), ("height", rect.height)] {
                <td key={column}>{ pixels.round() as i32 }</td>
            }
        </tr>
    }
}

fn rectangles(entry: &Entry) -> Html {
    html! {
        <table>
            <caption>{ "In pixels, " }{ entry.time() as u32 }{ " ms after the page opened" }</caption>
            <thead><tr><th>{ "Rectangle" }</th><th>{ "Top" }</th><th>{ "Bottom" }</th><th>{ "Height" }</th></tr></thead>
            <tbody>
                { row("Root", entry.root_bounds().unwrap_or_default()) }
                { row("Card", entry.bounds()) }
                { row("Overlap", entry.intersection()) }
            </tbody>
        </table>
    }
}

#[component]
pub fn Demo() -> Html {
    let (active, edge_contact) = (use_state(|| true), use_state(|| true));
    let panel = use_node_ref();
    let latest = use_state(|| None::<Visibility>);
    let set_latest = latest.setter();

    let switch = |name: &'static str, state: &UseStateHandle<bool>| {
        let (checked, set) = (**state, state.setter());
        html! { <label><input type="checkbox" {name} {checked} onchange={move |_| set.set(!checked)} />{ name }</label> }
    };
    let in_view = latest.as_ref().is_some_and(Visibility::in_view);
    html! {
        <div class="measurements">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Options" }</legend>
                { switch("Active", &active) }
                { switch("Touching counts", &edge_contact) }
                <output>{ if in_view { "In view" } else { "Out of view" } }</output>
            </fieldset>
            <div class="sides">
                <div class="panel" ref={&panel} tabindex="0" role="region" aria-label="A card below the edge">
                    <p>{ "Scroll down ↓" }</p>
                    <VisibilityObserver class="card" root={&panel} threshold={[0.0, 0.25, 0.5, 0.75, 1.0]}
                        active={*active} edge_contact={*edge_contact} render={card}
                        on_report={move |seen| set_latest.set(Some(seen))} />
                    <p>{ "↑ Scroll back up" }</p>
                </div>
                { latest.as_ref().and_then(Visibility::entry).map(rectangles) }
            </div>
        </div>
    }
}

const CSS: &str = "
.measurements .sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(260px, 1fr)); gap: 16px 24px; align-items: center; }
.measurements .panel { height: 240px; overflow: auto; background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.measurements p { display: grid; place-items: center; height: 240px; margin: 0; color: var(--muted, #555); }
.measurements .card { box-sizing: border-box; height: 160px; margin: 0 24px; padding: 10px; text-align: center; font-weight: 600;
    color: var(--on-accent, white); background: var(--accent, teal); border-radius: var(--radius, 8px); }
.measurements caption { caption-side: bottom; padding-top: 8px; color: var(--muted, #555); font-size: .875rem; font-weight: 400; }
.measurements tr > :not(:first-child) { text-align: right; font-variant-numeric: tabular-nums; }
";
