//! # Without a component
//!
//! Watch elements that Yew does not own, such as rendered Markdown. `observe_selector` and
//! `observe_element` take the hooks' options, and watch until their guard is dropped.
//!
//! Scroll the text to underline its phrases. Untick the box to drop the guards, and scroll again.
//> words: DOM, querySelector, raw HTML, highlight, read to the end
//> monitor: off

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const ARTICLE: &str = "
<p>A heron hunts by <mark>standing still</mark>.</p>
<p>It picks shallow water, and <mark>waits for the fish</mark>.</p>
<p>The neck folds like a spring, and <mark>strikes</mark>.</p>
<p>In flight it <mark>trails its legs</mark>.</p>
<p>At dusk it goes home to <mark>the treetops</mark>.</p>
";

//> key
fn highlight(seen: Visibility) {
    if let Some(phrase) = seen.element() {
        phrase.set_class_name(if seen.in_view() { "lit" } else { "" });
    }
}
//> end

#[component]
pub fn Demo() -> Html {
    let (watching, finished) = (use_state(|| true), use_state(bool::default));
    let article = use_node_ref();
    let (text, set_finished, toggle) = (article.clone(), finished.setter(), watching.clone());
    use_effect_with(*watching, move |&watching| {
        let last = text
            .cast::<Element>()
            .and_then(|text| text.last_element_child());
        //> key
        let guards = last.filter(|_| watching).map(|last| {
            let wholly = InViewOptions::new().threshold(1.0).on_report(highlight);
            let end = InViewOptions::new().on_enter(move |_| set_finished.set(true));
            let phrases = observe_selector(".plain-function mark", wholly);
            (phrases, observe_element(&last, end.once(true)))
        });
        || drop(guards)
        //> end
    });
    let status = match (*watching, *finished) {
        (false, _) => "Not watching",
        (_, false) => "Not finished",
        (_, true) => "Read to the end",
    };
    let onchange = move |_| toggle.set(!*toggle);
    html! {
        <div class="plain-function">
            <style>{ CSS }</style>
            <fieldset>
                <label><input type="checkbox" checked={*watching} {onchange} />{ "Watch" }</label>
                <output>{ status }</output>
            </fieldset>
            <div class="panel" ref={article} tabindex="0" role="region" aria-label="An article">
                { Html::from_html_unchecked(ARTICLE.into()) }
            </div>
        </div>
    }
}

const CSS: &str = "
.plain-function .panel { height: 300px; overflow: auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.plain-function p { margin: 84px 32px; font-size: 1.5rem; }
.plain-function mark { color: inherit;
    background: linear-gradient(var(--accent, teal) 0 0) 0 100% / 0 4px no-repeat; }
.plain-function .lit { color: var(--accent, teal); background-size: 100% 4px; }
@media (prefers-reduced-motion: no-preference) {
    .plain-function .lit { transition: background-size 1s; }
}
";
