//! # Keys and resets
//!
//! An item that remounts, or appears in two lists, should still count once. Give it an
//! `exposure_key`, and reset when a new page view begins.
//!
//! Switch lists with and without keys: two of the prints are in both.

use yew::prelude::*;
use yew_lazy::prelude::*;

const PRINTS: [&str; 4] = ["Lake", "Peaks", "Dunes", "Forest"];
const LISTS: [(&str, [usize; 3]); 2] = [("New", [0, 1, 2]), ("Popular", [2, 3, 0])];

#[component]
pub fn Demo() -> Html {
    // The provider bounds the scope that `reset` reaches. `reset_all` reaches the whole page.
    html! { <LazyProvider exposure={ExposureOptions::new().threshold(0.5)}><Shop /></LazyProvider> }
}

#[component]
fn Shop() -> Html {
    let exposures = use_exposure_scope();
    let list = use_state(|| 0);
    let keyed = use_state(|| true);
    let counts = use_reducer(Counts::default);

    // Keys outlive components, so leaving this demo ends its page view.
    use_effect_with(exposures.clone(), |exposures| {
        let exposures = exposures.clone();
        move || exposures.reset()
    });

    let prints = LISTS[*list].1.map(|print| {
        let count = counts.dispatcher();
        html! {
            <Exposure
                key={format!("{}-{print}", *list)}
                tag="li"
                exposure_key={keyed.then_some(AttrValue::from(PRINTS[print]))}
                on_expose={move |_| count.dispatch(print)}
            >
                <LazyImg src={format!("pictures/landscape/{print}-400.jpg")} alt="" width={300} height={200} />
                { PRINTS[print] }
            </Exposure>
        }
    });
    let lists = LISTS.iter().enumerate().map(|(index, (name, _))| {
        let pressed = (*list == index).to_string();
        let list = list.clone();
        html! { <button key={*name} aria-pressed={pressed} onclick={move |_| list.set(index)}>{ *name }</button> }
    });
    let rows = PRINTS.iter().zip(counts.0).map(|(&name, count)| {
        let exposures = exposures.clone();
        let reset = move |_| exposures.reset_key(name);
        html! {
            <tr key={name}>
                <th scope="row">{ name }</th>
                <td class="count">{ count }</td>
                <td><button disabled={!*keyed} aria-label={format!("Reset {name}")} onclick={reset}>{ "Reset" }</button></td>
            </tr>
        }
    });
    let toggle = {
        let keyed = keyed.clone();
        move |_| keyed.set(!*keyed)
    };
    let reset = {
        let exposures = exposures.clone();
        move |_| exposures.reset()
    };

    html! {
        <div class="keys-and-resets">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "List" }</legend>
                { for lists }
                <label><input type="checkbox" checked={*keyed} onchange={toggle} />{ "Use keys" }</label>
                <button class="reset" onclick={reset}>{ "New page view" }</button>
            </fieldset>
            <ul>{ for prints }</ul>
            <table>
                <thead><tr><th>{ "Print" }</th><th>{ "Exposures" }</th><th>{ "Key" }</th></tr></thead>
                <tbody>{ for rows }</tbody>
            </table>
        </div>
    }
}

#[derive(Default)]
struct Counts([u32; 4]);

impl Reducible for Counts {
    type Action = usize;

    fn reduce(self: std::rc::Rc<Self>, print: usize) -> std::rc::Rc<Self> {
        let mut counts = self.0;
        counts[print] += 1;
        Self(counts).into()
    }
}

const CSS: &str = "
.keys-and-resets ul { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 12px;
    margin: 16px 0; padding: 0; list-style: none; font-weight: 600; }
.keys-and-resets img { display: block; width: 100%; height: auto; margin-bottom: 4px;
    border-radius: var(--radius, 8px); }
.keys-and-resets table { width: 100%; }
.keys-and-resets tr > :last-child { text-align: right; }
";
