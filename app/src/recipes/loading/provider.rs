//! # Provider defaults
//!
//! A `LazyProvider` takes the same props as an image, as defaults for its subtree. A nested
//! provider overrides what it names, and an image's own props override both.
//!
//! Change the outer colour and see who follows. Then let the images load: all inherit the trigger.
//> words: global, config, settings, context, theme, placeholder, color, fade

use std::time::Duration;

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let (color, load) = (use_state(|| "#6fb7a0".to_owned()), use_state(bool::default));
    let (set_color, toggle) = (color.setter(), load.clone());
    let oninput = move |event: InputEvent| {
        set_color.set(event.target_unchecked_into::<HtmlInputElement>().value());
    };
    let onchange = move |_| toggle.set(!*toggle);

    html! {
        <div class="provider">
            <style>{ CSS }</style>
            <fieldset>
                <label>{ "Colour" }<input type="color" value={(*color).clone()} {oninput} /></label>
                <label>
                    <input type="checkbox" checked={*load} {onchange} />{ "Let them load" }
                </label>
            </fieldset>
            //> key
            // A loaded image stays loaded, so a new key starts them over.
            <LazyProvider key={usize::from(*load)}
                placeholder={Placeholder::color((*color).clone())}
                reveal={Reveal::Fade(Duration::from_millis(600))}
                trigger={if *load { Trigger::Near } else { Trigger::Never }}>
                //> end
                <div class="scope">
                    <h3>{ "Outer provider" }</h3>
                    { for [4, 28, 16].map(|n| image(n, None)) }
                    //> key
                    <LazyProvider placeholder={Placeholder::color("#a294ba")}>
                        <div class="scope">
                            <h3>{ "Inner provider; the last image has its own colour" }</h3>
                            { image(5, None) }
                            { image(17, None) }
                            { image(2, Some(Placeholder::color("#ca8a60"))) }
                        </div>
                    </LazyProvider>
                    //> end
                </div>
            </LazyProvider>
        </div>
    }
}

fn image(n: usize, placeholder: Option<Placeholder>) -> Html {
    let src = format!("pictures/landscape/{n}-400.jpg");
    html! { <LazyImg {src} alt="A landscape" ratio={1.5} {placeholder} /> }
}

const CSS: &str = "
.provider .scope { display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px; padding: 10px;
    border: 1px dashed var(--border-strong, gray); border-radius: var(--radius, 8px); }
.provider .scope, .provider h3 { grid-column: 1 / -1; margin: 0; font-size: .875rem; }
.provider img { border-radius: 6px; }
.provider [type=color] { padding: 2px 4px; }
";
