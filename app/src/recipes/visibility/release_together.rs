//! # Release a group together
//!
//! Load a whole section at once when the reader reaches it, so that a row is complete before it is
//! swiped. A group can also hold back backgrounds that a stylesheet sets, which are otherwise
//! fetched at once.
//!
//! Scroll down to the album and watch the count. Then compare, with the option off.

use yew::prelude::*;
use yew_lazy::prelude::*;

const PICTURES: usize = 24;

#[component]
fn Count() -> Html {
    let progress = use_lazy_progress();
    html! { <output>{ progress.loaded }{ " of " }{ PICTURES }{ " loaded" }</output> }
}

#[component]
pub fn Demo() -> Html {
    let together = use_state(|| true);
    let toggle = together.clone();
    html! {
        <div class="release-together">
            <style>{ CSS }</style>
            <LazyProvider margin={0}>
                <fieldset>
                    <legend>{ "Album" }</legend>
                    <label>
                        <input type="checkbox" checked={*together} onchange={move |_| toggle.set(!*toggle)} />
                        { "Together" }
                    </label>
                    <Count />
                </fieldset>
                <div class="panel" tabindex="0" role="region" aria-label="A page with an album">
                    <p>{ "Scroll down to the album ↓" }</p>
                    <div>
                        <LazyGroup key={together.to_string()} tag="section" margin={0}
                            together={*together} hold_backgrounds=true>
                            <div class="banner" />
                            <div class="row" tabindex="0" role="region" aria-label="The album">
                                for number in 0..PICTURES {
                                    <LazyImg key={number} src={format!("pictures/landscape/{number}-400.jpg")}
                                        alt={format!("Landscape {}", number + 1)} width={210} height={140} />
                                }
                            </div>
                        </LazyGroup>
                    </div>
                </div>
            </LazyProvider>
        </div>
    }
}

const CSS: &str = "
.release-together .banner { height: 130px; border-radius: var(--radius, 8px);
    background: url(pictures/landscape/30-800.jpg) center / cover var(--border, #ddd); }
.release-together .panel { height: 330px; margin-top: 16px; overflow: auto;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.release-together p { display: grid; place-items: center; height: 380px; margin: 0; color: var(--muted, #555); }
.release-together section { padding: 12px; }
.release-together .row { display: flex; gap: 8px; margin-top: 8px; overflow: auto; }
.release-together img { flex: none; border-radius: var(--radius, 8px); }
";
