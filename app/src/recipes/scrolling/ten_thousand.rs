//! # 10,000 images
//!
//! Split a long list into blocks. A `LazyMount` creates a block only when it is near. A `LazyGroup`
//! keeps it in the DOM, but leaves its images and hooks unwatched until then.
//!
//! Jump anywhere. Then put them all in the DOM, a block at a time, and jump again.
//> words: performance, virtual list, windowing, large, rows, table
//> replaces: grouped-rows

use gloo_timers::callback::Timeout;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

const BLOCKS: usize = 100;
const PER_BLOCK: usize = 100;

#[component]
pub fn Demo() -> Html {
    let (panel, all) = (use_node_ref(), use_state(bool::default));
    // One block is added or taken away in each task, so that the page keeps responding.
    let built = use_state(usize::default);
    let set_built = built.setter();
    let next = match *all {
        true => BLOCKS.min(*built + 1),
        false => built.saturating_sub(1),
    };
    use_effect_with(next, |&next| {
        let timer = Timeout::new(0, move || set_built.set(next));
        || drop(timer)
    });

    let percent = use_state(usize::default);
    let (scroller, set_percent, toggle) = (panel.clone(), percent.setter(), all.clone());
    let onchange = move |_| toggle.set(!*toggle);
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_percent.set(input.value_as_number() as usize);
        if let Some(panel) = scroller.cast::<Element>() {
            panel.set_scroll_top(panel.scroll_height() * input.value_as_number() as i32 / 100);
        }
    };

    html! {
        <div class="ten-thousand">
            <style>{ CSS }</style>
            <div class="panel" ref={panel} tabindex="0" role="region" aria-label="Landscapes">
                //> key
                for block in 0..BLOCKS {
                    <div key={block} class="slot">
                        if block < *built {
                            <LazyGroup class="block"><Block {block} /></LazyGroup>
                        } else {
                            <LazyMount class="block" margin="300px"><Block {block} /></LazyMount>
                        }
                    </div>
                }
                //> end
            </div>
            <fieldset>
                <label>
                    { "Jump" }<input type="range" value={percent.to_string()} {oninput} />
                </label>
                <label>
                    <input type="checkbox" checked={*all} {onchange} />{ "All in the DOM" }
                </label>
                <progress value={built.to_string()} max="100" aria-label="Blocks in the DOM" />
            </fieldset>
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
.ten-thousand .panel { height: 380px; margin-bottom: 12px; overflow: auto; }
/* A slot has its full height while it is empty, so the scrollbar is true from the start. */
.ten-thousand .slot { display: grid; aspect-ratio: 5 / 20; contain: size layout; }
.ten-thousand .block { display: grid; grid-template: repeat(20, 1fr) / repeat(5, 1fr); }
.ten-thousand img { width: calc(100% - 4px); height: auto;
    border-radius: 6px; background: var(--sunken, #eee); }
";
