//! The Yew pages of the benchmark: a list of one kind of item.

mod items;
mod photos;

use wasm_bindgen::prelude::*;
use yew::prelude::*;
use yew_lazy::LazyGroup;

const GROUP: u32 = 100;

#[derive(PartialEq, Properties)]
struct Props {
    items: Html,
}

#[component]
fn App(props: &Props) -> Html {
    props.items.clone()
}

/// Fills `root` with `count` items of the named kind, in groups of 100 if `grouped`.
#[wasm_bindgen]
pub fn mount(root: JsValue, kind: &str, count: u32, grouped: bool) -> Result<(), JsError> {
    let item = items::by_name(kind).or_else(|| photos::by_name(kind));
    let item = item.ok_or_else(|| JsError::new("unknown kind of item"))?;
    let group = |first: u32| {
        let items: Html = (first..count.min(first + GROUP)).map(item).collect();
        html! { <LazyGroup>{ items }</LazyGroup> }
    };
    let items = if grouped {
        (0..count).step_by(GROUP as usize).map(group).collect()
    } else {
        (0..count).map(item).collect()
    };
    yew::Renderer::<App>::with_root_and_props(root.unchecked_into(), Props { items }).render();
    Ok(())
}

fn main() {}
