//! # Provider defaults
//!
//! Say it once: a `LazyProvider` takes the same props as a picture, as defaults for its subtree.
//! A nested provider overrides only what it names, and a picture's own props override both.
//!
//! Change the outer colour and see who follows. Then let the pictures load: all inherit the trigger.

use std::time::Duration;

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let color = use_state(|| "#6fb7a0".to_owned());
    let load = use_state(|| false);
    let set_color = color.setter();
    let oninput = move |event: InputEvent| {
        set_color.set(event.target_unchecked_into::<HtmlInputElement>().value())
    };
    let onchange = {
        let load = load.clone();
        move |_| load.set(!*load)
    };

    html! {
        <div class="provider">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Outer provider" }</legend>
                <label>{ "Placeholder" }<input type="color" value={(*color).clone()} {oninput} /></label>
                <label><input type="checkbox" checked={*load} {onchange} />{ "Let pictures load" }</label>
            </fieldset>
            <LazyProvider placeholder={Placeholder::color((*color).clone())} reveal={Reveal::Fade(Duration::from_millis(600))}
                trigger={if *load { Trigger::Near } else { Trigger::Never }}>
                <div class="scope">
                    <h3>{ "Outer provider" }</h3>
                    <LazyImg src="pictures/landscape/4-400.jpg" alt="Islands" ratio={1.5} />
                    <LazyImg src="pictures/landscape/28-400.jpg" alt="Forested hills" ratio={1.5} />
                    <LazyImg src="pictures/landscape/16-400.jpg" alt="Snowy peaks" ratio={1.5} />
                    <LazyProvider placeholder={Placeholder::color("#a294ba")}>
                        <div class="scope">
                            <h3>{ "Inner provider; the last picture has its own colour" }</h3>
                            <LazyImg src="pictures/landscape/5-400.jpg" alt="A mountain lake" ratio={1.5} />
                            <LazyImg src="pictures/landscape/17-400.jpg" alt="Dunes at dawn" ratio={1.5} />
                            <LazyImg src="pictures/landscape/2-400.jpg" alt="Dunes at sunset" ratio={1.5}
                                placeholder={Placeholder::color("#ca8a60")} />
                        </div>
                    </LazyProvider>
                </div>
            </LazyProvider>
        </div>
    }
}

const CSS: &str = "
.provider .scope { display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px; padding: 10px;
  border: 1px dashed var(--border-strong, gray); border-radius: var(--radius, 10px); }
.provider .scope, .provider h3 { grid-column: 1 / -1; }
.provider h3 { margin: 0; font-size: .875rem; }
.provider img { border-radius: 6px; }
.provider [type=color] { padding: 2px 4px; }
";
