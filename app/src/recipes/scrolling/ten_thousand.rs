//! # 10,000 pictures
//!
//! A browser tests every watched element on every frame, so split a long list into blocks. A
//! `LazyGroup` leaves its pictures unwatched while it is far away. A `LazyMount` does not even
//! create them.
//!
//! Jump anywhere. Then put all 10,000 in the DOM and jump again.

use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

const BLOCKS: usize = 100;
const PER_BLOCK: usize = 100;

#[component]
pub fn Demo() -> Html {
    let panel = use_node_ref();
    let all_in_dom = use_state(|| false);
    let onchange = {
        let all_in_dom = all_in_dom.clone();
        move |_| all_in_dom.set(!*all_in_dom)
    };
    let oninput = {
        let panel = panel.clone();
        move |event: InputEvent| {
            let percent = event
                .target_unchecked_into::<HtmlInputElement>()
                .value_as_number() as i32;
            if let Some(panel) = panel.cast::<Element>() {
                panel.set_scroll_top(panel.scroll_height() * percent / 100);
            }
        }
    };

    html! {
        <div class="ten-thousand">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "List" }</legend>
                <label class="jump">{ "Jump" }<input type="range" value="0" {oninput} /></label>
                <label><input type="checkbox" checked={*all_in_dom} {onchange} />{ "All in the DOM" }</label>
            </fieldset>
            <div class="panel" ref={panel} tabindex="0" role="region" aria-label="10,000 landscapes">
                for block in 0..BLOCKS {
                    <div key={block} class="slot">
                        if *all_in_dom {
                            <LazyGroup class="block"><Block {block} /></LazyGroup>
                        } else {
                            <LazyMount class="block" margin="300px"><Block {block} /></LazyMount>
                        }
                    </div>
                }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct BlockProps {
    block: usize,
}

#[component]
fn Block(&BlockProps { block }: &BlockProps) -> Html {
    html! {
        for n in block * PER_BLOCK..(block + 1) * PER_BLOCK {
            <LazyImg key={n} src={format!("pictures/square/{}-200.jpg?n={n}", n % 12)}
                alt={format!("Landscape {}", n + 1)} width={200} height={200} />
        }
    }
}

const CSS: &str = "
.ten-thousand .jump, .ten-thousand .jump input { flex: auto; }
.ten-thousand .panel { height: 480px; overflow-y: auto; border-radius: 6px; }
/* A slot has its full height while it is empty, so the scrollbar is true from the start. */
.ten-thousand .slot { display: grid; aspect-ratio: 5 / 20; contain: size layout; }
.ten-thousand .block { display: grid; grid-template: repeat(20, 1fr) / repeat(5, 1fr); }
.ten-thousand img { width: calc(100% - 4px); height: auto; border-radius: 4px; background: var(--sunken, #eee); }
";
