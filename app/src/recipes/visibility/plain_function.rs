//! # Without a component
//!
//! Watch elements that Yew does not own, such as rendered Markdown. `observe_selector` and
//! `observe_element` take the same options as the hooks, and watch until their guard is dropped.
//!
//! Scroll the text to highlight its phrases. Untick the box to drop the guard.

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const ARTICLE: &str = "
<p>A heron hunts by <mark>standing still</mark>.</p>
<p>It picks shallow water, and <mark>waits for the fish</mark> to forget it.</p>
<p>The neck folds like a spring, and <mark>strikes in an instant</mark>.</p>
<p>In flight it tucks its head back and <mark>trails its legs</mark>.</p>
<p>At dusk it goes home to <mark>a nest in the treetops</mark>.</p>
";

fn highlight(seen: Visibility) {
    if let Some(phrase) = seen.element() {
        phrase.set_class_name(if seen.in_view() { "lit" } else { "" });
    }
}

#[component]
pub fn Demo() -> Html {
    let watching = use_state(|| true);
    use_effect_with(*watching, |&watching| {
        let options = InViewOptions::new().threshold(1.0).on_report(highlight);
        let guard = watching.then(|| observe_selector(".plain-function mark", options));
        move || drop(guard)
    });
    let (article, finished) = (use_node_ref(), use_state(|| false));
    let set_finished = finished.setter();
    use_effect_with(article.clone(), |article| {
        let options = InViewOptions::new()
            .once(true)
            .on_enter(move |_| set_finished.set(true));
        let last = article
            .cast::<Element>()
            .and_then(|article| article.last_element_child());
        let guard = last.map(|last| observe_element(&last, options));
        move || drop(guard)
    });
    let toggle = watching.clone();
    html! {
        <div class="plain-function">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Guard" }</legend>
                <label>
                    <input type="checkbox" checked={*watching} onchange={move |_| toggle.set(!*toggle)} />
                    { "Watch the phrases" }
                </label>
                <output>{ if *finished { "Read to the end" } else { "Not finished" } }</output>
            </fieldset>
            <div class="panel" ref={article} tabindex="0" role="region" aria-label="An article">
                { Html::from_html_unchecked(ARTICLE.into()) }
            </div>
        </div>
    }
}

const CSS: &str = "
.plain-function .panel { height: 300px; margin-top: 16px; overflow: auto; padding: 0 32px;
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.plain-function p { margin: 84px 0; font-size: 1.5rem; }
.plain-function mark { color: inherit;
    background: linear-gradient(var(--accent, teal) 0 0) bottom left / 0 4px no-repeat; }
.plain-function mark.lit { color: var(--accent, teal); background-size: 100% 4px; }
@media (prefers-reduced-motion: no-preference) {
    .plain-function mark.lit { transition: background-size .7s ease-out; }
}
";
